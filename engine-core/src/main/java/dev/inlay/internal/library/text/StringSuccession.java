package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyString;
import org.jspecify.annotations.Nullable;

/** Counting with strings: {@code "az".succ} is {@code "ba"}. */
@Builtins(CoreClass.STRING)
final class StringSuccession {
  private StringSuccession() {}

  @Builtin({"succ", "next"})
  static String successor(Evaluation evaluation, RubyString self) {
    evaluation.budget().allocateChars(self.units() + 2L);
    StringBuilder text = new StringBuilder(self.text());
    if (text.length() > 0 && !advanceAlphanumerics(text)) {
      advanceAny(text);
    }
    return text.toString();
  }

  @Builtin({"succ!", "next!"})
  static RubyString advance(Evaluation evaluation, RubyString self) {
    self.setText(evaluation, successor(evaluation, self));
    return self;
  }

  /**
   * Counts up like an odometer, each letter or digit within its own alphabet. False if there is
   * none.
   */
  private static boolean advanceAlphanumerics(StringBuilder text) {
    int carryAt = -1;
    boolean gap = false;
    for (int offset = text.length(); offset > 0; ) {
      int c = text.codePointBefore(offset);
      offset -= Character.charCount(c);
      if (gap
          && carryAt >= 0
          && c < 0x80
          && text.charAt(carryAt) < 0x80
          && kindOf(c) == -kindOf(text.charAt(carryAt))) {
        break;
      }
      int kind = kindOf(c);
      int next = kindOf(c + 1) == kind || c < 0x80 ? c + 1 : c + 2;
      if (kind != 0 && kindOf(next) == kind) {
        put(text, offset, next);
        return true;
      }
      int first = c;
      while (kind != 0 && kindOf(first - 1) == kind) {
        first--;
      }
      gap = first == c;
      if (!gap) {
        put(text, offset, first);
        carryAt = offset;
      }
    }
    if (carryAt >= 0) {
      int first = text.codePointAt(carryAt);
      text.insert(carryAt, Character.toChars(Character.isDigit(first) ? first + 1 : first));
    }
    return carryAt >= 0;
  }

  /** 1 for a letter, -1 for a digit, and else 0. */
  private static int kindOf(int c) {
    return Character.isDigit(c) ? -1 : Character.isAlphabetic(c) ? 1 : 0;
  }

  /** Each character wraps around within those that take as many bytes. */
  private static void advanceAny(StringBuilder text) {
    for (int offset = text.length(); offset > 0; ) {
      int c = text.codePointBefore(offset);
      offset -= Character.charCount(c);
      int next =
          switch (c) {
            case 0x7F -> 0;
            case 0x7FF -> 0x80;
            case 0xD7FF -> 0xE000;
            case 0xFFFF -> 0x800;
            case Character.MAX_CODE_POINT -> 0x10000;
            default -> c + 1;
          };
      put(text, offset, next);
      if (next > c) {
        return;
      }
    }
    text.insert(0, '\1');
  }

  /** Overwrites a character with one of as many units. */
  private static void put(StringBuilder text, int offset, int c) {
    int at = offset;
    for (char unit : Character.toChars(c)) {
      text.setCharAt(at++, unit);
    }
  }

  @Builtin(value = "upto", enumerator = Builtin.Enumerator.UNSIZED)
  static RubyString upto(
      Evaluation evaluation,
      RubyString self,
      RubyString given,
      @Nullable Boolean excluding,
      Proc block) {
    boolean exclusive = excluding != null && excluding;
    RubyString last = RubyString.of(evaluation, given.read(evaluation));
    String first = self.read(evaluation);
    if (self.byteSize() == 1 && last.byteSize() == 1) {
      for (int c = first.charAt(0); c < last.text().charAt(0) + (exclusive ? 0 : 1); c++) {
        block.call(evaluation, RubyString.of(evaluation, Character.toString(c)));
      }
      return self;
    }
    if (isNumber(first) && isNumber(last.text())) {
      for (String text = first;
          compareNumbers(text, last.text()) < (exclusive ? 0 : 1);
          text = successor(evaluation, RubyString.of(evaluation, text))) {
        block.call(evaluation, RubyString.of(evaluation, text));
      }
      return self;
    } else if (self.compare(evaluation, last) > 0) {
      return self;
    }
    String beyond = successor(evaluation, last);
    for (String text = first; !text.equals(beyond) && !(exclusive && text.equals(last.text())); ) {
      RubyString current = RubyString.of(evaluation, text);
      boolean isLast = text.equals(last.text());
      RubyString next = RubyString.of(evaluation, successor(evaluation, current));
      block.call(evaluation, current);
      if (isLast || next.byteSize() > last.byteSize() || next.units() == 0) {
        break;
      }
      text = next.text();
    }
    return self;
  }

  private static boolean isNumber(String text) {
    for (int offset = 0; offset < text.length(); offset++) {
      if (text.charAt(offset) < '0' || text.charAt(offset) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static int compareNumbers(String left, String right) {
    int width = Math.max(left.length(), right.length());
    return ("0".repeat(width - left.length()) + left)
        .compareTo("0".repeat(width - right.length()) + right);
  }
}
