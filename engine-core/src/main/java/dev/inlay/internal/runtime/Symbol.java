package dev.inlay.internal.runtime;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An interned name. The table is shared by the JVM and weak, so unused symbols are collected. */
public final class Symbol {
  private static final ConcurrentHashMap<String, Slot> TABLE = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Symbol> COLLECTED = new ReferenceQueue<>();

  private final String name;

  private Symbol(String name) {
    this.name = name;
  }

  /** The symbol for a name that is fixed, or that stands in a source. */
  public static Symbol of(String name) {
    Symbol known = find(name);
    return known != null ? known : intern(name);
  }

  /** The symbol for a name that a script computed, charged to it if it is new. */
  public static Symbol of(Evaluation evaluation, String name) {
    Symbol known = find(name);
    return known != null
        ? known
        : evaluation.budget().track(intern(name), 128 + 2L * name.length());
  }

  private static @Nullable Symbol find(String name) {
    Slot slot = TABLE.get(name);
    return slot == null ? null : slot.get();
  }

  private static synchronized Symbol intern(String name) {
    for (Object dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
      TABLE.remove(((Slot) dead).name, dead);
    }
    Symbol symbol = find(name);
    if (symbol == null) {
      symbol = new Symbol(name);
      TABLE.put(name, new Slot(symbol));
    }
    return symbol;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  private static final class Slot extends WeakReference<Symbol> {
    final String name;

    Slot(Symbol symbol) {
      super(symbol, COLLECTED);
      this.name = symbol.name;
    }
  }
}
