package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import java.util.Locale;

/** Builds a text whose length is not known beforehand, and charges for it before it grows. */
public final class TextBuilder {
  private final Budget budget;
  private final StringBuilder text = new StringBuilder();
  private long paidFor = 64;

  public TextBuilder(Evaluation evaluation) {
    budget = evaluation.budget();
  }

  private StringBuilder withRoomFor(long more) {
    long needed = text.length() + more;
    if (needed > paidFor) {
      paidFor = budget.allocateChars(needed + (needed >> 2));
      return budget.trackIfLarge(text, 2 * paidFor);
    }
    return text;
  }

  public TextBuilder add(String more) {
    withRoomFor(more.length()).append(more);
    return this;
  }

  public TextBuilder add(String more, int start, int end) {
    // The JDK copies a range char by char, and a whole string at once.
    if (end - start > 16) {
      withRoomFor(end - start).append(more.substring(start, end));
    } else {
      withRoomFor(end - start).append(more, start, end);
    }
    return this;
  }

  public TextBuilder add(int codePoint) {
    withRoomFor(2).appendCodePoint(codePoint);
    return this;
  }

  /** Adds a text so many times, which may be fewer than none. */
  public TextBuilder repeat(String more, long times) {
    if (times > 0 && !more.isEmpty()) {
      withRoomFor(Math.min(times, Integer.MAX_VALUE) * more.length())
          .append(more.repeat((int) times));
    }
    return this;
  }

  /** Adds a number in upper-case hexadecimal, with zeros up to a width. */
  public TextBuilder hex(int number, int width) {
    String digits = Integer.toHexString(number).toUpperCase(Locale.ROOT);
    return repeat("0", width - digits.length()).add(digits);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
