package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Values;

/**
 * An executable piece of a script. Nodes belong to one engine, are shared by its threads, and keep
 * no state but caches.
 *
 * <p>Subclasses are made by static factories that return {@code Node}, so that the JVM loads only
 * the classes of the constructs that a script uses.
 */
public abstract class Node {
  /** The value; or a {@link Signal}, where the translator allowed one. */
  abstract Object run(Frame frame);

  /** The value as a condition. */
  boolean test(Frame frame) {
    return Values.isTruthy(run(frame));
  }

  /** Describes it to the bytecode tier. Without a description it stays on the tree. */
  Op lower(Lowering lowering) {
    return new Op.Tree(this);
  }

  /** Runs it for compiled code. */
  public final Object execute(Frame frame) {
    return run(frame);
  }

  /** Whether it could give a {@link Signal}. */
  public boolean maySignal() {
    return true;
  }
}
