package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import org.objectweb.asm.Opcodes;

/** How the JVM holds one kind of number, unboxed and boxed. */
enum Representation {
  LONG(long.class, Long.class, 0),
  DOUBLE(double.class, Double.class, Opcodes.DLOAD - Opcodes.LLOAD);

  final Class<?> primitive;
  final Class<?> box;
  private final int opcodeShift;

  Representation(Class<?> primitive, Class<?> box, int opcodeShift) {
    this.primitive = primitive;
    this.box = box;
    this.opcodeShift = opcodeShift;
  }

  static Representation of(Op.Kind kind) {
    return kind == Op.Kind.LONG ? LONG : DOUBLE;
  }

  static Op.Kind kindOf(Class<?> type) {
    return type == long.class || type == int.class
        ? Op.Kind.LONG
        : type == double.class ? Op.Kind.DOUBLE : Op.Kind.OBJECT;
  }

  /** The counterpart of an instruction that loads, stores or returns a long. */
  int opcode(int forLong) {
    return forLong + opcodeShift;
  }

  /** The name of a method of {@link Support}, which has one for each kind. */
  String helper(String prefix) {
    return prefix + box.getSimpleName();
  }

  void box(Assembler code) {
    code.box(primitive);
  }

  void unbox(Assembler code) {
    code.unbox(primitive);
  }
}
