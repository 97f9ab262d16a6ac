package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Evaluation;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * A value in JVM variables. A number of the expected kind is unboxed, and the reference is null;
 * any other value, such as a big Integer after an overflow, is in the reference. While that never
 * happens, the JVM folds the tests of it away.
 */
record Cell(Op.Kind kind, int reference, int number) {
  static Cell create(Assembler code, Op.Kind kind) {
    return new Cell(kind, code.newSlot(false), kind == Op.Kind.OBJECT ? -1 : code.newSlot(true));
  }

  private boolean isLong() {
    return kind == Op.Kind.LONG;
  }

  /** Pushes the value as an object. */
  void load(Assembler code) {
    code.load(reference);
    if (kind != Op.Kind.OBJECT) {
      loadNumber(code);
      code.call(Support.class, helper("box"));
    }
  }

  /** Pops an object into it. */
  void store(Assembler code) {
    if (kind != Op.Kind.OBJECT) {
      code.op(Opcodes.DUP);
      code.call(Support.class, helper("zeroUnless"));
      code.slot(isLong() ? Opcodes.LSTORE : Opcodes.DSTORE, number);
      code.call(Support.class, helper("unless"));
    }
    code.store(reference);
  }

  void loadNumber(Assembler code) {
    code.slot(isLong() ? Opcodes.LLOAD : Opcodes.DLOAD, number);
  }

  /** Pops an unboxed number of its kind into it. */
  void storeNumber(Assembler code) {
    code.slot(isLong() ? Opcodes.LSTORE : Opcodes.DSTORE, number);
    code.op(Opcodes.ACONST_NULL);
    code.store(reference);
  }

  private String helper(String prefix) {
    return prefix + (isLong() ? "Long" : "Double");
  }

  /** Pushes it as an argument of its kind. */
  void pass(Assembler code) {
    code.load(reference);
    if (kind != Op.Kind.OBJECT) {
      loadNumber(code);
    }
  }

  /** Pops a call's unboxed result into it. */
  void receive(Assembler code, Runnable loadEvaluation) {
    Label done = new Label();
    storeNumber(code);
    loadNumber(code);
    code.call(Support.class, helper("isOther"));
    code.jump(Opcodes.IFEQ, done);
    loadEvaluation.run();
    code.call(Evaluation.class, "takeResult");
    store(code);
    code.mark(done);
  }

  /** Returns it, as an unboxed result. */
  void send(Assembler code, Runnable loadEvaluation) {
    Label other = new Label();
    code.load(reference);
    code.jump(Opcodes.IFNONNULL, other);
    loadNumber(code);
    code.call(Support.class, helper("isOther"));
    code.jump(Opcodes.IFNE, other);
    loadNumber(code);
    code.op(isLong() ? Opcodes.LRETURN : Opcodes.DRETURN);
    code.mark(other);
    load(code);
    loadEvaluation.run();
    code.call(Support.class, helper("send"));
    code.op(isLong() ? Opcodes.LRETURN : Opcodes.DRETURN);
  }

  void copyFrom(Assembler code, Cell source) {
    if (source.kind != kind || kind == Op.Kind.OBJECT) {
      source.load(code);
      store(code);
      return;
    }
    source.loadNumber(code);
    code.slot(isLong() ? Opcodes.LSTORE : Opcodes.DSTORE, number);
    code.load(source.reference);
    code.store(reference);
  }
}
