package dev.inlay.internal.library.number;

import dev.inlay.internal.library.text.StringNumbers;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;

/** Reads the parts of a number from a text. */
final class NumberReader {
  private final String text;
  private int offset;

  NumberReader(String text) {
    this.text = text;
    skipSpace();
  }

  /** The Integer that the whole text spells. A base of zero or less gives way to a prefix. */
  static Object integer(Evaluation evaluation, RubyString source, int givenBase) {
    NumberReader reader = of(evaluation, source, "string contains null byte");
    boolean negative = reader.sign();
    int announced = reader.announcedBase();
    int base =
        givenBase > 0
            ? givenBase
            : announced > 0
                ? announced
                : reader.peek(0) == '0' && reader.peek(1) != 0
                    ? 8
                    : givenBase < -1 ? -givenBase : 10;
    if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
      throw Errors.argument(evaluation, "invalid radix " + base);
    }
    reader.offset += announced == base ? 2 : 0;
    String digits = reader.digits(base);
    if (digits.isEmpty() || !reader.isFinished()) {
      throw invalid(evaluation, "Integer", source);
    }
    return StringNumbers.parseDigits(evaluation, digits, base, negative);
  }

  /** The Float that the whole text spells. */
  static double real(Evaluation evaluation, RubyString source) {
    NumberReader reader = of(evaluation, source, "string for Float contains null byte");
    boolean negative = reader.sign();
    boolean hexadecimal = reader.announcedBase() == 16;
    reader.offset += hexadecimal ? 2 : 0;
    String whole = reader.digits(hexadecimal ? 16 : 10);
    String fraction = reader.accept('.') ? reader.digits(hexadecimal ? 16 : 10) : "";
    String exponent = reader.exponent(hexadecimal ? "pP" : "eE");
    if ((whole.isEmpty() && (hexadecimal || fraction.isEmpty())) || !reader.isFinished()) {
      throw invalid(evaluation, "Float", source);
    }
    double magnitude =
        Double.parseDouble(
            (hexadecimal ? "0x" : "")
                + whole
                + "."
                + fraction
                + (hexadecimal ? "p" : "e")
                + exponent);
    return negative ? -magnitude : magnitude;
  }

  static NumberReader of(Evaluation evaluation, RubyString source, String nullComplaint) {
    String text = source.read(evaluation);
    if (text.indexOf(0) >= 0) {
      throw Errors.argument(evaluation, nullComplaint);
    }
    return new NumberReader(text);
  }

  static RubyError invalid(Evaluation evaluation, String function, RubyString source) {
    return Errors.argument(
        evaluation, "invalid value for " + function + "(): " + Values.inspect(evaluation, source));
  }

  /** Passes a sign, and says whether it was a minus. */
  boolean sign() {
    return !accept('+') && accept('-');
  }

  /** The digits that come next, without the single underscores that may part them. */
  String digits(int base) {
    StringBuilder digits = new StringBuilder();
    while (isDigit(0, base)) {
      digits.append(text.charAt(offset++));
      offset += peek(0) == '_' && isDigit(1, base) ? 1 : 0;
    }
    return digits.toString();
  }

  /** The signed digits after one of these letters, or "0" if there are none. */
  String exponent(String letters) {
    if (letters.indexOf(peek(0)) < 0 || !isDigit(peek(1) == '-' || peek(1) == '+' ? 2 : 1, 10)) {
      return "0";
    }
    offset++;
    return (sign() ? "-" : "") + digits(10);
  }

  boolean accept(char expected) {
    boolean found = peek(0) == expected;
    offset += found ? 1 : 0;
    return found;
  }

  /** Whether nothing but white space is left. */
  boolean isFinished() {
    skipSpace();
    return offset == text.length();
  }

  boolean isDigit(int ahead, int base) {
    return peek(ahead) < 0x80 && Character.digit(peek(ahead), base) >= 0;
  }

  private int announcedBase() {
    return switch (peek(0) == '0' ? peek(1) | 0x20 : 0) {
      case 'b' -> 2;
      case 'o' -> 8;
      case 'd' -> 10;
      case 'x' -> 16;
      default -> 0;
    };
  }

  private void skipSpace() {
    while (peek(0) == ' ' || (peek(0) >= '\t' && peek(0) <= '\r')) {
      offset++;
    }
  }

  private int peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : 0;
  }
}
