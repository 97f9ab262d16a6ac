package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Speculation;
import dev.inlay.internal.runtime.Environment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes the hidden class for one compilation. It is unloaded with the code that it belongs to. */
final class ClassBuilder {
  static final String BODY = "body";
  static final String NAME = "dev/inlay/internal/jit/Ruby";

  private static final MethodType CONSTRUCTOR =
      MethodType.methodType(void.class, Lowering.class, boolean.class, Speculation.class);

  private static final MethodType START =
      MethodType.genericMethodType(3).insertParameterTypes(0, Environment.class);

  private final Plan plan;
  private final Convention convention;
  private final MethodType type;
  private final ConstantFields constants = new ConstantFields();
  private final Assembler body;
  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return Type.getInternalName(Object.class);
        }
      };

  /** Writes the body. */
  ClassBuilder(Plan plan) {
    Part root = plan.root;
    this.plan = plan;
    convention =
        root.framed || root.isEntry()
            ? Convention.boxed(0)
            : Kinds.conventionOf(root.lowering, root.body);
    type =
        root.isEntry()
            ? START.changeReturnType(root.entryResult())
            : root.framed ? MethodType.methodType(Object.class, Frame.class) : convention.type();
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        NAME,
        null,
        Type.getInternalName(Compiled.class),
        null);
    body =
        new Assembler(
            method(Opcodes.ACC_STATIC, BODY, type),
            constants,
            (Type.getArgumentsAndReturnSizes(type.toMethodDescriptorString()) >> 2) - 1);
    new Generator(body, plan, convention).activations.writeRoot();
  }

  int bodyBytes() {
    return body.length();
  }

  Compiled define() {
    body.finish();
    writer.visitField(
        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC,
        StackMap.FIELD,
        Type.getDescriptor(StackMap.class),
        null,
        null);
    writeConstructor();
    writeBridge();
    writeHandle();
    constants.write(writer);
    try {
      Class<?> defined =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants.classData(), true)
              .lookupClass();
      defined.getField(StackMap.FIELD).set(null, body.stackMap());
      return (Compiled)
          defined
              .getConstructor(CONSTRUCTOR.parameterArray())
              .newInstance(plan.root.lowering, !plan.root.framed, plan.speculation);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("cannot define compiled code", impossible);
    }
  }

  private MethodVisitor method(int access, String name, MethodType signature) {
    return writer.visitMethod(access, name, signature.toMethodDescriptorString(), null, null);
  }

  private void writeConstructor() {
    Assembler code = new Assembler(method(Opcodes.ACC_PUBLIC, "<init>", CONSTRUCTOR), constants, 4);
    code.load(0);
    code.load(1);
    code.slot(Opcodes.ILOAD, 2);
    code.load(3);
    code.call(Opcodes.INVOKESPECIAL, Compiled.class, "<init>", CONSTRUCTOR);
    code.op(Opcodes.RETURN);
    code.finish();
  }

  /** Overrides {@code start}, {@code run} or {@code enter}, with a call of the static body. */
  private void writeBridge() {
    boolean alike = plan.root.framed || plan.root.isEntry();
    if (!alike && plan.root.lowering.code().plainCount() < 0) {
      return;
    }
    MethodType bridge = alike ? type.changeReturnType(Object.class) : Convention.boxed(3).type();
    MethodVisitor method =
        method(Opcodes.ACC_PUBLIC, plan.root.isEntry() ? "start" : alike ? "run" : "enter", bridge);
    Assembler code = new Assembler(method, constants, bridge.parameterCount() + 1);
    int leading = alike ? type.parameterCount() : Convention.LEADING.size();
    IntStream.rangeClosed(1, leading).forEach(code::load);
    for (int index = 0; index < convention.arguments().size(); index++) {
      Cell argument = Cell.create(code, convention.arguments().get(index));
      code.load(leading + 1 + index);
      argument.store(code);
      argument.pass(code);
    }
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, NAME, BODY, type.toMethodDescriptorString(), false);
    if (convention.result() != Op.Kind.OBJECT) {
      code.load(1);
      code.call(Support.class, Representation.of(convention.result()).helper("receive"));
    } else if (type.returnType().isPrimitive()) {
      code.box(type.returnType());
    }
    code.op(Opcodes.ARETURN);
    code.finish();
  }

  private void writeHandle() {
    MethodVisitor code =
        method(Opcodes.ACC_PUBLIC, "handle", MethodType.methodType(MethodHandle.class));
    code.visitLdcInsn(
        new Handle(Opcodes.H_INVOKESTATIC, NAME, BODY, type.toMethodDescriptorString(), false));
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(0, 0);
  }
}
