package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Oversight;
import dev.inlay.internal.runtime.Realm;
import org.jspecify.annotations.Nullable;

/**
 * What is under way on each thread, in any engine. Between evaluations a thread holds only empty
 * arrays, since a class of ours would keep our class loader alive.
 */
public final class ThreadState {
  public static final int IDLE = 0;

  /** A compiled entry runs, whose evaluation is known to no one. */
  static final int UNREGISTERED = 1;

  /** There is a stack. */
  static final int REGISTERED = 2;

  /**
   * Where the state stands in its array, whose other elements keep its cache line to one thread.
   */
  public static final int AT = 16;

  private static final ThreadLocal<int @Nullable []> STATES = new ThreadLocal<>();
  private static final ThreadLocal<@Nullable ThreadState> STACKS = new ThreadLocal<>();

  private final @Nullable ThreadState outer;
  private final int outerState;
  private final @Nullable Evaluation evaluation;
  private final @Nullable Oversight oversight;

  private ThreadState(@Nullable Evaluation evaluation, @Nullable Oversight own) {
    int[] state = state();
    this.outer = STACKS.get();
    this.outerState = state[AT];
    this.evaluation = evaluation;
    this.oversight = own != null || outer == null ? own : outer.oversight;
    state[AT] = REGISTERED;
    STACKS.set(this);
  }

  /** The thread's state, at {@link #AT}. It is all that a compiled entry has to look at. */
  public static int[] state() {
    int[] state = STATES.get();
    if (state == null) {
      state = new int[2 * AT];
      STATES.set(state);
    }
    return state;
  }

  /** Pair it with {@link #end}. */
  static ThreadState begin(Evaluation evaluation) {
    return new ThreadState(evaluation, null);
  }

  /** Puts whatever runs on this thread until {@link #end} under the oversight. */
  public static ThreadState begin(Oversight oversight) {
    return new ThreadState(null, oversight);
  }

  public void end() {
    STACKS.set(outer);
    state()[AT] = outerState;
  }

  /**
   * Makes an evaluation known to the callbacks that Java makes from within it, if it began as a
   * compiled entry or as a generator.
   */
  static void register(Evaluation evaluation) {
    if (state()[AT] != REGISTERED) {
      begin(evaluation);
    }
  }

  /** Ends a compiled entry, registered or not. */
  static void endUnregistered(int[] state) {
    if (state[AT] == REGISTERED) {
      STACKS.set(null);
    }
    state[AT] = IDLE;
  }

  /** The thread's innermost evaluation in this engine. */
  static @Nullable Evaluation in(Realm realm) {
    for (ThreadState level = STACKS.get(); level != null; level = level.outer) {
      if (level.evaluation != null && level.evaluation.realm() == realm) {
        return level.evaluation;
      }
    }
    return null;
  }

  @Nullable Oversight oversight() {
    return oversight;
  }
}
