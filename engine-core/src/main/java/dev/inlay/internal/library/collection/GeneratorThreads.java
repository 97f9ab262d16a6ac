package dev.inlay.internal.library.collection;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyError;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Keeps one engine's generator threads few. A generator's block often holds its own enumerator, so
 * the collector cannot tell that it was dropped; at the cap, the one that has waited longest makes
 * way.
 */
final class GeneratorThreads {
  private static final int MOST_PER_ENGINE = 256;
  private static final int MOST_IN_JVM = 2048;

  static final String DROPPED =
      "this enumerator lost its place: an engine keeps only the "
          + MOST_PER_ENGINE
          + " last used generators in mid-run";

  private static final Semaphore ROOM_IN_JVM = new Semaphore(MOST_IN_JVM);

  /** The least recently used first. */
  private final Set<GeneratorThread> live = new LinkedHashSet<>();

  private GeneratorThreads() {}

  static GeneratorThreads of(Realm realm) {
    return realm.state(GeneratorThreads.class, GeneratorThreads::new);
  }

  void start(Evaluation evaluation, GeneratorThread generator, Thread thread) {
    if (!makeRoom() || !awaitRoomInJvm(evaluation)) {
      throw tooMany(evaluation);
    }
    markUsed(generator);
    try {
      thread.start();
    } catch (OutOfMemoryError refusedBySystem) {
      ended(generator);
      throw tooMany(evaluation);
    }
  }

  private synchronized boolean makeRoom() {
    Iterator<GeneratorThread> oldestFirst = live.iterator();
    while (live.size() >= MOST_PER_ENGINE && oldestFirst.hasNext()) {
      if (oldestFirst.next().abandon()) {
        oldestFirst.remove();
      }
    }
    return live.size() < MOST_PER_ENGINE;
  }

  /** Threads of engines that were dropped end soon after a collection has noticed. */
  private static boolean awaitRoomInJvm(Evaluation evaluation) {
    if (ROOM_IN_JVM.tryAcquire()) {
      return true;
    }
    System.gc();
    return Uninterruptibles.tryAcquireUninterruptibly(
        ROOM_IN_JVM,
        Duration.ofNanos(Math.min(evaluation.budget().nanosLeft(), TimeUnit.SECONDS.toNanos(2))));
  }

  private static RubyError tooMany(Evaluation evaluation) {
    return Errors.of(
        evaluation,
        CoreClass.FIBER_ERROR,
        "too many enumerators are in mid-run; use each, first or lazy in place of next");
  }

  synchronized void markUsed(GeneratorThread generator) {
    live.remove(generator);
    live.add(generator);
  }

  synchronized void ended(GeneratorThread generator) {
    live.remove(generator);
    ROOM_IN_JVM.release();
  }

  synchronized void abandonAll() {
    live.forEach(GeneratorThread::abandon);
  }
}
