package dev.inlay;

import dev.inlay.internal.host.ThreadState;
import dev.inlay.internal.runtime.Oversight;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Lets a host cancel scripts from another thread, and read what they used. It covers whatever
 * scripts its {@link #run} leads to, in any engine and through any API, JSR 223 included.
 *
 * <pre>{@code
 * Watch watch = new Watch();
 * request.onAbort(watch::cancel);
 * Object price = watch.run(() -> rule.run(context));
 * long cost = watch.steps();
 * }</pre>
 *
 * <p>The figures add up the evaluations that have ended, normally or not. Any thread may use it.
 */
public final class Watch {
  private final Oversight oversight = new Oversight();

  /**
   * The host's code that runs scripts.
   *
   * @param <T> its result
   * @param <E> what it may throw
   */
  @FunctionalInterface
  public interface Work<T extends @Nullable Object, E extends Exception> {
    /** Does the work. */
    T run() throws E;
  }

  /** Makes one that has watched nothing yet. */
  public Watch() {}

  /** Does the work on this thread, and watches the evaluations that it starts there. */
  public <T extends @Nullable Object, E extends Exception> T run(Work<T, E> work) throws E {
    ThreadState watched = ThreadState.begin(oversight);
    try {
      return work.run();
    } finally {
      watched.end();
    }
  }

  /**
   * Stops the evaluations under way, and any later ones, with a {@link
   * dev.inlay.error.StoppedException}. It does not wait for them.
   */
  public void cancel() {
    oversight.cancel();
  }

  /** The steps taken, as {@code inlay.limits.steps} counts them. */
  public long steps() {
    return oversight.steps.sum();
  }

  /** The wall time taken. */
  public Duration time() {
    return Duration.ofNanos(oversight.nanos.sum());
  }

  /** How many characters were written or logged. */
  public long outputLength() {
    return oversight.outputLength.sum();
  }

  /** An estimate of the memory allocated, garbage included. */
  public long allocatedBytes() {
    return oversight.allocatedBytes.sum();
  }
}
