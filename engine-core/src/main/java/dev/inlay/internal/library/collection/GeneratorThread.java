package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Stop;
import java.lang.ref.Reference;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs an iteration on a daemon thread that parks at each {@code yield}.
 *
 * <p>It takes turns with whoever asked for the next value, and spends that one's budget, so script
 * code never runs on both at once. Handing over the turn is what publishes the fields. An abandoned
 * thread unwinds without running {@code ensure}, as a dropped Fiber does.
 */
final class GeneratorThread {
  private static final long STACK_BYTES = 16L << 20;
  private static final String REENTERED = "attempt to resume the current fiber";
  private static final String DROPPED =
      "this enumerator lost its place: too many newer ones were left in mid-run, or its engine was dropped";
  private static final String TOO_MANY =
      "too many enumerators are running at once; use each, first or lazy in place of next";

  private final Evaluation fork;
  private final Enumeration source;
  private final Reference<?> holder;
  private final GeneratorThreads siblings;
  private final Thread thread = new Thread(null, this::run, "inlay-enumerator", STACK_BYTES, false);
  private final Semaphore ownTurn = new Semaphore(0);
  private final Semaphore askersTurn = new Semaphore(0);
  private final AtomicReference<State> state = new AtomicReference<>(State.PARKED);
  private volatile Evaluation lastAsker;
  private Object @Nullable [] yielded;
  private Object answer = Nil.NIL;
  private Object result = Nil.NIL;
  private @Nullable Throwable failure;

  private enum State {
    PARKED,
    RUNNING,
    ABANDONED
  }

  GeneratorThread(Evaluation evaluation, Enumeration source, Reference<?> holder) {
    this.fork = evaluation.fork();
    this.lastAsker = evaluation;
    this.source = source;
    this.holder = holder;
    this.siblings = GeneratorThreads.of(evaluation.realm());
    thread.setDaemon(true);
  }

  /** Runs it up to its next {@code yield}, and gives the values; null if it ended instead. */
  Object @Nullable [] resume(Evaluation asker) {
    if (!state.compareAndSet(State.PARKED, State.RUNNING)) {
      throw Errors.of(
          asker, CoreClass.FIBER_ERROR, state.get() == State.RUNNING ? REENTERED : DROPPED);
    }
    fork.takeTurnFrom(asker);
    lastAsker = asker;
    if (!siblings.admit(this) || !handOverTurn()) {
      state.set(State.ABANDONED);
      ownTurn.release();
      siblings.remove(this);
      throw Errors.of(asker, CoreClass.FIBER_ERROR, TOO_MANY);
    }
    awaitYield();
    asker.takeTurnFrom(fork);
    if (failure instanceof Stop stop) {
      throw asker.stopAfter(stop);
    } else if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    }
    Object[] values = yielded;
    state.set(State.PARKED);
    return values;
  }

  private boolean handOverTurn() {
    if (thread.getState() != Thread.State.NEW) {
      ownTurn.release();
      return true;
    }
    try {
      thread.start();
      return true;
    } catch (OutOfMemoryError refusedBySystem) {
      return false;
    }
  }

  /** An interrupt is passed on, so that the generator stops as the asker would have. */
  private void awaitYield() {
    try {
      askersTurn.acquire();
    } catch (InterruptedException interrupt) {
      thread.interrupt();
      askersTurn.acquireUninterruptibly();
      Thread.currentThread().interrupt();
    }
  }

  Object result() {
    return result;
  }

  void feed(Object value) {
    answer = value;
  }

  /** Ends it, unless it is running, and says whether it is over. */
  boolean abandon() {
    if (state.compareAndSet(State.PARKED, State.ABANDONED)) {
      ownTurn.release();
    }
    return state.get() == State.ABANDONED;
  }

  private void run() {
    try {
      result = source.each(fork, Arguments.NONE, Proc.of(fork, this::park));
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    } finally {
      yielded = null;
      siblings.remove(this);
      askersTurn.release();
    }
  }

  @SuppressWarnings("unused") // It is a block's body.
  private Object park(Evaluation yielding, Object[] values, @Nullable Proc block) {
    if (Thread.currentThread() != thread) {
      throw Errors.of(yielding, CoreClass.FIBER_ERROR, "attempt to yield on a not resumed fiber");
    }
    yielded = values.clone();
    answer = Nil.NIL;
    askersTurn.release();
    while (!awaitTurn()) {
      // The collector may take an engine whose last script is still running.
      if (holder.refersTo(null) || (fork.realm().isDropped() && lastAsker.depth() == 0)) {
        abandon();
      }
    }
    if (state.get() == State.ABANDONED) {
      // In case Java code swallows the stop, and yields again.
      ownTurn.release();
      throw Stop.silently();
    }
    return answer;
  }

  private boolean awaitTurn() {
    try {
      return ownTurn.tryAcquire(1, TimeUnit.SECONDS);
    } catch (InterruptedException interrupt) {
      abandon();
      return false;
    }
  }
}
