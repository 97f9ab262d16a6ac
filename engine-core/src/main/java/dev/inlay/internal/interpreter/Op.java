package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Site;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few operations that the bytecode tier knows. Each node describes itself with these, and hands
 * over its own rules as {@link Primitive}s, so no rule is written twice. A rare node is a {@link
 * Tree}.
 */
public interface Op {

  /** The operations that this one contains. */
  default List<Op> parts() {
    return List.of();
  }

  /** Work on evaluated operands that needs no frame. Operands that were not given are null. */
  interface Primitive {
    @Nullable Object apply(Evaluation evaluation, Object a, Object b, Object c);
  }

  /** A primitive whose second operand is an unboxed Integer. */
  interface IndexedPrimitive {
    @Nullable Object apply(Evaluation evaluation, Object target, long index, Object value);
  }

  /** How a number has been represented so far. */
  enum Kind {
    LONG,
    DOUBLE,
    OBJECT
  }

  record Variable(Scope scope, int slot) {}

  /** A value that a {@link Let} holds for its body. */
  final class Temporary implements Op {}

  record Constant(Object value) implements Op {}

  record Self() implements Op {}

  /** The method's block, or null. */
  record GivenBlock() implements Op {}

  record Load(Variable variable) implements Op {}

  record Store(Variable variable, Op value) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(value);
    }
  }

  record Let(Temporary name, Op value, Op body) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(value, body);
    }
  }

  record Series(@Override List<Op> parts) implements Op {}

  record If(Op condition, Op then, Op otherwise) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(condition, then, otherwise);
    }
  }

  /** {@code &&} if it goes on when the left is truthy, and else {@code ||}. */
  record Logic(Op left, Op right, boolean goesOnWhen) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(left, right);
    }
  }

  /** The first, unless that gives Java's null. */
  record OrElse(Op first, Op second) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(first, second);
    }
  }

  record Loop(int position, Op condition, Op body, boolean until, boolean bodyFirst) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(condition, body);
    }
  }

  /** What a {@link Goto} ends. */
  enum Exit {
    LOOP,
    TURN,
    /** The innermost method or block. */
    SCOPE,
    /** The call that the innermost, inlined, block belongs to. */
    ITERATION,
    /** All the code that is being compiled. */
    METHOD
  }

  record Goto(Exit exit, Op value) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(value);
    }
  }

  record Apply(int position, Primitive primitive, @Override List<Op> parts) implements Op {
    Apply(int position, Primitive primitive, Op... operands) {
      this(position, primitive, List.of(operands));
    }
  }

  /** Applies the primitive if the index is a small Integer, and else gives null. */
  record ApplyIndexed(
      int position, IndexedPrimitive primitive, Temporary target, Temporary index, Temporary value)
      implements Op {}

  /** A value that has no effect, and so need not be made if nothing takes it. */
  record IfUsed(Op value) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(value);
    }
  }

  /** An {@code Object[]} of the parts' values. */
  record Gather(@Override List<Op> parts) implements Op {}

  /**
   * What a primitive finds for an origin, which stays so while the name's guard is valid. Null is
   * not kept.
   */
  record Cached(int position, String name, Op origin, Primitive finder) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(origin);
    }
  }

  /**
   * An operator that has met these kinds of number. Otherwise the short cut is tried, and then the
   * site.
   */
  record Numeric(
      int position,
      CallSite site,
      Primitive shortcut,
      Op left,
      Kind leftKind,
      Op right,
      Kind rightKind)
      implements Op {
    @Override
    public List<Op> parts() {
      return List.of(left, right);
    }
  }

  /**
   * A call.
   *
   * @param spread whether the one argument is an {@code Object[]} of them all
   * @param passed what gives the block as a {@link Proc} or null, if no literal does
   */
  record Call(
      int position,
      Site site,
      Op receiver,
      List<Op> arguments,
      boolean spread,
      @Nullable Code literal,
      @Nullable Op passed)
      implements Op {
    Call(int position, Site site, Op receiver, List<Op> arguments) {
      this(position, site, receiver, arguments, false, null, null);
    }

    @Override
    public List<Op> parts() {
      return Stream.of(Stream.of(receiver), arguments.stream(), Stream.ofNullable(passed))
          .flatMap(Function.identity())
          .toList();
    }
  }

  /** A node that runs on the tree, in a frame. It may give a {@link Signal}. */
  record Tree(Node node) implements Op {}
}
