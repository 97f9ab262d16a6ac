package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.Site;
import dev.inlay.internal.runtime.Symbol;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Member;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few operations that the bytecode tier knows. Each node describes itself with these, and hands
 * over its own rules as {@link Primitive}s, so no rule is written twice. A rare node is a {@link
 * Tree}. {@link Ops} builds the common combinations.
 */
public interface Op {
  /** The position of work that neither raises nor looks at the stack. */
  int NOWHERE = -1;

  /** What a variable holds until it is set, where that has to be told from {@code nil}. */
  Object UNSET = new Object();

  /** The operations that this one contains. */
  default List<Op> parts() {
    return List.of();
  }

  /** Work on evaluated operands that needs no frame. Operands that were not given are null. */
  interface Primitive {
    @Nullable Object apply(Evaluation evaluation, Object a, Object b, Object c);
  }

  /** What is tried on a receiver and its arguments before a method is called. Null declines. */
  interface Shortcut extends Primitive {
    /** Whether it could accept such receivers. */
    boolean concerns(Resolution found);

    /**
     * Hears that compiled code keeps meeting these operands, and says whether compiling again would
     * help.
     */
    default boolean learn(Object a, Object b) {
      return false;
    }

    /** Whether a sum, difference or product of two small Integers has ever been a big one. */
    default boolean hasOverflowed() {
      return false;
    }
  }

  /** How a number has been represented so far. */
  enum Kind {
    LONG,
    DOUBLE,
    OBJECT;

    public static Kind of(Object value) {
      return value instanceof Long ? LONG : value instanceof Double ? DOUBLE : OBJECT;
    }
  }

  record Variable(Scope scope, int slot) {}

  /** A value that a {@link Let} holds for its body. */
  final class Temporary implements Op {}

  record Constant(@Nullable Object value) implements Op {}

  record Self() implements Op {}

  /** The method's block, or null. */
  record GivenBlock() implements Op {}

  record HasBlock() implements Op {}

  /** What the host passed to an {@link Entry}. */
  record Parameter(int index) implements Op {}

  record Load(Variable variable) implements Op {}

  record IsSet(Variable variable) implements Op {}

  /** An operation on one other. */
  interface Unary extends Op {
    Op value();

    @Override
    default List<Op> parts() {
      return List.of(value());
    }
  }

  record Store(Variable variable, @Override Op value) implements Unary {}

  /** A value that has no effect, and so need not be made if nothing takes it. */
  record IfUsed(@Override Op value) implements Unary {}

  /**
   * A value that may arrive as a Java string in place of a new String, which is then never made.
   */
  record AsText(@Override Op value) implements Unary {}

  /**
   * The slow way, where compiling again with what the nodes have seen by then may find a quicker.
   */
  record Miss(@Override Op value) implements Unary {}

  /**
   * Whether the value is an instance of a class of ours or the JDK's, or else of exactly a class of
   * any loader.
   */
  record Is(@Override Op value, Class<?> type, boolean exactly) implements Unary {}

  /** What a {@link Goto} ends. */
  enum Exit {
    LOOP,
    TURN,
    /** The innermost method or block. */
    SCOPE,
    /** The call that the innermost, inlined, block belongs to. */
    ITERATION,
    /** The method that the innermost, inlined, block is written in. */
    METHOD
  }

  record Goto(Exit exit, @Override Op value) implements Unary {}

  /** An operation on two others. */
  interface Binary extends Op {
    Op left();

    Op right();

    @Override
    default List<Op> parts() {
      return List.of(left(), right());
    }
  }

  /** {@code &&} if it goes on when the left is truthy, and else {@code ||}. */
  record Logic(@Override Op left, @Override Op right, boolean goesOnWhen) implements Binary {}

  /** A whole entry whose value is sure to be a box of this type, and so can leave without it. */
  record Unboxed(Class<?> primitive, @Override Op value) implements Unary {}

  /** The left, unless that gives Java's null. */
  record OrElse(@Override Op left, @Override Op right) implements Binary {}

  /** Whether the two are one Java object. */
  record Same(@Override Op left, @Override Op right) implements Binary {}

  /**
   * An operator that has met these kinds of number. Otherwise the short cut is tried, and then the
   * site.
   */
  record Numeric(
      int position,
      CallSite site,
      Shortcut shortcut,
      @Override Op left,
      Kind leftKind,
      @Override Op right,
      Kind rightKind)
      implements Binary {}

  /**
   * Whether a fact that is true now still holds when the code runs. It is tested again only after
   * the guard of the name has broken.
   */
  record Holds(String name, Predicate<Evaluation> fact) implements Op {}

  record Step(int position) implements Op {}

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

  record Loop(int position, Op condition, Op body, boolean until, boolean bodyFirst) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(condition, body);
    }
  }

  /** The body; or the handler, if the body throws something that passes the test. */
  record Try(Op body, Temporary thrown, Op test, Op handler) implements Op {
    @Override
    public List<Op> parts() {
      return List.of(body, test, handler);
    }
  }

  record Apply(int position, Primitive primitive, @Override List<Op> parts) implements Op {
    public Apply(int position, Primitive primitive, Op... operands) {
      this(position, primitive, List.of(operands));
    }
  }

  /**
   * Calls a Java method of ours, or reads or writes a field. The parts are its receiver and its
   * arguments, but for the evaluation, which is supplied. They must be of its types, and numbers
   * pass unboxed.
   */
  record Invoke(int position, Member member, @Override List<Op> parts) implements Op {}

  /** The same for a handle, whose type has only primitives and Object. */
  record InvokeHandle(int position, MethodHandle handle, @Override List<Op> parts) implements Op {}

  /** An {@code Object[]} of the parts' values. */
  record Gather(@Override List<Op> parts) implements Op {}

  /** A proc over the current variables. */
  record Closure(Code code, boolean lambda) implements Op {}

  /**
   * What a call passes.
   *
   * @param keywords the names of the last values
   * @param spread whether the one value is an {@code Object[]} of all the arguments
   */
  record Given(List<Op> values, List<Symbol> keywords, boolean spread) {
    public static Given plain(List<Op> values) {
      return new Given(values, List.of(), false);
    }

    public boolean isPlain() {
      return keywords.isEmpty() && !spread;
    }

    /** Whether they fit a call without an array. */
    public boolean isDirect() {
      return isPlain() && values.size() <= 3;
    }

    /** What gives them as an {@code Object[]}. */
    public Op asArray(int position) {
      List<Symbol> names = keywords;
      return spread
          ? values.get(0)
          : names.isEmpty()
              ? new Gather(values)
              : new Apply(
                  position,
                  (evaluation, all, b, c) -> Keywords.pack(evaluation, (Object[]) all, names),
                  new Gather(values));
    }
  }

  /** A call's passed block, which calls the site on its first argument while the fact holds. */
  record SymbolBlock(Holds fact, Site site, @Override Op value) implements Unary {}

  /**
   * A call.
   *
   * @param passed what gives the block as a {@link Proc} or null, if no literal does
   */
  record Call(
      int position,
      Site site,
      Op receiver,
      Given given,
      @Nullable Code literal,
      @Nullable Op passed,
      @Nullable Shortcut shortcut)
      implements Op {
    public Call(
        int position, Site site, Op receiver, List<Op> arguments, @Nullable Shortcut shortcut) {
      this(position, site, receiver, Given.plain(arguments), null, null, shortcut);
    }

    public Call withoutBlock() {
      return new Call(position, site, receiver, given, null, null, shortcut);
    }

    public Call on(Op other) {
      return new Call(position, site, other, given, literal, passed, shortcut);
    }

    /** The same call with other operands, in the order of {@link #parts}. */
    public Call withParts(List<Op> parts) {
      int count = given.values.size();
      Given values =
          new Given(List.copyOf(parts.subList(1, count + 1)), given.keywords, given.spread);
      return new Call(
          position,
          site,
          parts.get(0),
          values,
          literal,
          passed == null ? null : parts.get(count + 1),
          shortcut);
    }

    @Override
    public List<Op> parts() {
      return Stream.of(Stream.of(receiver), given.values.stream(), Stream.ofNullable(passed))
          .flatMap(Function.identity())
          .toList();
    }
  }

  record Yield(int position, Given given) implements Op {
    @Override
    public List<Op> parts() {
      return given.values;
    }
  }

  /**
   * Runs a whole script. The epilogue follows once that has ended, and still sees its variables.
   */
  record Run(Lowering script, Op self, Op body, Op epilogue) implements Op {}

  /** A node that runs on the tree, in a frame. It may give a {@link Signal}. */
  record Tree(Node node) implements Op {}
}
