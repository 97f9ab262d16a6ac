package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import java.math.RoundingMode;

/** BigDecimal's constants. */
@Builtins(CoreClass.BIG_DECIMAL)
final class DecimalConstants {
  private DecimalConstants() {}

  @BuiltinConstant("VERSION")
  static String version() {
    return "3.1.8";
  }

  @BuiltinConstant("BASE")
  static int base() {
    return 1_000_000_000;
  }

  @BuiltinConstant("INFINITY")
  static Object infinity(Evaluation evaluation) {
    return RubyBigDecimal.special(evaluation, Double.POSITIVE_INFINITY);
  }

  @BuiltinConstant("NAN")
  static Object notANumber(Evaluation evaluation) {
    return RubyBigDecimal.special(evaluation, Double.NaN);
  }

  @BuiltinConstant("EXCEPTION_ALL")
  static int allExceptions() {
    return DecimalModes.ALL_EXCEPTIONS;
  }

  @BuiltinConstant("EXCEPTION_NaN")
  static int nanException() {
    return DecimalModes.NAN;
  }

  @BuiltinConstant("EXCEPTION_INFINITY")
  static int infinityException() {
    return DecimalModes.INFINITY;
  }

  @BuiltinConstant("EXCEPTION_OVERFLOW")
  static int overflowException() {
    return DecimalModes.INFINITY;
  }

  @BuiltinConstant("EXCEPTION_UNDERFLOW")
  static int underflowException() {
    return DecimalModes.UNDERFLOW;
  }

  @BuiltinConstant("EXCEPTION_ZERODIVIDE")
  static int zeroDivideException() {
    return DecimalModes.ZERO_DIVIDE;
  }

  @BuiltinConstant("ROUND_MODE")
  static int roundMode() {
    return DecimalModes.ROUND_MODE;
  }

  @BuiltinConstant("ROUND_UP")
  static int up() {
    return DecimalModes.numberOf(RoundingMode.UP);
  }

  @BuiltinConstant("ROUND_DOWN")
  static int down() {
    return DecimalModes.numberOf(RoundingMode.DOWN);
  }

  @BuiltinConstant("ROUND_HALF_UP")
  static int halfUp() {
    return DecimalModes.numberOf(RoundingMode.HALF_UP);
  }

  @BuiltinConstant("ROUND_HALF_DOWN")
  static int halfDown() {
    return DecimalModes.numberOf(RoundingMode.HALF_DOWN);
  }

  @BuiltinConstant("ROUND_HALF_EVEN")
  static int halfEven() {
    return DecimalModes.numberOf(RoundingMode.HALF_EVEN);
  }

  @BuiltinConstant("ROUND_CEILING")
  static int ceiling() {
    return DecimalModes.numberOf(RoundingMode.CEILING);
  }

  @BuiltinConstant("ROUND_FLOOR")
  static int floor() {
    return DecimalModes.numberOf(RoundingMode.FLOOR);
  }

  @BuiltinConstant("SIGN_NaN")
  static int nanSign() {
    return 0;
  }

  @BuiltinConstant("SIGN_POSITIVE_ZERO")
  static int positiveZero() {
    return 1;
  }

  @BuiltinConstant("SIGN_NEGATIVE_ZERO")
  static int negativeZero() {
    return -1;
  }

  @BuiltinConstant("SIGN_POSITIVE_FINITE")
  static int positiveFinite() {
    return 2;
  }

  @BuiltinConstant("SIGN_NEGATIVE_FINITE")
  static int negativeFinite() {
    return -2;
  }

  @BuiltinConstant("SIGN_POSITIVE_INFINITE")
  static int positiveInfinite() {
    return 3;
  }

  @BuiltinConstant("SIGN_NEGATIVE_INFINITE")
  static int negativeInfinite() {
    return -3;
  }
}
