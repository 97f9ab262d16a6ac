package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Realm;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps generator threads few, in one engine or in the whole JVM. A generator's block often holds
 * its own enumerator, so the collector cannot tell that it was dropped; at the cap, the one that
 * has waited longest makes way.
 */
final class GeneratorThreads {
  private static final int MOST_PER_ENGINE = 256;
  private static final int MOST_IN_JVM = 1024;
  private static final GeneratorThreads OF_JVM = new GeneratorThreads(MOST_IN_JVM, null);

  private final int most;
  private final @Nullable GeneratorThreads outer;

  /** The least recently used first. */
  private final Set<GeneratorThread> live = new LinkedHashSet<>();

  private GeneratorThreads(int most, @Nullable GeneratorThreads outer) {
    this.most = most;
    this.outer = outer;
  }

  static GeneratorThreads of(Realm realm) {
    return realm.state(GeneratorThreads.class, () -> new GeneratorThreads(MOST_PER_ENGINE, OF_JVM));
  }

  /**
   * Counts a generator that is about to run as the last used, and says whether there is room for
   * it.
   */
  synchronized boolean admit(GeneratorThread generator) {
    live.remove(generator);
    Iterator<GeneratorThread> oldestFirst = live.iterator();
    while (live.size() >= most && oldestFirst.hasNext()) {
      if (oldestFirst.next().abandon()) {
        oldestFirst.remove();
      }
    }
    return live.size() < most && (outer == null || outer.admit(generator)) && live.add(generator);
  }

  synchronized void remove(GeneratorThread generator) {
    live.remove(generator);
    if (outer != null) {
      outer.remove(generator);
    }
  }
}
