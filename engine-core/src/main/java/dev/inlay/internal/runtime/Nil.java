package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Ruby's {@code nil}. Java's {@code null} is never a value: it means "not given". */
public final class Nil {
  public static final Nil NIL = new Nil();

  private Nil() {}

  /** The value, or {@code nil} for none. */
  public static Object ifNull(@Nullable Object value) {
    return value == null ? NIL : value;
  }

  @Override
  public String toString() {
    return "nil";
  }
}
