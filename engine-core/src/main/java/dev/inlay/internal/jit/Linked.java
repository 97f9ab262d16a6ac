package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.interpreter.ScriptMethod;
import java.util.List;
import java.util.stream.Stream;

/** The operations that linking turns calls into, beside those that nodes use. */
final class Linked {
  private Linked() {}

  /**
   * Runs a method, block or script in place. The epilogue follows its end, and still sees its
   * variables.
   */
  record Inlined(Part part, Op self, Op block, List<Op> parameters, Op epilogue) implements Op {
    Inlined(Part part, Op self, Op block, List<Op> parameters) {
      this(part, self, block, parameters, Ops.NIL);
    }

    @Override
    public List<Op> parts() {
      return operandsOf(self, block, parameters);
    }
  }

  /** Calls the frameless code of a method. */
  record Enter(
      int position,
      ScriptMethod method,
      Convention convention,
      Op self,
      Op block,
      List<Op> parameters)
      implements Op {
    @Override
    public List<Op> parts() {
      return operandsOf(self, block, parameters);
    }
  }

  private static List<Op> operandsOf(Op self, Op block, List<Op> parameters) {
    return Stream.concat(Stream.of(self, block), parameters.stream()).toList();
  }

  /** The proc for a call's literal block. */
  record MakeProc(Code code) implements Op {}

  /** Something that can be left early: a search, or a call by its inlined {@link Part.Literal}. */
  record Leavable(Object key, @Override Op value) implements Op.Unary {}

  record Leave(Object key, @Override Op value) implements Op.Unary {}

  /** Gives a temporary a new value. */
  record Assign(Op.Temporary name, @Override Op value) implements Op.Unary {}

  /** The loop of a built-in, whose turns cost only what their operations charge. */
  record Repeat(int position, Op condition, Op body) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(condition, body);
    }
  }

  /** The way that is taken when no quick one applies. */
  record Rare(@Override Op value) implements Op.Unary {}
}
