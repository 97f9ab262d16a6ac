package dev.inlay.internal.runtime;

import dev.inlay.internal.regex.Meter;
import dev.inlay.policy.Limit;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation may still spend. Calls, loops and built-ins charge it before they work.
 *
 * <p>Work is a counter. It is handed out in slices, and only when one runs out are the clock and
 * the interrupt flag read. Memory is sampled: one tracked object per {@link
 * MemoryLedger#SAMPLE_BYTES} goes to the engine's ledger, which counts it for as long as it lives.
 *
 * <p>The clock starts when it is first read, after a few steps at most, so a small rule never pays
 * for it.
 *
 * <p>A {@link Stop} is final: every later charge throws it again.
 *
 * <p>It is part of its {@link Evaluation}, not an object beside it. So the counter is one load
 * away, and the JVM can keep a small evaluation wholly in registers.
 */
public abstract sealed class Budget implements Meter permits Evaluation {
  /** The estimated size of an array slot, with its share of a boxed number. */
  public static final long SLOT_BYTES = 12;

  /** A text up to this long is counted with whatever holds it. */
  public static final int SHORT_TEXT = 128;

  /** The clock is read after so many steps of compiled code, whose steps are mostly cheap. */
  private static final long LONG_SLICE = 4096;

  /** Compiled code refuels between turns, and as a method starts, once less than this is left. */
  private static final long LOW_WATER = 128;

  /** The clock is read after so many other steps. */
  private static final long SLICE = 256;

  /** Follows a slice that was slow, in case its steps cost far more than they were charged. */
  private static final long WARY_SLICE = 16;

  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 16;
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  /**
   * The clock is read after Java calls that weigh this much: 8 in general, or 32 of a hot getter.
   */
  private static final int HOST_WEIGHT_PER_CHECK = 32;

  public static final int HOST_CALL_WEIGHT = 4;
  public static final int GETTER_WEIGHT = 1;
  private static final long SLOW_NANOS = 1_000_000;
  private static final long STEPS_PER_WEIGHING = 65_536;

  /**
   * The steps that are left of this slice. Compiled code spends them itself, and then calls {@link
   * #refuel}.
   */
  public long fuel;

  /**
   * Compiled loops and methods refuel below this, which keeps that call out of their insides, where
   * it would cost them their registers.
   */
  public long lowWater;

  private boolean clockRuns;
  private long started;
  private long untilCheck = WARY_SLICE;
  private long granted;
  private long untilSample;
  private boolean samples;
  private long written;
  private long lastWeighed;
  private long lastCheck;
  private int hostWeightUntilCheck = HOST_WEIGHT_PER_CHECK;
  private boolean outlivesEngine;
  private @Nullable Stop stop;
  private @Nullable Oversight oversight;

  /** What {@link #untilSample} has been given so far. */
  private long sampled;

  Budget(long steps) {
    fuel = Math.min(LONG_SLICE, steps);
    lowWater = fuel > LOW_WATER ? LOW_WATER : 0;
    granted = fuel;
  }

  private Evaluation evaluation() {
    return (Evaluation) this;
  }

  /** Goes on from where another budget stands. */
  final void continueFrom(Budget other) {
    fuel = other.fuel;
    lowWater = other.lowWater;
    clockRuns = other.clockRuns;
    started = other.started;
    untilCheck = other.untilCheck;
    granted = other.granted;
    written = other.written;
    lastCheck = other.lastCheck;
    stop = other.stop;
    oversight = other.oversight;
    untilSample = other.untilSample;
    sampled = other.sampled;
    samples = other.samples;
  }

  /** Starts where a budget that waits for this one stands, or else afresh. */
  public final void open(@Nullable Budget waiting, @Nullable Oversight watching) {
    if (waiting != null) {
      continueFrom(waiting);
    } else {
      oversight = watching;
    }
    if (waiting != null || watching != null || evaluation().realm().isClosed()) {
      check();
    }
  }

  /** Lets it work in a closed engine. The caller sees to it that no script code runs. */
  public final void outliveEngine() {
    outlivesEngine = true;
  }

  public final boolean outlivesEngine() {
    return outlivesEngine;
  }

  /** Hands what is left back to the budget that waits, or else reports what was used. */
  public final void close(@Nullable Budget waiting) {
    if (waiting != null) {
      waiting.continueFrom(this);
    } else if (oversight != null) {
      oversight.steps.add(stepsUsed());
      oversight.nanos.add(clockRuns ? System.nanoTime() - started : 0);
      oversight.outputLength.add(written);
      oversight.allocatedBytes.add(sampled - untilSample);
    }
  }

  /** Charges one call, or one turn of a loop. */
  public void step() {
    fuel--;
    untilCheck--;
    if ((fuel | untilCheck) < 0) {
      refuel();
    }
  }

  /** Charges work that is about to be done. A unit is about one element visited. */
  @Override
  public void work(long units) {
    long charged = Math.min(units, Long.MAX_VALUE >> 16);
    fuel -= charged;
    untilCheck -= charged;
    if ((fuel | untilCheck) < 0) {
      refuel();
    }
  }

  public long stepsUsed() {
    return granted - fuel;
  }

  /** Checks the limits, and hands out the next slice. */
  public void refuel() {
    boolean wasRunning = clockRuns;
    long previous = lastCheck;
    check();
    long used = stepsUsed();
    long limit = settings().steps();
    if (used > limit) {
      throw stop(Limit.STEPS, "the script took more than " + limit + " steps");
    }
    boolean slow = wasRunning && lastCheck - previous > SLOW_NANOS;
    untilCheck = slow ? WARY_SLICE : SLICE;
    fuel = Math.min(slow ? SLICE : LONG_SLICE, limit - used);
    lowWater = fuel > LOW_WATER ? LOW_WATER : 0;
    granted = used + fuel;
    weighNumbers(used);
  }

  private void weighNumbers(long used) {
    long steps = used - lastWeighed;
    if (steps > STEPS_PER_WEIGHING) {
      lastWeighed = used;
      if (!evaluation().realm().ledger().hasRoomForNumbers(steps, this)) {
        throw outOfMemory();
      }
    }
  }

  /** Reads the clock and the interrupt flag now. Call it around anything that waits. */
  public void check() {
    checkNotStopped();
    if (Thread.currentThread().isInterrupted()) {
      throw stop(null, "the script's thread was interrupted");
    } else if (evaluation().realm().isClosed() && !outlivesEngine) {
      throw engineClosed();
    } else if (oversight != null && oversight.isCancelled()) {
      throw stop(null, "the script was cancelled");
    }
    long now = System.nanoTime();
    if (!clockRuns) {
      clockRuns = true;
      started = now;
      lastCheck = now;
    }
    hostWeightUntilCheck = now - lastCheck > SLOW_NANOS ? 1 : HOST_WEIGHT_PER_CHECK;
    lastCheck = now;
    if (now - started > settings().timeNanos()) {
      throw stop(
          Limit.TIME,
          "the script ran for more than " + Quantities.duration(settings().timeNanos()));
    }
  }

  /** Throws the stop again, in case Java code swallowed it. */
  public void checkNotStopped() {
    if (stop != null) {
      throw stop;
    }
  }

  /**
   * Accounts for a Java call, which may have taken any time: the slower, the more often we look.
   */
  public void afterHostCall() {
    afterHostCall(HOST_CALL_WEIGHT);
  }

  public void afterHostCall(int weight) {
    if (needsCheckAfter(weight)) {
      check();
    }
  }

  /** Accounts for a Java call of this weight, and says whether to {@link #check} now. */
  public boolean needsCheckAfter(int weight) {
    hostWeightUntilCheck -= weight;
    return hostWeightUntilCheck <= 0 || stop != null;
  }

  /** The time that is left, for code that waits. */
  public long nanosLeft() {
    check();
    return settings().timeNanos() - (lastCheck - started);
  }

  /** Refuses an allocation that would not fit, before it is made. */
  @Override
  public void reserve(long bytes) {
    if (bytes >= MemoryLedger.SAMPLE_BYTES
        && !evaluation().realm().ledger().hasRoomFor(bytes, this)) {
      throw outOfMemory();
    }
  }

  /** Charges the making of a text this long, and gives the length back once it is known to fit. */
  public int allocateChars(long count) {
    return allocate(count, 2, count >> 3);
  }

  /**
   * Charges the making of an array this long, and gives the length back once it is known to fit.
   */
  public int allocateSlots(long count) {
    return allocate(count, SLOT_BYTES, count >> 2);
  }

  private int allocate(long count, long bytesEach, long units) {
    // A negative count is a product that overflowed.
    boolean impossible = count < 0 || count > MAX_ARRAY_LENGTH;
    reserve((impossible ? MAX_ARRAY_LENGTH : count) * bytesEach);
    if (impossible || count * 2 > HEAP_BYTES) {
      throw Errors.of(evaluation(), CoreClass.NO_MEMORY_ERROR, "failed to allocate memory");
    }
    work(units);
    return (int) count;
  }

  /** Counts a new object against the engine's memory for as long as it lives, and returns it. */
  @SuppressWarnings("CanIgnoreReturnValueSuggester")
  public <T> T track(T object, long bytes) {
    untilSample -= bytes;
    if (untilSample < 0) {
      sample(object, bytes);
    }
    return object;
  }

  /** Counts what the engine made of its own accord. That alone stops no script. */
  public void count(Object object, long bytes) {
    evaluation().realm().ledger().count(object, bytes);
  }

  /**
   * Counts a text for as long as anything holds it: a String, a match, a method's name. Keep the
   * result, not the argument.
   */
  public String trackText(String text) {
    long bytes = 2L * text.length();
    // A sample stands for many texts, so one that is shared must not be offered twice. The copy
    // shares its characters.
    return track(bytes < MemoryLedger.SAMPLE_BYTES ? new String(text) : text, bytes);
  }

  /** Counts working storage, which a built-in holds while it calls script code, if it is large. */
  @SuppressWarnings("CanIgnoreReturnValueSuggester")
  public <T> T trackIfLarge(T storage, long bytes) {
    return bytes < MemoryLedger.SAMPLE_BYTES ? storage : track(storage, bytes);
  }

  private void sample(Object object, long bytes) {
    long size = MemoryLedger.SAMPLE_BYTES;
    if (!samples) {
      // A random start gives small evaluations their fair chance of being sampled.
      samples = true;
      postponeSample(ThreadLocalRandom.current().nextLong(size));
      if (untilSample >= 0) {
        return;
      }
    }
    // Uneven gaps keep a loop from always offering the same one of its objects.
    postponeSample(bytes >= size ? bytes : size / 2 + ThreadLocalRandom.current().nextLong(size));
    if (!evaluation().realm().ledger().add(object, Math.max(bytes, size), this)) {
      throw outOfMemory();
    }
    if (bytes >= size) {
      check();
    }
  }

  private void postponeSample(long bytes) {
    untilSample += bytes;
    sampled += bytes;
  }

  /** The stop for an allocation that no estimate saw coming, and that the JVM refused. */
  public Stop heapExhausted() {
    return stop(Limit.MEMORY, "the JVM could not allocate what the script asked for");
  }

  public Stop engineClosed() {
    return stop(null, "the engine is closed");
  }

  private Stop outOfMemory() {
    return stop(
        Limit.MEMORY,
        "the engine's scripts would hold more than " + Quantities.size(settings().memoryBytes()));
  }

  /** Charges text that is about to be written. */
  public void output(long length) {
    work(length >> 3);
    written += length;
    if (written > settings().outputBytes()) {
      throw stop(
          Limit.OUTPUT, "the script wrote more than " + Quantities.size(settings().outputBytes()));
    }
  }

  /** The stop that a fork met, with this evaluation's stack below the fork's. */
  public Stop stopAfter(Stop ofFork) {
    stop = ofFork.calledFrom(Location.stackOf(evaluation()));
    return stop;
  }

  private Stop stop(@Nullable Limit limit, String reason) {
    stop = new Stop(limit, reason, Location.stackOf(evaluation()));
    granted -= fuel;
    fuel = 0;
    return stop;
  }

  private Settings settings() {
    return evaluation().realm().settings();
  }
}
