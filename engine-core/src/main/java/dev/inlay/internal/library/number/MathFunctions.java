package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The Math module. */
@Builtins(CoreClass.MATH)
final class MathFunctions {
  private static final double LN_2 = Math.log(2);

  /** Beyond this, adding one to a square changes nothing. */
  private static final double HUGE = 0x1p28;

  private MathFunctions() {}

  @BuiltinConstant("PI")
  static double pi() {
    return Math.PI;
  }

  @BuiltinConstant("E")
  static double e() {
    return Math.E;
  }

  @Builtin(value = "sqrt", function = true)
  static double squareRoot(Evaluation evaluation, Object self, double x) {
    return Math.sqrt(within(evaluation, "sqrt", x, 0, Double.POSITIVE_INFINITY)) + 0.0;
  }

  @Builtin(value = "cbrt", function = true)
  static double cubeRoot(Object self, double x) {
    return Math.cbrt(x);
  }

  @Builtin(value = "hypot", function = true)
  static double hypotenuse(Object self, double x, double y) {
    return Math.hypot(x, y);
  }

  @Builtin(value = "exp", function = true)
  static double exp(Object self, double x) {
    return Math.exp(x);
  }

  @Builtin(value = "log", function = true)
  static double log(Evaluation evaluation, Object self, Object value, @Nullable Object base) {
    if (base == null) {
      return logarithm(evaluation, "log", value, Math::log);
    }
    return logarithm(evaluation, "log", value, MathFunctions::binaryLog)
        / logarithm(evaluation, "log", base, MathFunctions::binaryLog);
  }

  @Builtin(value = "log2", function = true)
  static double log2(Evaluation evaluation, Object self, Object value) {
    return logarithm(evaluation, "log2", value, MathFunctions::binaryLog);
  }

  /** Exact for a power of two. */
  private static double binaryLog(double x) {
    int exponent = FloatConversions.binaryExponent(x * Math.sqrt(0.5));
    return exponent + Math.log(Math.scalb(x, -exponent)) / LN_2;
  }

  @Builtin(value = "log10", function = true)
  static double log10(Evaluation evaluation, Object self, Object value) {
    return logarithm(evaluation, "log10", value, Math::log10);
  }

  /** An Integer too large for a float still has a logarithm. */
  private static double logarithm(
      Evaluation evaluation, String name, Object value, DoubleUnaryOperator log) {
    if (value instanceof BigInteger big
        && big.signum() > 0
        && big.bitLength() >= Double.MAX_EXPONENT) {
      int dropped = big.bitLength() - 53;
      return log.applyAsDouble(big.shiftRight(dropped).doubleValue())
          + dropped * log.applyAsDouble(2);
    }
    return log.applyAsDouble(
        within(evaluation, name, Coerce.toDouble(evaluation, value), 0, Double.POSITIVE_INFINITY));
  }

  @Builtin(value = "sin", function = true)
  static double sin(Object self, double x) {
    return Math.sin(x);
  }

  @Builtin(value = "cos", function = true)
  static double cos(Object self, double x) {
    return Math.cos(x);
  }

  @Builtin(value = "tan", function = true)
  static double tan(Object self, double x) {
    return Math.tan(x);
  }

  @Builtin(value = "asin", function = true)
  static double asin(Evaluation evaluation, Object self, double x) {
    return Math.asin(within(evaluation, "asin", x, -1, 1));
  }

  @Builtin(value = "acos", function = true)
  static double acos(Evaluation evaluation, Object self, double x) {
    return Math.acos(within(evaluation, "acos", x, -1, 1));
  }

  @Builtin(value = "atan", function = true)
  static double atan(Object self, double x) {
    return Math.atan(x);
  }

  @Builtin(value = "atan2", function = true)
  static double atan2(Object self, double y, double x) {
    return Math.atan2(y, x);
  }

  @Builtin(value = "sinh", function = true)
  static double sinh(Object self, double x) {
    return Math.sinh(x);
  }

  @Builtin(value = "cosh", function = true)
  static double cosh(Object self, double x) {
    return Math.cosh(x);
  }

  @Builtin(value = "tanh", function = true)
  static double tanh(Object self, double x) {
    return Math.tanh(x);
  }

  @Builtin(value = "asinh", function = true)
  static double asinh(Object self, double x) {
    double size = Math.abs(x);
    return Math.copySign(
        size > HUGE ? Math.log(size) + LN_2 : Math.log1p(size + x * x / (1 + Math.sqrt(1 + x * x))),
        x);
  }

  @Builtin(value = "acosh", function = true)
  static double acosh(Evaluation evaluation, Object self, double x) {
    double excess = within(evaluation, "acosh", x, 1, Double.POSITIVE_INFINITY) - 1;
    return x > HUGE
        ? Math.log(x) + LN_2
        : Math.log1p(excess + Math.sqrt(excess * excess + 2 * excess));
  }

  @Builtin(value = "atanh", function = true)
  static double atanh(Evaluation evaluation, Object self, double x) {
    double size = Math.abs(within(evaluation, "atanh", x, -1, 1));
    return Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, x);
  }

  @Builtin(value = "frexp", function = true)
  static RubyArray split(Evaluation evaluation, Object self, double x) {
    int exponent = FloatConversions.binaryExponent(x);
    return RubyArray.of(evaluation, Math.scalb(x, -exponent), Values.integer(exponent));
  }

  @Builtin(value = "ldexp", function = true)
  static double join(Evaluation evaluation, Object self, double fraction, Object exponent) {
    if (exponent instanceof Double real && !Double.isFinite(real)) {
      throw Errors.range(
          evaluation,
          "float "
              + (real.isNaN() ? "NaN" : real > 0 ? "Inf" : "-Inf")
              + " out of range of integer");
    }
    return Math.scalb(fraction, Coerce.toInt(evaluation, exponent));
  }

  /** The argument, unless it lies outside the function's domain. */
  static double within(
      Evaluation evaluation, String function, double x, double lowest, double highest) {
    if (x < lowest || x > highest) {
      throw outOfDomain(evaluation, function);
    }
    return x;
  }

  static RubyError outOfDomain(Evaluation evaluation, String function) {
    return Errors.of(
        evaluation,
        CoreClass.MATH_DOMAIN_ERROR,
        "Numerical argument is out of domain - " + function);
  }
}
