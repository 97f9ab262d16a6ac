package dev.inlay.internal.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe table whose keys are compared by identity, and leave it when they are collected.
 */
public final class WeakIdentityMap<V> {
  private final ConcurrentHashMap<Object, V> entries = new ConcurrentHashMap<>(4);
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  public @Nullable V get(Object key) {
    return entries.isEmpty() ? null : entries.get(new Probe(key));
  }

  public void put(Object key, V value) {
    for (Object dead = collected.poll(); dead != null; dead = collected.poll()) {
      entries.remove(dead);
    }
    entries.put(new Key(key, collected), value);
  }

  /** A look-up needs no reference object, which the JVM would always allocate. */
  private record Probe(Object sought) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.refersTo(sought);
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(sought);
    }
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object referent, ReferenceQueue<Object> queue) {
      super(referent, queue);
      hash = System.identityHashCode(referent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object referent = get();
      return other == this
          || (other instanceof Key key && referent != null && key.refersTo(referent));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
