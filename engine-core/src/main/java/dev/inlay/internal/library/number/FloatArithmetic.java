package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Float's operators and tests. Its comparisons are in {@link IntegerComparing}. */
@Builtins(CoreClass.FLOAT)
final class FloatArithmetic {
  private FloatArithmetic() {}

  @Builtin("+")
  static Object add(Evaluation evaluation, double self, Object other) {
    return IntegerComparing.isPlain(other)
        ? self + real(other)
        : Operands.apply(evaluation, self, "+", other);
  }

  @Builtin("-")
  static Object subtract(Evaluation evaluation, double self, Object other) {
    return IntegerComparing.isPlain(other)
        ? self - real(other)
        : Operands.apply(evaluation, self, "-", other);
  }

  @Builtin("*")
  static Object multiply(Evaluation evaluation, double self, Object other) {
    return IntegerComparing.isPlain(other)
        ? self * real(other)
        : Operands.apply(evaluation, self, "*", other);
  }

  @Builtin("/")
  static Object divide(Evaluation evaluation, double self, Object other) {
    return IntegerComparing.isPlain(other)
        ? self / real(other)
        : Operands.apply(evaluation, self, "/", other);
  }

  @Builtin({"quo", "fdiv"})
  static Object quotient(Evaluation evaluation, Object self, Object other) {
    return evaluation.call(self, "/", other);
  }

  @Builtin({"%", "modulo"})
  static Object modulo(Evaluation evaluation, double self, Object other) {
    return IntegerComparing.isPlain(other)
        ? floorModulo(evaluation, self, real(other))
        : Operands.apply(evaluation, self, "%", other);
  }

  static double floorModulo(Evaluation evaluation, double dividend, double divisor) {
    if (divisor == 0) {
      throw Errors.zeroDivision(evaluation);
    }
    double rest = dividend % divisor;
    return divisor * rest < 0 ? rest + divisor : rest;
  }

  @Builtin("divmod")
  static Object quotientAndModulo(Evaluation evaluation, double self, Object other) {
    if (!IntegerComparing.isPlain(other)) {
      return Operands.apply(evaluation, self, "divmod", other);
    }
    double divisor = real(other);
    double modulo = floorModulo(evaluation, self, divisor);
    double rest = self % divisor;
    double quotient =
        Double.isInfinite(self) && Double.isFinite(divisor)
            ? self
            : Math.rint((self - rest) / divisor) - (divisor * rest < 0 ? 1 : 0);
    return RubyArray.of(evaluation, FloatConversions.toInteger(evaluation, quotient), modulo);
  }

  @Builtin("**")
  static Object power(Evaluation evaluation, double self, Object other) {
    if (!IntegerComparing.isPlain(other)) {
      return Operands.apply(evaluation, self, "**", other);
    }
    double exponent = real(other);
    if (self < 0 && Math.abs(exponent % 1) > 0) {
      throw Operands.complexResult(evaluation);
    }
    return self == 1 || (self == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(self, exponent);
  }

  private static double real(Object plain) {
    return plain instanceof Double real ? real : ((Number) plain).doubleValue();
  }

  @Builtin("-@")
  static double negate(double self) {
    return -self;
  }

  @Builtin({"abs", "magnitude"})
  static double abs(double self) {
    return Math.abs(self);
  }

  @Builtin("next_float")
  static double next(double self) {
    return Math.nextUp(self);
  }

  @Builtin("prev_float")
  static double previous(double self) {
    return Math.nextDown(self);
  }

  @Builtin("eql?")
  static boolean isSame(double self, Object other) {
    return other instanceof Double real && self == real;
  }

  @Builtin("zero?")
  static boolean isZero(double self) {
    return self == 0;
  }

  @Builtin("positive?")
  static boolean isPositive(double self) {
    return self > 0;
  }

  @Builtin("negative?")
  static boolean isNegative(double self) {
    return self < 0;
  }

  @Builtin("nan?")
  static boolean isNan(double self) {
    return Double.isNaN(self);
  }

  @Builtin("finite?")
  static boolean isFinite(double self) {
    return Double.isFinite(self);
  }

  @Builtin("infinite?")
  static @Nullable Long infiniteSign(double self) {
    return Double.isInfinite(self) ? Values.integer(self > 0 ? 1 : -1) : null;
  }
}
