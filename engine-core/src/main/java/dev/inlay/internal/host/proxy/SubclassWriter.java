package dev.inlay.internal.host.proxy;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_TRANSIENT;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import com.google.common.primitives.Primitives;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes the bytes of a {@link JavaSubclass}. Each constructor takes a handler first, and each
 * override reads:
 *
 * <pre>{@code
 * Object result = handler.invoke(this, methods[n], new Object[] {arguments});
 * return result == handler ? super.method(arguments) : (Result) result;
 * }</pre>
 */
final class SubclassWriter {
  static final String HANDLER = "inlay$handler";
  static final String METHODS = "inlay$methods";

  /** The prefix of the methods that run an inherited body. */
  static final String INHERITED = "inlay$super$";

  private static final Type HANDLER_TYPE = Type.getType(InvocationHandler.class);
  private static final String METHODS_TYPE = Type.getDescriptor(Method[].class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final String name;
  private final Class<?> base;
  private final List<Class<?>> interfaces;

  SubclassWriter(String name, Class<?> base, List<Class<?>> interfaces) {
    this.name = name.replace('.', '/');
    this.base = base;
    this.interfaces = interfaces;
  }

  byte[] write(List<Constructor<?>> constructors, Method[] methods) {
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_FINAL | ACC_SYNTHETIC,
        name,
        null,
        Type.getInternalName(base),
        interfaces.stream().map(Type::getInternalName).toArray(String[]::new));
    writer.visitField(
        ACC_PRIVATE | ACC_FINAL | ACC_TRANSIENT | ACC_SYNTHETIC,
        HANDLER,
        HANDLER_TYPE.getDescriptor(),
        null,
        null);
    writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, METHODS, METHODS_TYPE, null, null);
    constructors.forEach(this::writeConstructor);
    for (int index = 0; index < methods.length; index++) {
      writeOverride(methods[index], index);
      if (!Modifier.isAbstract(methods[index].getModifiers())) {
        MethodVisitor code =
            writer.visitMethod(
                ACC_PRIVATE | ACC_SYNTHETIC,
                INHERITED + methods[index].getName(),
                Type.getMethodDescriptor(methods[index]),
                null,
                null);
        returnInherited(code, methods[index]);
        code.visitMaxs(0, 0);
      }
    }
    return writer.toByteArray();
  }

  private void writeConstructor(Constructor<?> constructor) {
    String descriptor = Type.getConstructorDescriptor(constructor);
    MethodVisitor code =
        writer.visitMethod(
            ACC_PRIVATE,
            "<init>",
            "(" + HANDLER_TYPE.getDescriptor() + descriptor.substring(1),
            null,
            null);
    // The handler is set first, because the inherited constructor may call an override.
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    code.visitFieldInsn(PUTFIELD, name, HANDLER, HANDLER_TYPE.getDescriptor());
    loadThisAndArguments(code, descriptor, 2);
    code.visitMethodInsn(INVOKESPECIAL, Type.getInternalName(base), "<init>", descriptor, false);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void writeOverride(Method method, int index) {
    MethodVisitor code =
        writer.visitMethod(
            method.getModifiers() & (ACC_PUBLIC | ACC_PROTECTED),
            method.getName(),
            Type.getMethodDescriptor(method),
            null,
            null);
    loadHandler(code);
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETSTATIC, name, METHODS, METHODS_TYPE);
    code.visitLdcInsn(index);
    code.visitInsn(AALOAD);
    loadArgumentArray(code, method.getParameterTypes());
    code.visitMethodInsn(
        INVOKEINTERFACE,
        HANDLER_TYPE.getInternalName(),
        "invoke",
        "(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;",
        true);
    if (!Modifier.isAbstract(method.getModifiers())) {
      Label answered = new Label();
      code.visitInsn(DUP);
      loadHandler(code);
      code.visitJumpInsn(IF_ACMPNE, answered);
      returnInherited(code, method);
      code.visitLabel(answered);
    }
    Class<?> result = method.getReturnType();
    if (result != void.class) {
      code.visitTypeInsn(CHECKCAST, boxOf(result));
      if (result.isPrimitive()) {
        code.visitMethodInsn(
            INVOKEVIRTUAL,
            boxOf(result),
            result.getName() + "Value",
            "()" + Type.getDescriptor(result),
            false);
      }
    }
    code.visitInsn(Type.getType(result).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
  }

  private void loadHandler(MethodVisitor code) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, name, HANDLER, HANDLER_TYPE.getDescriptor());
  }

  private void returnInherited(MethodVisitor code, Method method) {
    Class<?> owner =
        Stream.concat(Stream.of(base), interfaces.stream())
            .filter(method.getDeclaringClass()::isAssignableFrom)
            .findFirst()
            .orElse(base);
    loadThisAndArguments(code, Type.getMethodDescriptor(method), 1);
    code.visitMethodInsn(
        INVOKESPECIAL,
        Type.getInternalName(owner),
        method.getName(),
        Type.getMethodDescriptor(method),
        owner.isInterface());
    code.visitInsn(Type.getReturnType(method).getOpcode(IRETURN));
  }

  private static void loadThisAndArguments(MethodVisitor code, String descriptor, int firstSlot) {
    code.visitVarInsn(ALOAD, 0);
    int slot = firstSlot;
    for (Type type : Type.getArgumentTypes(descriptor)) {
      code.visitVarInsn(type.getOpcode(ILOAD), slot);
      slot += type.getSize();
    }
  }

  private static void loadArgumentArray(MethodVisitor code, Class<?>[] parameters) {
    code.visitLdcInsn(parameters.length);
    code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
    int slot = 1;
    for (int index = 0; index < parameters.length; index++) {
      Type type = Type.getType(parameters[index]);
      code.visitInsn(DUP);
      code.visitLdcInsn(index);
      code.visitVarInsn(type.getOpcode(ILOAD), slot);
      if (parameters[index].isPrimitive()) {
        code.visitMethodInsn(
            INVOKESTATIC,
            boxOf(parameters[index]),
            "valueOf",
            "(" + type.getDescriptor() + ")L" + boxOf(parameters[index]) + ";",
            false);
      }
      code.visitInsn(AASTORE);
      slot += type.getSize();
    }
  }

  private static String boxOf(Class<?> type) {
    return Type.getInternalName(Primitives.wrap(type));
  }
}
