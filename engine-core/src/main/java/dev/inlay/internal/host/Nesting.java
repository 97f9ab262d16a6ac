package dev.inlay.internal.host;

import org.jspecify.annotations.Nullable;

/**
 * Whether an evaluation, of any engine, is under way on a thread. The state is in an array, since a
 * class of ours would keep our class loader alive.
 */
final class Nesting {
  static final int IDLE = 0;
  static final int BUSY = 1;

  /** Busy, with an evaluation that has made itself known to callbacks as it ran. */
  static final int ANNOUNCED = 2;

  private static final ThreadLocal<int @Nullable []> STATES = new ThreadLocal<>();

  private Nesting() {}

  /** The state is its one element. */
  static int[] ofThisThread() {
    int[] state = STATES.get();
    if (state == null) {
      state = new int[1];
      STATES.set(state);
    }
    return state;
  }
}
