package dev.inlay.internal.runtime;

import java.util.Locale;

/** Who may call a method. {@link Access} gives these their meaning. */
public enum Visibility {
  PUBLIC,
  PROTECTED,
  PRIVATE;

  /** The keyword, as error texts spell it. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
