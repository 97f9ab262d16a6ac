package dev.inlay.internal.syntax;

import java.math.BigInteger;

/** Numeric literals, with their sign and their {@code r} and {@code i} suffixes. */
final class NumberParser {
  /**
   * Up to this many decimal digits, a number and the power of ten that scales it are exact doubles.
   */
  private static final int EXACT_DIGITS = 15;

  /** Converting digits takes quadratic time. */
  private static final int MAX_DIGITS = 20_000;

  private NumberParser() {}

  static Expr parse(Scanner scanner) {
    int start = scanner.position;
    boolean negative = scanner.at('-');
    if (negative || scanner.at('+')) {
      scanner.position++;
    }
    int unsigned = scanner.position;
    int radix = radix(scanner);
    boolean decimal = radix == 10 && scanner.position == unsigned;
    String digits = digits(scanner, radix);
    int scale = 0;
    if (decimal && scanner.at('.') && Scanner.isDigit(scanner.peek(1))) {
      scanner.position++;
      String fraction = digits(scanner, 10);
      scale = fraction.length();
      digits = digits.concat(fraction);
    }
    boolean exponent = decimal && skipExponent(scanner);
    Expr number;
    if (!exponent && acceptSuffix(scanner, 'r')) {
      BigInteger numerator = new BigInteger(digits, radix);
      number =
          new Literal.Rational(
              start, negative ? numerator.negate() : numerator, BigInteger.TEN.pow(scale));
    } else if (exponent || scale > 0) {
      double value =
          exponent || digits.length() > EXACT_DIGITS
              ? Double.parseDouble(scanner.text(unsigned, scanner.position).replace("_", ""))
              : scaled(digits, scale);
      number = new Literal.Numeral(start, negative ? -value : value);
    } else {
      number = new Literal.Numeral(start, integer(digits, radix, negative));
    }
    if (acceptSuffix(scanner, 'i')) {
      number = new Literal.Imaginary(start, number);
    }
    scanner.advance(0);
    return number;
  }

  /** Consumes a prefix such as {@code 0x}. */
  private static int radix(Scanner scanner) {
    if (!scanner.at('0')) {
      return 10;
    }
    char mark = scanner.peek(1);
    int radix =
        switch (mark) {
          case 'x', 'X' -> 16;
          case 'd', 'D' -> 10;
          case 'o', 'O' -> 8;
          case 'b', 'B' -> 2;
          default -> 0;
        };
    if (radix == 0) {
      return mark == '_' || Scanner.isDigit(mark) ? 8 : 10;
    }
    scanner.position += 2;
    return radix;
  }

  /** Consumes digits and the underscores between them, and returns the digits. */
  private static String digits(Scanner scanner, int radix) {
    int start = scanner.position;
    while (isDigit(scanner.peek(), radix)
        || (scanner.at('_') && scanner.position > start && isDigit(scanner.peek(1), radix))) {
      scanner.position++;
    }
    if (scanner.position == start || Scanner.isDigit(scanner.peek())) {
      throw scanner.expected("a digit of a number in base " + radix);
    }
    if (scanner.at('_')) {
      throw scanner.failure(scanner.position, "a '_' in a number must stand between two digits");
    }
    if (scanner.position - start > MAX_DIGITS) {
      throw scanner.failure(
          start, "a number cannot be written with more than " + MAX_DIGITS + " digits");
    }
    String digits = scanner.text(start, scanner.position);
    return digits.indexOf('_') < 0 ? digits : digits.replace("_", "");
  }

  private static boolean isDigit(char c, int radix) {
    return c < 0x80 && Character.digit(c, radix) >= 0;
  }

  private static boolean skipExponent(Scanner scanner) {
    int mark = scanner.peek(1) == '-' || scanner.peek(1) == '+' ? 2 : 1;
    if (!(scanner.at('e') || scanner.at('E')) || !Scanner.isDigit(scanner.peek(mark))) {
      return false;
    }
    scanner.position += mark;
    digits(scanner, 10);
    return true;
  }

  /** A letter that begins a word, as in {@code 1if x}, is no suffix. */
  private static boolean acceptSuffix(Scanner scanner, char suffix) {
    int length = suffix == 'r' && scanner.peek(1) == 'i' ? 2 : 1;
    if (!scanner.at(suffix) || Scanner.isWordPart(scanner.peek(length))) {
      return false;
    }
    scanner.position++;
    return true;
  }

  private static double scaled(String digits, int scale) {
    double divisor = 1;
    for (int i = 0; i < scale; i++) {
      divisor *= 10;
    }
    return (double) Long.parseLong(digits) / divisor;
  }

  private static Number integer(String digits, int radix, boolean negative) {
    if (digits.length() <= EXACT_DIGITS) {
      long value = Long.parseLong(digits, radix);
      return negative ? -value : value;
    }
    BigInteger value = new BigInteger(negative ? "-" + digits : digits, radix);
    // The cast keeps the verifier from loading BigInteger for every script.
    return (Number) (value.bitLength() < Long.SIZE ? (Object) value.longValue() : (Object) value);
  }
}
