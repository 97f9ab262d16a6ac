package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An engine's {@link Guard}s. Names share a fixed number of them by hash, so the table never grows
 * and a definition disturbs few caches.
 *
 * <p>A reader takes the guard before it looks a name up, and a writer invalidates after it has
 * changed the table. So no stale answer is ever kept under a valid guard.
 */
public final class Guards {
  private final @Nullable Guard[] stripes = new Guard[128];

  public synchronized Guard of(String name) {
    int index = indexOf(name);
    Guard guard = stripes[index];
    if (guard == null) {
      guard = new Guard();
      stripes[index] = guard;
    }
    return guard;
  }

  synchronized void invalidate(String name) {
    invalidate(indexOf(name));
  }

  public synchronized void invalidateAll() {
    for (int index = 0; index < stripes.length; index++) {
      invalidate(index);
    }
  }

  private void invalidate(int index) {
    Guard guard = stripes[index];
    if (guard != null) {
      guard.invalidate();
      stripes[index] = null;
    }
  }

  private int indexOf(String name) {
    int hash = name.hashCode();
    return (hash ^ hash >>> 7) & (stripes.length - 1);
  }
}
