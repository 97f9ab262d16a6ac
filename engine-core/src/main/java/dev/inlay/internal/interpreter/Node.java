package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Values;

/**
 * An executable piece of a script. Nodes belong to one engine, are shared by its threads, and keep
 * no state but caches.
 *
 * <p>Subclasses are made by static factories that return {@code Node}, so that the JVM loads only
 * the classes of the constructs that a script uses.
 */
abstract class Node {
  /** The value; or a {@link Signal}, where the translator allowed one. */
  abstract Object run(Frame frame);

  /** The value as a condition. */
  boolean test(Frame frame) {
    return Values.isTruthy(run(frame));
  }
}
