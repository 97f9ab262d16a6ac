package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Where an operation's value goes. The operation offers it in the form that it has, so nothing is
 * boxed only to be tested or dropped.
 */
interface Destination {
  Destination STACK = code -> {};

  /** Takes an object from the stack. */
  void object(Assembler code);

  /** Takes an unboxed number from the stack. */
  default void number(Assembler code, Op.Kind kind) {
    Representation.of(kind).box(code);
    object(code);
  }

  /** Takes a boolean: whether this jump would be taken on what is on the stack. */
  default void condition(Assembler code, int jump) {
    code.choose(jump, () -> constant(code, true), () -> constant(code, false));
  }

  default void constant(Assembler code, @Nullable Object value) {
    code.constant(value);
    object(code);
  }

  default void cell(Assembler code, Cell source) {
    source.load(code);
    object(code);
  }

  /** A place that code may jump to, once it has put a value where that place wants it. */
  record Exit(Destination destination, Label label) {
    Exit(Destination destination) {
      this(destination, new Label());
    }
  }

  enum Nowhere implements Destination {
    DISCARD;

    @Override
    public void object(Assembler code) {
      code.op(Opcodes.POP);
    }

    @Override
    public void number(Assembler code, Op.Kind kind) {
      code.op(Opcodes.POP2);
    }

    @Override
    public void constant(Assembler code, @Nullable Object value) {}

    @Override
    public void cell(Assembler code, Cell source) {}
  }

  record Into(Cell target) implements Destination {
    @Override
    public void object(Assembler code) {
      target.store(code);
    }

    @Override
    public void number(Assembler code, Op.Kind kind) {
      if (kind == target.kind()) {
        target.storeNumber(code);
      } else {
        Representation.of(kind).box(code);
        target.storeOther(code);
      }
    }

    @Override
    public void constant(Assembler code, @Nullable Object value) {
      if (value != null && target.isNumeric() && Op.Kind.of(value) == target.kind()) {
        code.number((Number) value);
        target.storeNumber(code);
      } else {
        code.constant(value);
        target.storeOther(code);
      }
    }

    @Override
    public void cell(Assembler code, Cell source) {
      target.copyFrom(code, source);
    }
  }

  /** Jumps if the value's truth is as given, and else goes on. */
  record Branch(boolean truth, Label target) implements Destination {
    @Override
    public void object(Assembler code) {
      code.scoped(() -> cell(code, Cell.ofObject(code.keep())));
    }

    @Override
    public void number(Assembler code, Op.Kind kind) {
      code.op(Opcodes.POP2);
      constant(code, true);
    }

    @Override
    public void condition(Assembler code, int jump) {
      code.jump(truth ? jump : Assembler.opposite(jump), target);
    }

    @Override
    public void constant(Assembler code, @Nullable Object value) {
      if (Values.isTruthy(Nil.ifNull(value)) == truth) {
        code.jump(Opcodes.GOTO, target);
      }
    }

    @Override
    public void cell(Assembler code, Cell source) {
      Label after = new Label();
      code.load(source.reference());
      if (code.isRare()) {
        code.call(Support.class, "isTruthy");
        condition(code, Opcodes.IFNE);
        return;
      }
      code.constant(false);
      code.jump(Opcodes.IF_ACMPEQ, truth ? after : target);
      code.load(source.reference());
      code.constant(Nil.NIL);
      condition(code, Opcodes.IF_ACMPNE);
      code.mark(after);
    }
  }
}
