package dev.inlay.internal.runtime;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Estimates what an engine's scripts hold, from weak references to a sample of what they made.
 *
 * <p>Garbage lingers until the collector runs, so a total over the limit is only a suspicion. It is
 * confirmed with a collection, and those are spaced out across the JVM at the script's cost.
 */
final class MemoryLedger {
  static final long SAMPLE_BYTES = 64 * 1024;

  /** How many times as long as a forced collection took must pass before the next. */
  private static final int REST_FACTOR = 4;

  private static final AtomicLong NEXT_COLLECTION = new AtomicLong(System.nanoTime());

  private final long limit;
  private final List<Sample> samples = new ArrayList<>();
  private long total;
  private int sweepAt = 256;

  /** How far past the limit suspicion may go, so that a nearly full engine does not thrash. */
  private long allowance;

  MemoryLedger(long limit) {
    this.limit = limit;
  }

  /** Counts an object, and says whether the total is still within the limit. */
  boolean add(Object object, long bytes, Budget budget) {
    if (limit == Settings.UNLIMITED) {
      return true;
    }
    synchronized (this) {
      samples.add(new Sample(object, bytes));
      total += bytes;
      if (samples.size() >= sweepAt) {
        sweep();
      }
    }
    return hasRoomFor(0, budget);
  }

  boolean hasRoomFor(long bytes, Budget budget) {
    if (bytes > limit) {
      return false;
    }
    synchronized (this) {
      if (total - allowance <= limit - bytes || sweep() - allowance <= limit - bytes) {
        return true;
      }
    }
    collect(budget);
    synchronized (this) {
      allowance = Math.max(0, Math.min(sweep(), limit) - limit / 4 * 3);
      return total <= limit - bytes;
    }
  }

  private long sweep() {
    samples.removeIf(sample -> sample.refersTo(null));
    total = samples.stream().mapToLong(sample -> sample.bytes).sum();
    sweepAt = 2 * samples.size() + 256;
    return total;
  }

  private static void collect(Budget budget) {
    while (NEXT_COLLECTION.get() - System.nanoTime() > 0) {
      budget.check();
      java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
    }
    long start = System.nanoTime();
    System.gc();
    long end = System.nanoTime();
    NEXT_COLLECTION.set(end + REST_FACTOR * (end - start));
  }

  private static final class Sample extends WeakReference<Object> {
    final long bytes;

    Sample(Object object, long bytes) {
      super(object);
      this.bytes = bytes;
    }
  }
}
