package dev.inlay.internal.library.text;

import dev.inlay.internal.library.number.BigMath;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reading the number that a string starts with, and ignoring the rest. */
@Builtins(CoreClass.STRING)
public final class StringNumbers {
  /** So many digits of any base fit a {@code long}. */
  private static final int LONG_DIGITS = 12;

  /** The digits of a long number are charged for so many at a time. */
  private static final int STRETCH = 4096;

  private final Budget budget;
  private final String text;
  private final StringBuilder number = new StringBuilder();
  private int offset;

  private StringNumbers(Evaluation evaluation, String text) {
    this.budget = evaluation.budget();
    this.text = text;
    while (StringTrimming.isSpace(peek(0))) {
      offset++;
    }
  }

  @Builtin("to_i")
  static Object toInteger(Evaluation evaluation, RubyString self, @Nullable Integer given) {
    int base = given == null ? 10 : given;
    if (base < 0 || base == 1 || base > Character.MAX_RADIX) {
      throw Errors.argument(evaluation, "invalid radix " + base);
    }
    StringNumbers reader = new StringNumbers(evaluation, self.read(evaluation));
    boolean negative = reader.sign();
    return reader.integer(
        evaluation,
        negative,
        base != 0 ? base : reader.announcedBase(reader.peek(0) == '0' ? 8 : 10));
  }

  @Builtin("hex")
  static Object hex(Evaluation evaluation, RubyString self) {
    return toInteger(evaluation, self, 16);
  }

  @Builtin("oct")
  static Object oct(Evaluation evaluation, RubyString self) {
    StringNumbers reader = new StringNumbers(evaluation, self.read(evaluation));
    boolean negative = reader.sign();
    return reader.integer(evaluation, negative, reader.announcedBase(8));
  }

  @Builtin("to_f")
  static double toFloat(Evaluation evaluation, RubyString self) {
    evaluation.budget().allocateChars(self.units());
    return new StringNumbers(evaluation, self.text()).real();
  }

  @Builtin("to_c")
  static Object toComplex(Evaluation evaluation, RubyString self) {
    // That refuses it, in the words that all of Complex shares.
    return evaluation.callBuiltin(CoreClass.NUMERIC, "to_c", 0L);
  }

  /** The Integer that these digits spell. There is at least one, and nothing else. */
  public static Number parseDigits(
      Evaluation evaluation, String digits, int base, boolean negative) {
    if (digits.length() <= (base <= 10 ? 18 : LONG_DIGITS)) {
      return Long.parseLong(digits, base) * (negative ? -1 : 1);
    }
    BigInteger magnitude = magnitude(evaluation, digits, base);
    return Values.integer(evaluation, negative ? magnitude.negate() : magnitude);
  }

  /** By halves, since the JDK's own reading is quadratic and cannot be stopped. */
  private static BigInteger magnitude(Evaluation evaluation, String digits, int base) {
    int half = digits.length() / 2;
    if (half < 200) {
      evaluation.budget().work(half);
      return new BigInteger(digits, base);
    }
    BigInteger high = magnitude(evaluation, digits.substring(0, digits.length() - half), base);
    BigInteger low = magnitude(evaluation, digits.substring(digits.length() - half), base);
    return BigMath.multiply(
            evaluation, high, BigMath.power(evaluation, BigInteger.valueOf(base), half))
        .add(low);
  }

  private Object integer(Evaluation evaluation, boolean negative, int base) {
    offset += announcedBase(0) == base ? 2 : 0;
    return digits(base)
        ? parseDigits(evaluation, number.toString(), base, negative)
        : Values.integer(0);
  }

  private double real() {
    double sign = sign() ? -1 : 1;
    boolean whole = digits(10);
    if (peek(0) == '.' && (isDigit(1, 10) || (whole && (peek(1) | 0x20) == 'e'))) {
      number.append(text.charAt(offset++));
      digits(10);
    } else if (!whole) {
      return 0;
    }
    if ((peek(0) | 0x20) == 'e' && isDigit(peek(1) == '-' || peek(1) == '+' ? 2 : 1, 10)) {
      offset++;
      number.append(sign() ? "e-" : "e");
      digits(10);
    }
    return sign * Double.parseDouble(number.toString());
  }

  /** Passes a sign, and says whether it was a minus. */
  private boolean sign() {
    int sign = peek(0);
    offset += sign == '-' || sign == '+' ? 1 : 0;
    return sign == '-';
  }

  private int announcedBase(int otherwise) {
    return switch (peek(0) == '0' ? peek(1) | 0x20 : 0) {
      case 'b' -> 2;
      case 'o' -> 8;
      case 'd' -> 10;
      case 'x' -> 16;
      default -> otherwise;
    };
  }

  /** Copies digits, which single underscores may part, and says whether there were any. */
  private boolean digits(int base) {
    boolean any = isDigit(0, base);
    while (isDigit(0, base)) {
      number.append(text.charAt(offset++));
      if (number.length() % STRETCH == 0) {
        budget.work(STRETCH >> 3);
      }
      offset += peek(0) == '_' && isDigit(1, base) ? 1 : 0;
    }
    return any;
  }

  private boolean isDigit(int ahead, int base) {
    return peek(ahead) < 0x80 && Character.digit(peek(ahead), base) >= 0;
  }

  private int peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : 0;
  }
}
