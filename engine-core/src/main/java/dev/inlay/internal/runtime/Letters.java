package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** One shared Java string for each ASCII character, since scanners take text apart into those. */
final class Letters {
  private static final @Nullable String[] ASCII = new String[128];

  private Letters() {}

  /** As {@link String#substring}. Threads may race to fill the table, harmlessly. */
  static String substring(String text, int start, int end) {
    int letter = end - start == 1 ? text.charAt(start) : ASCII.length;
    if (letter >= ASCII.length) {
      return text.substring(start, end);
    }
    String known = ASCII[letter];
    if (known == null) {
      known = String.valueOf((char) letter);
      ASCII[letter] = known;
    }
    return known;
  }
}
