package dev.inlay.internal.regex;

import dev.inlay.internal.regex.Node.Anchor;
import java.util.Arrays;

/** Tests the anchors. */
final class Anchors {
  private static final Anchor[] BY_CODE = Anchor.values();

  private Anchors() {}

  static int codeOf(Anchor anchor) {
    return Arrays.binarySearch(BY_CODE, anchor);
  }

  static boolean holds(int code, String text, int begin, int searchStart, int position) {
    int end = text.length();
    return switch (BY_CODE[code]) {
      case TEXT_START -> position == begin;
      case TEXT_END -> position == end;
      case TEXT_END_OR_LAST_NEWLINE ->
          position == end || (position == end - 1 && text.charAt(position) == '\n');
      case LINE_START -> position == begin || (position < end && text.charAt(position - 1) == '\n');
      case LINE_END -> position == end || text.charAt(position) == '\n';
      case SEARCH_START -> position == searchStart;
      case WORD_BOUNDARY -> isBoundary(text, begin, position, false);
      case NOT_WORD_BOUNDARY -> !isBoundary(text, begin, position, false);
      case ASCII_WORD_BOUNDARY -> isBoundary(text, begin, position, true);
      case NOT_ASCII_WORD_BOUNDARY -> !isBoundary(text, begin, position, true);
    };
  }

  private static boolean isBoundary(String text, int begin, int position, boolean ascii) {
    return (position > begin && isWord(text.codePointBefore(position), ascii))
        != (position < text.length() && isWord(text.codePointAt(position), ascii));
  }

  private static boolean isWord(int c, boolean ascii) {
    return c < 128 ? CharSet.WORD.containsAscii(c) : !ascii && UnicodeProperties.isWord(c);
  }
}
