package dev.inlay.internal.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Objects by name, for as long as something else holds them. Unlike a {@code WeakHashMap}, it stays
 * fast when names are chosen to collide. Writers synchronise; readers need not.
 */
final class WeakValues<V> {
  private final ConcurrentHashMap<String, Slot<V>> table = new ConcurrentHashMap<>(2);
  private final ReferenceQueue<V> collected = new ReferenceQueue<>();

  @Nullable V get(String name) {
    Slot<V> slot = table.get(name);
    return slot == null ? null : slot.get();
  }

  void put(String name, V value) {
    for (Object dead = collected.poll(); dead != null; dead = collected.poll()) {
      table.remove(((Slot<?>) dead).name, dead);
    }
    // The entry outlives the value, and must not keep a text that is counted as held from dying
    // with it.
    String key = name.length() > Budget.SHORT_TEXT ? new String(name) : name;
    table.put(key, new Slot<>(key, value, collected));
  }

  private static final class Slot<V> extends WeakReference<V> {
    final String name;

    Slot(String name, V value, ReferenceQueue<V> collected) {
      super(value, collected);
      this.name = name;
    }
  }
}
