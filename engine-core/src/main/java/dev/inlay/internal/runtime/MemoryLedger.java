package dev.inlay.internal.runtime;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Estimates what an engine's scripts hold, from weak references to a sample of what they made.
 *
 * <p>Garbage lingers until the collector runs, so a total over the limit is only a suspicion. It is
 * confirmed with a collection, and those are spaced out across the JVM at the script's cost. Where
 * the heap has room, false alarms earn a script leeway to wait for the collector's own runs.
 */
final class MemoryLedger {
  static final long SAMPLE_BYTES = 64 * 1024;

  /** How many times as long as a forced collection took must pass before the next. */
  private static final int REST_FACTOR = 4;

  /**
   * Quiet time counts as rest, up to this much, so that a few collections in a row need no wait.
   */
  private static final long SAVED_REST_NANOS = 3_000_000_000L;

  /** A smaller limit is kept exactly, whatever that costs in collections. */
  private static final long LEAST_LIMIT_WITH_LEEWAY = 128L << 20;

  private static final AtomicLong NEXT_COLLECTION =
      new AtomicLong(System.nanoTime() - SAVED_REST_NANOS);

  private final Realm realm;
  private final long limit;
  private final Map<MemorySample, MemorySample> samples = new HashMap<>();
  private long total;
  private int sweepAt = 256;

  /** Threads may race on it, since it only spaces the samples out. */
  private long untilSample = SAMPLE_BYTES;

  /** How far past the limit suspicion may go, so that a nearly full engine does not thrash. */
  private long allowance;

  /**
   * How much may be unproven, because no collection has run since it was made. False alarms raise
   * it.
   */
  private long leeway;

  /** What has outlived a collection, as of the last sweep. */
  private long survivors;

  /** Set by a false alarm, so that a script that only makes garbage keeps its speed. */
  private volatile boolean sparesCaches;

  private int collections;
  private long unweighedSteps;

  /** Cleared by the next collection. */
  private WeakReference<Object> canary = new WeakReference<>(new Object());

  MemoryLedger(Realm realm) {
    this.realm = realm;
    this.limit = realm.settings().memoryBytes();
  }

  /**
   * Counts an object, once and at its largest size, and says whether the total is still within the
   * limit.
   */
  boolean add(Object object, long bytes, Budget budget) {
    note(object, bytes);
    return hasRoomFor(0, budget);
  }

  /**
   * Counts a part of a class's tables, which grow where no budget is at hand. The next object that
   * a script makes meets the limit.
   */
  void count(Object part, long bytes) {
    untilSample -= bytes;
    if (untilSample < 0) {
      untilSample = SAMPLE_BYTES / 2 + ThreadLocalRandom.current().nextLong(SAMPLE_BYTES);
      note(part, Math.max(bytes, SAMPLE_BYTES));
    }
  }

  private synchronized void note(Object object, long bytes) {
    if (limit != Settings.UNLIMITED) {
      if (canary.refersTo(null)) {
        collections++;
        canary = new WeakReference<>(new Object());
        sweep();
      }
      MemorySample sample = new MemorySample(object, collections);
      MemorySample known = samples.putIfAbsent(sample, sample);
      sample = known == null ? sample : known;
      total -= sample.bytes();
      sample.count(object, bytes);
      total += sample.bytes();
      if (samples.size() >= sweepAt) {
        sweep();
      }
    }
  }

  boolean hasRoomFor(long bytes, Budget budget) {
    if (bytes > limit) {
      return false;
    }
    synchronized (this) {
      if (seemsToFit(bytes)) {
        return true;
      }
      sweep();
      if (seemsToFit(bytes)) {
        return true;
      }
    }
    if (shrinkContainers()) {
      synchronized (this) {
        sweep();
        if (total < limit / 2 && seemsToFit(bytes)) {
          return true;
        }
      }
    }
    if (sparesCaches && fitsOnceCollected(bytes, budget)) {
      return true;
    }
    realm.emptyCaches();
    return fitsOnceCollected(bytes, budget);
  }

  private boolean fitsOnceCollected(long bytes, Budget budget) {
    collect(budget);
    synchronized (this) {
      weighNumbers();
      allowance = Math.max(0, Math.min(sweep(), limit) - limit / 4 * 3);
      boolean falseAlarm = total < limit / 2;
      sparesCaches = falseAlarm;
      leeway =
          falseAlarm && limit >= LEAST_LIMIT_WITH_LEEWAY
              ? Math.max(
                  0, Math.min(2 * leeway + limit, Runtime.getRuntime().maxMemory() / 4 - limit))
              : 0;
      return total <= limit - bytes;
    }
  }

  /**
   * Whether the total is still within the limit, now that so many more steps may have filled
   * arrays. A number takes more than its slot is charged, and storing one is too quick to be
   * counted. They are weighed once the steps could have stored half the limit.
   */
  boolean hasRoomForNumbers(long steps, Budget budget) {
    synchronized (this) {
      long fullSlots = limit / MemorySample.FULL_SLOT_BYTES;
      unweighedSteps = Math.min(unweighedSteps + steps, fullSlots);
      if (total < fullSlots * Budget.SLOT_BYTES || unweighedSteps < fullSlots / 2) {
        return true;
      }
      unweighedSteps = 0;
      long before = sweep();
      weighNumbers();
      if (sweep() <= before) {
        return true;
      }
    }
    return hasRoomFor(0, budget);
  }

  private void weighNumbers() {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (MemorySample sample : samples.keySet()) {
      sample.weighNumbers(seen);
    }
  }

  /** Asks Java's containers their sizes, if there are any, without our lock: they may have one. */
  private boolean shrinkContainers() {
    List<MemorySample> grown;
    synchronized (this) {
      grown = samples.keySet().stream().filter(MemorySample::hasGrown).toList();
    }
    for (MemorySample sample : grown) {
      Object container = sample.get();
      int size = container == null ? 0 : Growth.sizeOf(container);
      synchronized (this) {
        sample.shrinkTo(size);
      }
    }
    return !grown.isEmpty();
  }

  private boolean seemsToFit(long bytes) {
    long unproven = bytes < limit / 16 ? leeway : 0;
    return Math.max(total - unproven, survivors) - allowance <= limit - bytes;
  }

  private long sweep() {
    samples.keySet().removeIf(sample -> sample.refersTo(null));
    total = samples.keySet().stream().mapToLong(MemorySample::bytes).sum();
    survivors =
        samples.keySet().stream()
            .filter(sample -> sample.madeAfter < collections)
            .mapToLong(MemorySample::bytes)
            .sum();
    sweepAt = 2 * samples.size() + 256;
    return total;
  }

  private static void collect(Budget budget) {
    while (NEXT_COLLECTION.get() - System.nanoTime() > 0) {
      budget.check();
      LockSupport.parkNanos(5_000_000);
    }
    long start = System.nanoTime();
    System.gc();
    long end = System.nanoTime();
    long due = start - Math.min(start - NEXT_COLLECTION.get(), SAVED_REST_NANOS);
    NEXT_COLLECTION.set(due + (1 + REST_FACTOR) * (end - start));
  }
}
