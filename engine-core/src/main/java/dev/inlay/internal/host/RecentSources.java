package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Cache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers something for the last few small sources. Each has one place, by its hash, so there is
 * no lock.
 */
final class RecentSources<T> implements Cache {
  private static final int PLACES = 61;
  private static final int LONGEST = 8192;

  private final List<@Nullable Entry<T>> entries =
      new ArrayList<>(Collections.nCopies(PLACES, null));

  @Nullable T get(String name, String text) {
    Entry<T> entry = text.length() > LONGEST ? null : entries.get(placeOf(text));
    return entry != null && entry.text.equals(text) && entry.name.equals(name) ? entry.value : null;
  }

  void put(String name, String text, T value) {
    if (text.length() <= LONGEST) {
      entries.set(placeOf(text), new Entry<>(name, text, value));
    }
  }

  @Override
  public void empty() {
    Collections.fill(entries, null);
  }

  private static int placeOf(String text) {
    return Math.floorMod(text.hashCode(), PLACES);
  }

  /** Its final fields make it safe to hand to other threads. */
  private record Entry<T>(String name, String text, T value) {}
}
