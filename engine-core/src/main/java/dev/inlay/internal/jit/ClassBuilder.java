package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes the hidden class for one compilation. It is unloaded with the code that it belongs to. */
final class ClassBuilder {
  static final String BODY = "body";

  static final String NAME = "dev/inlay/internal/jit/Ruby";

  /** The JVM never compiles a method that is longer. */
  private static final int MAX_BYTES = 8000;

  private final Lowering lowering;
  private final Op body;
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return "java/lang/Object";
        }
      };

  ClassBuilder(Lowering lowering, Op body) {
    this.lowering = lowering;
    this.body = body;
  }

  @Nullable Compiled define() {
    Plan plan = new Plan(lowering, body);
    if (body instanceof Op.Tree || plan.size() > MAX_BYTES / 4) {
      return null;
    }
    MethodType type =
        plan.isFrameless()
            ? plan.convention().type(Evaluation.class, Object.class, Proc.class)
            : MethodType.methodType(Object.class, Frame.class);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        NAME,
        null,
        Type.getInternalName(Compiled.class),
        null);
    writer.visitField(
        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC,
        StackMap.FIELD,
        Type.getDescriptor(StackMap.class),
        null,
        null);
    Assembler code =
        new Assembler(
            writer.visitMethod(
                Opcodes.ACC_STATIC, BODY, type.toMethodDescriptorString(), null, null),
            (Type.getArgumentsAndReturnSizes(type.toMethodDescriptorString()) >> 2) - 1);
    new Generator(code, plan).generate(body);
    if (code.finish() > MAX_BYTES) {
      return null;
    }
    code.writeConstants(writer);
    writeConstructor();
    writeBridge(type, plan);
    writeEntry(type, plan.isFrameless());
    try {
      Class<?> defined =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), code.constants(), true)
              .lookupClass();
      defined.getField(StackMap.FIELD).set(null, code.stackMap());
      return (Compiled)
          defined
              .getConstructor(Lowering.class, boolean.class)
              .newInstance(lowering, plan.isFrameless());
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("cannot define compiled code", impossible);
    }
  }

  private void writeConstructor() {
    String descriptor =
        MethodType.methodType(void.class, Lowering.class, boolean.class).toMethodDescriptorString();
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", descriptor, null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    code.visitVarInsn(Opcodes.ILOAD, 2);
    code.visitMethodInsn(
        Opcodes.INVOKESPECIAL, Type.getInternalName(Compiled.class), "<init>", descriptor, false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  /** Overrides {@code enter} or {@code run}, with a call of the static body. */
  private void writeBridge(MethodType type, Plan plan) {
    boolean frameless = plan.isFrameless();
    MethodType bridge =
        frameless ? Convention.boxed(3).type(Evaluation.class, Object.class, Proc.class) : type;
    MethodVisitor method =
        writer.visitMethod(
            Opcodes.ACC_PROTECTED,
            frameless ? "enter" : "run",
            bridge.toMethodDescriptorString(),
            null,
            null);
    Assembler code = new Assembler(method, bridge.parameterCount() + 1);
    IntStream.rangeClosed(1, frameless ? 3 : 1).forEach(code::load);
    for (int index = 0; frameless && index < plan.convention().arguments().size(); index++) {
      Cell argument = Cell.create(code, plan.convention().arguments().get(index));
      code.load(4 + index);
      argument.store(code);
      argument.pass(code);
    }
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, NAME, BODY, type.toMethodDescriptorString(), false);
    if (type.returnType().isPrimitive()) {
      code.load(1);
      code.call(Support.class, type.returnType() == long.class ? "receiveLong" : "receiveDouble");
    }
    code.op(Opcodes.ARETURN);
    code.finish();
  }

  private void writeEntry(MethodType type, boolean frameless) {
    MethodVisitor code =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC, "entry", "()" + Type.getDescriptor(MethodHandle.class), null, null);
    if (frameless) {
      code.visitLdcInsn(
          new Handle(Opcodes.H_INVOKESTATIC, NAME, BODY, type.toMethodDescriptorString(), false));
    } else {
      code.visitInsn(Opcodes.ACONST_NULL);
    }
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(0, 0);
  }
}
