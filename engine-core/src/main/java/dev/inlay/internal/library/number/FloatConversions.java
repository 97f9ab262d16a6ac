package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A Float as text and as other numbers. */
@Builtins(CoreClass.FLOAT)
public final class FloatConversions {
  /** Two decimals of up to so many digits are never the same normal float. */
  private static final int SAFE_DIGITS = 15;

  private FloatConversions() {}

  @Builtin({"to_s", "inspect"})
  public static String text(double self) {
    String java = Double.toString(self);
    if (!Double.isFinite(self) || (java.length() <= SAFE_DIGITS + 1 && java.indexOf('E') < 0)) {
      return java;
    }
    BigDecimal decimal = shortest(self);
    String digits = decimal.unscaledValue().abs().toString();
    int exponent = digits.length() - 1 - decimal.scale();
    if (exponent >= -4 && (exponent < SAFE_DIGITS || decimal.scale() > 0)) {
      return decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
    }
    return (self < 0 ? "-" : "")
        + digits.charAt(0)
        + "."
        + (digits.length() > 1 ? digits.substring(1) : "0")
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /**
   * The decimal of the fewest digits that reads back as this finite float. Before JDK 19, {@code
   * Double.toString} may give more.
   */
  public static BigDecimal shortest(double value) {
    BigDecimal java = BigDecimal.valueOf(value).stripTrailingZeros();
    boolean normal = Math.abs(value) >= Double.MIN_NORMAL;
    if (value == 0 || (normal && java.precision() <= SAFE_DIGITS)) {
      return java;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = normal ? SAFE_DIGITS : 1; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (nearest.doubleValue() == value) {
        return nearest.stripTrailingZeros();
      }
      // Above a power of two the floats are twice as far apart, so a farther decimal may do.
      if (Double.doubleToLongBits(value) << 12 == 0) {
        BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
        if (above.doubleValue() == value) {
          return above.stripTrailingZeros();
        }
      }
    }
  }

  @Builtin({"to_i", "to_int"})
  public static Object toInteger(Evaluation evaluation, double self) {
    if (Math.abs(self) < 0x1p63) {
      return (long) self;
    } else if (!Double.isFinite(self)) {
      throw Errors.floatDomain(evaluation, self);
    }
    return Values.integer(evaluation, new BigDecimal(self).toBigInteger());
  }

  @Builtin("to_f")
  static Object itself(Object self) {
    return self;
  }

  @Builtin("coerce")
  static RubyArray coerce(Evaluation evaluation, Object self, Object other) {
    return RubyArray.of(evaluation, KernelNumbers.toFloat(evaluation, other), self);
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, Object self) {
    return HashCodes.combine(evaluation, 0, self);
  }

  /**
   * The power of two that leaves a fraction from a half up to one, as C's {@code frexp} gives it.
   */
  static int binaryExponent(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return 0;
    }
    return Math.abs(value) < Double.MIN_NORMAL
        ? Math.getExponent(value * 0x1p64) - 63
        : Math.getExponent(value) + 1;
  }

  @BuiltinConstant("INFINITY")
  static double infinity() {
    return Double.POSITIVE_INFINITY;
  }

  @BuiltinConstant("NAN")
  static double notANumber() {
    return Double.NaN;
  }

  @BuiltinConstant("EPSILON")
  static double epsilon() {
    return Math.ulp(1.0);
  }

  @BuiltinConstant("MAX")
  static double largest() {
    return Double.MAX_VALUE;
  }

  @BuiltinConstant("MIN")
  static double smallest() {
    return Double.MIN_NORMAL;
  }

  @BuiltinConstant("DIG")
  static int decimalDigits() {
    return SAFE_DIGITS;
  }

  @BuiltinConstant("MANT_DIG")
  static int binaryDigits() {
    return 53;
  }

  @BuiltinConstant("RADIX")
  static int radix() {
    return 2;
  }

  @BuiltinConstant("MAX_EXP")
  static int largestExponent() {
    return Double.MAX_EXPONENT + 1;
  }

  @BuiltinConstant("MIN_EXP")
  static int smallestExponent() {
    return Double.MIN_EXPONENT + 1;
  }

  @BuiltinConstant("MAX_10_EXP")
  static int largestDecimalExponent() {
    return 308;
  }

  @BuiltinConstant("MIN_10_EXP")
  static int smallestDecimalExponent() {
    return -307;
  }
}
