package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Realm;
import org.jspecify.annotations.Nullable;

/**
 * One place where the host's values come in. It remembers their class, since most need no
 * conversion.
 */
public final class Arrival {
  private @Nullable Class<?> type;

  public void note(@Nullable Object value) {
    if (value != null && type != value.getClass()) {
      type = value.getClass();
    }
  }

  /** Notes a value, and gives it back. */
  public Object noted(Object value) {
    note(value);
    return value;
  }

  /** The held value as the conversion would give it. */
  public Op lower(Realm realm, Op held, Op conversion) {
    Class<?> met = type;
    return met != null && realm.javaClasses().staysItself(met)
        ? new Op.If(new Op.Is(held, met, true), held, conversion)
        : conversion;
  }
}
