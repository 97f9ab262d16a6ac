package dev.inlay.internal.regex;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the boundaries of extended grapheme clusters, by the JDK's rules. */
public final class Graphemes {
  private Graphemes() {}

  /** Keeps the JDK's regex classes unloaded until a text needs them. */
  private static final class Jdk {
    static final Pattern CLUSTER = Pattern.compile("\\X");
  }

  /** The end of the cluster that begins at {@code start}, which is inside the text. */
  public static int end(String text, int start) {
    char c = text.charAt(start);
    if (start + 1 == text.length() || (c < 128 && c != '\r' && text.charAt(start + 1) < 128)) {
      return start + 1;
    }
    Matcher matcher = Jdk.CLUSTER.matcher(text).region(start, text.length());
    return matcher.lookingAt() ? matcher.end() : start + 1;
  }
}
