package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * A block, proc or lambda. As with a {@link RubyMethod}, {@link #call} takes up to three arguments
 * without an array, and {@link #apply} any number, with keywords.
 *
 * <p>Calling it is Ruby's {@code yield}: a proc spreads a lone array over several parameters.
 */
public abstract class Proc extends RubyObject implements Cloneable {
  /** The body of a proc written in Java. */
  public interface Body {
    Object run(Evaluation evaluation, Object[] arguments, @Nullable Proc block);
  }

  protected Proc(RubyClass type) {
    super(type);
  }

  /** A block that a built-in passes on. Keywords reach it as a last Hash. */
  public static Proc of(Evaluation evaluation, Body body) {
    return of(evaluation, -1, body);
  }

  /** Such a block with a stated arity, which it need not check. */
  public static Proc of(Evaluation evaluation, int arity, Body body) {
    return new NativeProc(evaluation, arity, false, body);
  }

  /** A lambda written in Java. It gets {@link Keywords} as they are, to pass them on. */
  public static Proc lambda(Evaluation evaluation, int arity, Body body) {
    return new NativeProc(evaluation, arity, true, body);
  }

  public final Object call(Evaluation evaluation) {
    return call(evaluation, null, null, null);
  }

  public final Object call(Evaluation evaluation, Object a) {
    return call(evaluation, a, null, null);
  }

  public final Object call(Evaluation evaluation, Object a, Object b) {
    return call(evaluation, a, b, null);
  }

  public Object call(
      Evaluation evaluation, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    return apply(evaluation, Arguments.of(a, b, c), null);
  }

  public abstract Object apply(Evaluation evaluation, Object[] arguments, @Nullable Proc block);

  /**
   * Runs it with another {@code self}, as {@code instance_exec} does.
   *
   * @param definee where {@code def} goes, or null for the singleton class of {@code self}
   */
  public Object applyOn(
      Evaluation evaluation, Object self, @Nullable RubyModule definee, Object[] arguments) {
    return apply(evaluation, arguments, null);
  }

  /** Runs it as the body of a method made by {@code define_method}. */
  public Object applyAsMethod(
      Evaluation evaluation,
      RubyMethod method,
      Object self,
      Object[] arguments,
      @Nullable Proc block) {
    return apply(evaluation, arguments, block);
  }

  public abstract boolean isLambda();

  public abstract Parameters parameters();

  public int arity() {
    return Arguments.arity(parameters(), isLambda());
  }

  /** Where a script wrote it. */
  public @Nullable Place place() {
    return null;
  }

  /** What it shares with its copies, and with no other proc. */
  public abstract Object body();

  /** The same code and variables as an unfrozen instance of the class given. */
  public final Proc copyAs(Evaluation evaluation, RubyClass newType) {
    try {
      Proc copy = (Proc) clone();
      copy.resetAs(newType);
      return evaluation.budget().track(copy, 64);
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
