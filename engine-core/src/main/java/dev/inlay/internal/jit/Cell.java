package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Evaluation;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * A value in JVM variables. A number of the expected kind is unboxed, and the reference is null;
 * any other value, such as a big Integer after an overflow, is in the reference. While that never
 * happens, the JVM folds the tests of it away.
 *
 * <p>The tests are spelt out rather than called, because the JVM keeps one profile for a method,
 * whoever calls it.
 */
record Cell(Op.Kind kind, int reference, int number) {
  static Cell create(Assembler code, Op.Kind kind) {
    return new Cell(kind, code.newSlot(false), kind == Op.Kind.OBJECT ? -1 : code.newSlot(true));
  }

  static Cell ofObject(int slot) {
    return new Cell(Op.Kind.OBJECT, slot, -1);
  }

  boolean isNumeric() {
    return kind != Op.Kind.OBJECT;
  }

  Representation representation() {
    return Representation.of(kind);
  }

  /** Pushes the value as an object. */
  void load(Assembler code) {
    code.load(reference);
    if (isNumeric() && code.isRare()) {
      loadNumber(code);
      code.call(Support.class, representation().helper("box"));
    } else if (isNumeric()) {
      code.choose(
          Opcodes.IFNONNULL,
          () -> code.load(reference),
          () -> {
            loadNumber(code);
            representation().box(code);
          });
    }
  }

  /** Pops an object into it. */
  void store(Assembler code) {
    if (!isNumeric()) {
      code.store(reference);
      return;
    }
    code.op(Opcodes.DUP);
    if (code.isRare()) {
      code.call(Support.class, representation().helper("zeroUnless"));
      code.slot(representation().opcode(Opcodes.LSTORE), number);
      code.call(Support.class, representation().helper("unless"));
      code.store(reference);
    } else {
      code.type(Opcodes.INSTANCEOF, representation().box);
      code.choose(
          Opcodes.IFEQ,
          () -> storeOther(code),
          () -> {
            representation().unbox(code);
            storeNumber(code);
          });
    }
  }

  /** Pops an object that is no number of its kind into it. */
  void storeOther(Assembler code) {
    code.store(reference);
    if (isNumeric()) {
      code.op(kind == Op.Kind.LONG ? Opcodes.LCONST_0 : Opcodes.DCONST_0);
      code.slot(representation().opcode(Opcodes.LSTORE), number);
    }
  }

  void loadNumber(Assembler code) {
    code.slot(representation().opcode(Opcodes.LLOAD), number);
  }

  /** Pops an unboxed number of its kind into it. */
  void storeNumber(Assembler code) {
    code.slot(representation().opcode(Opcodes.LSTORE), number);
    code.op(Opcodes.ACONST_NULL);
    code.store(reference);
  }

  void copyFrom(Assembler code, Cell source) {
    if (source.kind != kind || !isNumeric()) {
      source.load(code);
      store(code);
    } else if (!source.equals(this)) {
      source.pass(code);
      code.slot(representation().opcode(Opcodes.LSTORE), number);
      code.store(reference);
    }
  }

  /** Pushes it as an argument of its kind. */
  void pass(Assembler code) {
    code.load(reference);
    if (isNumeric()) {
      loadNumber(code);
    }
  }

  /** Pops a call's unboxed result into it. */
  void receive(Assembler code, Runnable loadEvaluation) {
    storeNumber(code);
    compareWithOther(code);
    code.unless(
        Opcodes.IFNE,
        () ->
            code.rarely(
                () -> {
                  loadEvaluation.run();
                  code.call(Evaluation.class, "takeResult");
                  store(code);
                }));
  }

  /** Returns it, as a result of its kind. */
  void send(Assembler code, Runnable loadEvaluation) {
    code.load(reference);
    if (!isNumeric()) {
      code.op(Opcodes.ARETURN);
      return;
    }
    Label other = new Label();
    code.jump(Opcodes.IFNONNULL, other);
    compareWithOther(code);
    code.jump(Opcodes.IFEQ, other);
    loadNumber(code);
    code.op(representation().opcode(Opcodes.LRETURN));
    code.mark(other);
    code.rarely(() -> load(code));
    loadEvaluation.run();
    code.call(Support.class, representation().helper("send"));
    code.op(representation().opcode(Opcodes.LRETURN));
  }

  private void compareWithOther(Assembler code) {
    loadNumber(code);
    if (kind == Op.Kind.DOUBLE) {
      code.call(Double.class, "doubleToRawLongBits");
    }
    code.number(Convention.OTHER);
    code.op(Opcodes.LCMP);
  }
}
