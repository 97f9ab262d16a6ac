package dev.inlay.internal.library.number;

import com.google.common.math.BigIntegerMath;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;

/** The error and gamma functions, which the JDK lacks. */
@Builtins(CoreClass.MATH)
final class SpecialFunctions {
  /**
   * The coefficients of Stirling's series, which is exact to a float from {@link #STIRLING_FROM}
   * on.
   */
  private static final double[] STIRLING = {
    1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156
  };

  private static final int STIRLING_FROM = 10;
  private static final int LARGEST_FACTORIAL = 170;

  private SpecialFunctions() {}

  @Builtin(value = "erf", function = true)
  static double erf(Object self, double x) {
    if (Math.abs(x) >= 1) {
      return Math.copySign(1 - erfc(self, Math.abs(x)), x);
    }
    double sum = 0;
    for (int term = 20; term > 0; term--) {
      sum = -x * x / term * (1.0 / (2 * term + 1) + sum);
    }
    return (x + x * sum) * 1.1283791670955126;
  }

  @Builtin(value = "erfc", function = true)
  static double erfc(Object self, double x) {
    if (x < 1) {
      return 1 - erf(self, x);
    }
    double fraction = x;
    for (int depth = 250; depth > 0; depth--) {
      fraction = x + depth / 2.0 / fraction;
    }
    return Math.exp(-x * x) / (fraction * Math.sqrt(Math.PI));
  }

  @Builtin(value = "gamma", function = true)
  static double gamma(Evaluation evaluation, Object self, double x) {
    if (x == 0) {
      return 1 / x;
    } else if (x < 0 && x == Math.floor(x)) {
      throw MathFunctions.outOfDomain(evaluation, "gamma");
    }
    return x < 0 ? Math.PI / (sinPi(x) * positiveGamma(1 - x)) : positiveGamma(x);
  }

  private static double positiveGamma(double x) {
    if (x > LARGEST_FACTORIAL + 2) {
      return Double.POSITIVE_INFINITY;
    } else if (x == Math.floor(x)) {
      return BigIntegerMath.factorial((int) x - 1).doubleValue();
    } else if (x < STIRLING_FROM) {
      return positiveGamma(x + 1) / x;
    }
    double root = Math.pow(x, (x - 0.5) / 2);
    return root * Math.exp(-x) * root * Math.sqrt(2 * Math.PI) * Math.exp(stirling(x));
  }

  @Builtin(value = "lgamma", function = true)
  static RubyArray logGamma(Evaluation evaluation, Object self, double x) {
    MathFunctions.within(evaluation, "lgamma", x, -Double.MAX_VALUE, Double.POSITIVE_INFINITY);
    if ((x <= 0 && x == Math.floor(x)) || Double.isInfinite(x)) {
      return RubyArray.of(
          evaluation, Double.POSITIVE_INFINITY, Double.compare(x, -0.0) == 0 ? -1L : 1L);
    }
    double log =
        x < 0
            ? Math.log(Math.PI / Math.abs(sinPi(x))) - positiveLogGamma(1 - x)
            : positiveLogGamma(x);
    return RubyArray.of(evaluation, log, x < 0 && sinPi(x) < 0 ? -1L : 1L);
  }

  private static double positiveLogGamma(double x) {
    return x <= LARGEST_FACTORIAL
        ? Math.log(positiveGamma(x))
        : (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + stirling(x);
  }

  private static double stirling(double x) {
    double sum = 0;
    for (int index = STIRLING.length - 1; index >= 0; index--) {
      sum = sum / (x * x) + STIRLING[index];
    }
    return sum / x;
  }

  private static double sinPi(double x) {
    double nearest = Math.rint(x);
    return Math.sin(Math.PI * (x - nearest)) * (nearest % 2 == 0 ? 1 : -1);
  }
}
