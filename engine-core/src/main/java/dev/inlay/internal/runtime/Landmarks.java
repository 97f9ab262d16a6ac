package dev.inlay.internal.runtime;

import java.util.Arrays;

/**
 * How many code points and bytes come before every so many UTF-16 units of a text, so that a
 * position in one measure is found in another without walking from the start. They are set only as
 * far as someone asks, and an append leaves them valid.
 */
final class Landmarks {
  private static final int SPACING = 32;

  private long[] indexes = new long[4];
  private long[] bytes = new long[4];
  private int count = 1;

  static long bytesBetween(CharSequence text, int start, int end) {
    long total = 0;
    for (int offset = start; offset < end; offset++) {
      total += bytesOf(text, offset);
    }
    return total;
  }

  private static int bytesOf(CharSequence text, int offset) {
    char unit = text.charAt(offset);
    return unit < 0x80 ? 1 : unit < 0x800 ? 2 : endsPair(text, offset) ? 1 : 3;
  }

  private static int pointsBetween(CharSequence text, int start, int end) {
    int total = 0;
    for (int offset = start; offset < end; offset++) {
      total += endsPair(text, offset) ? 0 : 1;
    }
    return total;
  }

  private static boolean endsPair(CharSequence text, int offset) {
    return Character.isLowSurrogate(text.charAt(offset))
        && offset > 0
        && Character.isHighSurrogate(text.charAt(offset - 1));
  }

  synchronized int indexAt(CharSequence text, int offset) {
    int mark = reach(text, offset / SPACING);
    return (int) indexes[mark] + pointsBetween(text, mark * SPACING, offset);
  }

  synchronized long bytesBefore(CharSequence text, int offset) {
    int mark = reach(text, offset / SPACING);
    return bytes[mark] + bytesBetween(text, mark * SPACING, offset);
  }

  synchronized int offsetOf(CharSequence text, int index) {
    reach(text, Math.min(index, text.length() / 2) / (SPACING / 2));
    int mark = lastAtMost(indexes, index);
    int offset = mark * SPACING;
    for (long passed = indexes[mark]; offset < text.length(); offset++) {
      if (!endsPair(text, offset) && passed++ == index) {
        break;
      }
    }
    return offset;
  }

  synchronized int offsetOfByte(CharSequence text, long position) {
    reach(text, (int) (Math.min(position, text.length()) / SPACING));
    int mark = lastAtMost(bytes, position);
    int offset = mark * SPACING;
    for (long passed = bytes[mark]; offset < text.length(); offset++) {
      passed += bytesOf(text, offset);
      if (passed > position) {
        return endsPair(text, offset) ? offset - 1 : offset;
      }
    }
    return offset;
  }

  /** Says how many landmarks that dropped, each of which may have to be set again. */
  synchronized int forgetAfter(int offset) {
    int before = count;
    count = Math.min(count, offset / SPACING + 1);
    return before - count;
  }

  private int lastAtMost(long[] totals, long wanted) {
    int found = Arrays.binarySearch(totals, 0, count, wanted);
    return found >= 0 ? found : -found - 2;
  }

  /** Sets the landmarks up to this one, and gives it back. */
  private int reach(CharSequence text, int mark) {
    if (mark >= indexes.length) {
      indexes = Arrays.copyOf(indexes, mark + (mark >> 1));
      bytes = Arrays.copyOf(bytes, indexes.length);
    }
    for (; count <= mark; count++) {
      int end = count * SPACING;
      indexes[count] = indexes[count - 1] + pointsBetween(text, end - SPACING, end);
      bytes[count] = bytes[count - 1] + bytesBetween(text, end - SPACING, end);
    }
    return mark;
  }
}
