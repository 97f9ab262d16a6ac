package dev.inlay.internal.runtime;

import java.util.concurrent.atomic.LongAdder;

/** Lets other threads stop some evaluations, and adds up what those have used. */
public final class Oversight {
  public final LongAdder steps = new LongAdder();
  public final LongAdder nanos = new LongAdder();
  public final LongAdder outputLength = new LongAdder();
  public final LongAdder allocatedBytes = new LongAdder();
  private volatile boolean cancelled;

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled;
  }
}
