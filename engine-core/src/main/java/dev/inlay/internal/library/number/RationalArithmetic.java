package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;

/** Rational's operators, which are exact with Integers and Rationals. */
@Builtins(CoreClass.RATIONAL)
public final class RationalArithmetic {
  private RationalArithmetic() {}

  @Builtin("+")
  public static Object add(Evaluation evaluation, RubyRational self, Object operand) {
    RubyRational other = RubyRational.ofExact(evaluation, operand);
    return other == null ? inexact(evaluation, self, "+", operand) : self.plus(evaluation, other);
  }

  @Builtin("-")
  static Object subtract(Evaluation evaluation, RubyRational self, Object operand) {
    RubyRational other = RubyRational.ofExact(evaluation, operand);
    return other == null ? inexact(evaluation, self, "-", operand) : self.minus(evaluation, other);
  }

  @Builtin("*")
  static Object multiply(Evaluation evaluation, RubyRational self, Object operand) {
    RubyRational other = RubyRational.ofExact(evaluation, operand);
    return other == null ? inexact(evaluation, self, "*", operand) : self.times(evaluation, other);
  }

  @Builtin({"/", "quo"})
  static Object divide(Evaluation evaluation, RubyRational self, Object operand) {
    RubyRational other = RubyRational.ofExact(evaluation, operand);
    return other == null ? inexact(evaluation, self, "/", operand) : self.over(evaluation, other);
  }

  private static Object inexact(
      Evaluation evaluation, RubyRational self, String operator, Object operand) {
    return operand instanceof Double
        ? evaluation.call(self.toDouble(evaluation), operator, operand)
        : Operands.apply(evaluation, self, operator, operand);
  }

  @Builtin("fdiv")
  static double floatQuotient(Evaluation evaluation, RubyRational self, Object operand) {
    return Coerce.toDouble(
        evaluation,
        divide(evaluation, self, Values.equal(evaluation, 0L, operand) ? 0.0 : operand));
  }

  @Builtin("**")
  static Object power(Evaluation evaluation, RubyRational self, Object operand) {
    RubyRational exponent = RubyRational.ofExact(evaluation, operand);
    if (exponent == null) {
      return inexact(evaluation, self, "**", operand);
    } else if (!exponent.isWhole()
        && !(self.isWhole() && self.numerator().bitLength() <= 1 && self.signum() >= 0)) {
      return FloatArithmetic.power(
          evaluation, self.toDouble(evaluation), exponent.toDouble(evaluation));
    }
    long times = IntegerArithmetic.exponentOf(exponent.numerator());
    BigInteger numerator = BigMath.power(evaluation, self.numerator(), times);
    RubyRational result =
        RubyRational.reduced(
            evaluation, numerator, BigMath.power(evaluation, self.denominator(), times));
    return exponent.signum() < 0 ? result.reciprocal(evaluation) : result;
  }

  @Builtin("-@")
  static RubyRational negate(Evaluation evaluation, RubyRational self) {
    return self.negate(evaluation);
  }

  @Builtin({"abs", "magnitude"})
  static RubyRational abs(Evaluation evaluation, RubyRational self) {
    return self.signum() < 0 ? negate(evaluation, self) : self;
  }

  @Builtin("<=>")
  static Object compare(Evaluation evaluation, RubyRational self, Object operand) {
    RubyRational other = RubyRational.ofExact(evaluation, operand);
    if (other != null) {
      return Values.integer(self.compare(evaluation, other));
    }
    return operand instanceof Double
        ? IntegerComparing.compare(evaluation, self.toDouble(evaluation), operand)
        : Operands.compare(evaluation, self, operand);
  }

  @Builtin("==")
  static boolean equal(Evaluation evaluation, RubyRational self, Object operand) {
    return (IntegerComparing.isPlain(operand) || operand instanceof RubyRational)
        ? compare(evaluation, self, operand).equals(0L)
        : Operands.equal(evaluation, self, operand);
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyRational self) {
    return HashCodes.combine(
        evaluation, HashCodes.combine(evaluation, 0, self.numerator()), self.denominator());
  }

  @Builtin("positive?")
  static boolean isPositive(RubyRational self) {
    return self.signum() > 0;
  }

  @Builtin("negative?")
  static boolean isNegative(RubyRational self) {
    return self.signum() < 0;
  }

  @Builtin("coerce")
  static RubyArray coerce(Evaluation evaluation, RubyRational self, Object operand) {
    RubyRational other = RubyRational.ofExact(evaluation, operand);
    if (other != null) {
      return RubyArray.of(evaluation, other, self);
    } else if (operand instanceof Double) {
      return RubyArray.of(evaluation, operand, self.toDouble(evaluation));
    }
    throw Errors.type(
        evaluation, Errors.className(evaluation, operand) + " can't be coerced into Rational");
  }
}
