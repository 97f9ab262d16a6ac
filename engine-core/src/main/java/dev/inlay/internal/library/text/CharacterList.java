package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;

/**
 * The characters that {@code tr} and its relatives are given: {@code a-z}, or {@code ^aeiou} for
 * all but those.
 */
final class CharacterList {
  private final Budget budget;
  private final boolean negated;

  /** The first and last code point of each range, in the order written. */
  private final int[] bounds;

  private int boundCount;
  private long size;

  CharacterList(Evaluation evaluation, String text, boolean mayNegate) {
    budget = evaluation.budget();
    negated = mayNegate && text.length() > 1 && text.charAt(0) == '^';
    bounds = new int[budget.allocateSlots(2L * text.length())];
    for (int offset = negated ? 1 : 0; offset < text.length(); ) {
      if (text.charAt(offset) == '\\' && offset + 1 < text.length()) {
        offset++;
      }
      int first = text.codePointAt(offset);
      int last = first;
      offset += Character.charCount(first);
      if (offset + 1 < text.length() && text.charAt(offset) == '-') {
        last = text.codePointAt(offset + 1);
        offset += 1 + Character.charCount(last);
      }
      if (last < first) {
        String range = first < 0x80 ? " \"" + (char) first + "-" + (char) last + "\"" : "";
        throw Errors.argument(evaluation, "invalid range" + range + " in string transliteration");
      }
      bounds[boundCount++] = first;
      bounds[boundCount++] = last;
      size += last - first + 1;
    }
  }

  /**
   * Where the character last stands in the list, or -1. A negated list has all of its own at the
   * very end.
   */
  long positionOf(int c) {
    budget.work(boundCount >> 3);
    long start = size;
    for (int bound = boundCount - 2; bound >= 0; bound -= 2) {
      start -= bounds[bound + 1] - bounds[bound] + 1;
      if (c >= bounds[bound] && c <= bounds[bound + 1]) {
        return negated ? -1 : start + c - bounds[bound];
      }
    }
    return negated ? Long.MAX_VALUE : -1;
  }

  /**
   * The character at a position; the last one stands for all beyond it. -1 if the list is empty.
   */
  int at(long position) {
    budget.work(boundCount >> 3);
    long left = position;
    for (int bound = 0; bound < boundCount; bound += 2) {
      if (left <= bounds[bound + 1] - bounds[bound]) {
        return bounds[bound] + (int) left;
      }
      left -= bounds[bound + 1] - bounds[bound] + 1;
    }
    return boundCount == 0 ? -1 : bounds[boundCount - 1];
  }
}
