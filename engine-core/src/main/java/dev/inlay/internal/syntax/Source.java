package dev.inlay.internal.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named script text, and the way from an offset in it to a line and column. Thread-safe. */
public final class Source {
  /** The most characters that a script may have. */
  public static final int MAX_LENGTH = 1_000_000;

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final String name;
  private final String text;
  private final int firstLine;
  private volatile int @Nullable [] lineStarts;

  public Source(String name, String text) {
    this(name, text, 1);
  }

  /** Drops a leading byte order mark and turns every line end into a line feed. */
  public Source(String name, String text, int firstLine) {
    this.name = name;
    this.text = normalize(text);
    this.firstLine = firstLine;
  }

  private static String normalize(String raw) {
    String text = !raw.isEmpty() && raw.charAt(0) == BYTE_ORDER_MARK ? raw.substring(1) : raw;
    if (text.indexOf('\r') < 0) {
      return text;
    }
    return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n");
  }

  static SyntaxFailure tooLong(String name) {
    return new SyntaxFailure(
        new Source(name, ""),
        0,
        "the script is longer than " + MAX_LENGTH + " characters; split it into several files");
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The number of the line that holds this offset. */
  public int line(int position) {
    return firstLine + lineIndex(position);
  }

  /** The column of this offset, from 1 and in code points. */
  public int column(int position) {
    return text.codePointCount(lineStarts()[lineIndex(position)], clamp(position)) + 1;
  }

  /** The line that holds this offset, without its line end. */
  public String lineText(int position) {
    int start = lineStarts()[lineIndex(position)];
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }

  private int clamp(int position) {
    return Math.max(0, Math.min(position, text.length()));
  }

  private int lineIndex(int position) {
    int found = Arrays.binarySearch(lineStarts(), clamp(position));
    return found >= 0 ? found : -found - 2;
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = end + 1;
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
