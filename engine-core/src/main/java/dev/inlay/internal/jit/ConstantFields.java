package dev.inlay.internal.jit;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The objects that one class refers to. They are static final fields, because JDK 17 compiles no
 * method with a dynamic constant that has yet to run.
 */
final class ConstantFields {
  private final List<Object> values = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final IdentityHashMap<Object, Map<Class<?>, String>> names = new IdentityHashMap<>();

  String nameOf(Object value, Class<?> type) {
    return names
        .computeIfAbsent(value, unused -> new HashMap<>())
        .computeIfAbsent(
            type,
            unused -> {
              values.add(value);
              types.add(type);
              return nameAt(values.size() - 1);
            });
  }

  private static String nameAt(int index) {
    return "constant" + index;
  }

  /** What to define the class with. */
  Object classData() {
    return values.toArray();
  }

  /** Declares the fields, and the initializer that fills them from the class data. */
  void write(ClassWriter writer) {
    MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    Assembler code = new Assembler(method, this, 0);
    code.call(
        Opcodes.INVOKESTATIC,
        MethodHandles.class,
        "lookup",
        MethodType.methodType(MethodHandles.Lookup.class));
    code.call(Support.class, "classData");
    for (int index = 0; index < values.size(); index++) {
      String descriptor = Type.getDescriptor(types.get(index));
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, nameAt(index), descriptor, null, null);
      code.op(Opcodes.DUP);
      code.number(index);
      code.op(Opcodes.AALOAD);
      code.type(Opcodes.CHECKCAST, types.get(index));
      method.visitFieldInsn(Opcodes.PUTSTATIC, ClassBuilder.NAME, nameAt(index), descriptor);
    }
    code.op(Opcodes.RETURN);
    code.finish();
  }
}
