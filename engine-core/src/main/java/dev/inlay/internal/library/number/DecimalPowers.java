package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Powers, roots and logarithms of BigDecimals. Every digit given is right, also where CRuby's last
 * ones are not.
 */
@Builtins(CoreClass.BIG_DECIMAL)
final class DecimalPowers {
  private static final int GUARD_DIGITS = 24;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  private DecimalPowers() {}

  @Builtin("**")
  static RubyBigDecimal raise(Evaluation evaluation, RubyBigDecimal self, Object exponent) {
    return power(evaluation, self, exponent, null);
  }

  @Builtin("power")
  static RubyBigDecimal power(
      Evaluation evaluation, RubyBigDecimal self, Object given, @Nullable Object precision) {
    int digits =
        precision == null || precision == Nil.NIL
            ? 0
            : DecimalCreation.checkPrecision(evaluation, Coerce.toInt(evaluation, precision));
    int own = self.wordDigits(evaluation);
    RubyBigDecimal exponent =
        DecimalCreation.ofNumber(
            evaluation,
            given,
            given instanceof RubyRational ? Math.max(digits, 2 * own) + GUARD_DIGITS : 0);
    if (exponent == null) {
      throw Errors.type(
          evaluation,
          "wrong argument type "
              + Errors.className(evaluation, given)
              + " (expected scalar Numeric)");
    }
    BigDecimal times = exponent.finite(evaluation);
    boolean whole = exponent.stripped(evaluation).scale() <= 0;
    if (times.signum() == 0 && !self.isNan()) {
      return RubyBigDecimal.of(evaluation, BigDecimal.ONE);
    } else if (times.compareTo(BigDecimal.ONE) == 0) {
      return self;
    } else if (whole) {
      return wholePower(
          evaluation, self, Values.big(DecimalConversions.toInteger(evaluation, exponent)), digits);
    } else if (!self.hasDigits()) {
      return RubyBigDecimal.special(evaluation, Math.pow(self.sign(), times.signum() * 0.5));
    }
    int kept =
        digits > 0
            ? digits
            : own
                + (given instanceof Double
                    ? DecimalCreation.FLOAT_DIGITS
                    : given instanceof RubyRational ? own : exponent.wordDigits(evaluation));
    MathContext context = working(evaluation, kept);
    return exponential(
        evaluation, logarithm(evaluation, self.value(), context).multiply(times, context), kept);
  }

  private static RubyBigDecimal wholePower(
      Evaluation evaluation, RubyBigDecimal self, BigInteger exponent, int digits) {
    double sign = Math.pow(self.sign(), exponent.signum() * (exponent.testBit(0) ? 1 : 2));
    BigDecimal base = self.stripped(evaluation);
    int size = base.abs().compareTo(BigDecimal.ONE);
    if (!self.hasDigits()) {
      return RubyBigDecimal.special(evaluation, sign);
    } else if (size == 0) {
      return RubyBigDecimal.of(evaluation, BigDecimal.valueOf((long) sign));
    } else if (Math.abs(exponent.doubleValue()) * Math.max(Math.abs(base.scale()), 1)
        > RubyBigDecimal.MAX_EXPONENT) {
      return RubyBigDecimal.special(
          evaluation, sign * (size == exponent.signum() ? Double.POSITIVE_INFINITY : 0));
    }
    int times = exponent.abs().intValue();
    RubyBigDecimal.charge(
        evaluation, (base.unscaledValue().abs().bitLength() - 1L) * times * 3 / 10);
    BigDecimal power =
        new BigDecimal(
            BigMath.power(evaluation, base.unscaledValue(), times), base.scale() * times);
    if (exponent.signum() < 0) {
      long room =
          (self.wordDigits(evaluation) / RubyBigDecimal.WORD_DIGITS * 10L * (times + 1) - 1)
                  / RubyBigDecimal.WORD_DIGITS
              + 1;
      RubyBigDecimal.charge(evaluation, room * RubyBigDecimal.WORD_DIGITS);
      int leading =
          -Math.floorDiv(power.precision() - power.scale() - 1, RubyBigDecimal.WORD_DIGITS);
      power =
          BigDecimal.ONE.divide(
              power, (int) (room - leading) * RubyBigDecimal.WORD_DIGITS, RoundingMode.DOWN);
    }
    DecimalModes.Mode mode = DecimalModes.current(evaluation);
    BigDecimal rounded =
        digits > 0 && power.scale() > digits
            ? DecimalArithmetic.toPlaces(
                    evaluation, RubyBigDecimal.of(evaluation, power), digits, mode.rounding())
                .value()
            : mode.round(power, 0);
    return RubyBigDecimal.signed(evaluation, DecimalArithmetic.tidy(evaluation, rounded), sign);
  }

  @Builtin("sqrt")
  static RubyBigDecimal squareRoot(Evaluation evaluation, RubyBigDecimal self, int digits) {
    DecimalCreation.checkPrecision(evaluation, digits);
    if (self.isNan() || self.sign() < 0) {
      throw Errors.of(
          evaluation,
          CoreClass.FLOAT_DOMAIN_ERROR,
          self.isNan() ? "sqrt of 'NaN'(Not a Number)" : "sqrt of negative value");
    }
    return self.hasDigits()
        ? RubyBigDecimal.of(
            evaluation,
            DecimalArithmetic.tidy(
                evaluation,
                root(
                    evaluation,
                    self.value(),
                    working(evaluation, Math.max(digits, self.value().precision())))))
        : self;
  }

  private static BigDecimal root(Evaluation evaluation, BigDecimal value, MathContext context) {
    int added = Math.max(2 * context.getPrecision() - value.precision(), 0);
    added += (value.scale() + added) & 1;
    BigInteger square =
        BigMath.multiply(evaluation, value.unscaledValue(), BigMath.powerOfTen(evaluation, added));
    return new BigDecimal(BigMath.squareRoot(evaluation, square), (value.scale() + added) / 2);
  }

  @Builtin(value = "log", singleton = true, on = CoreClass.BIG_MATH)
  static RubyBigDecimal log(Evaluation evaluation, Object self, Object value, int digits) {
    RubyBigDecimal x = argument(evaluation, value, digits, "log");
    if (x.isNan() || x.sign() == Double.POSITIVE_INFINITY) {
      return x;
    }
    return RubyBigDecimal.of(
        evaluation,
        logarithm(evaluation, x.value(), working(evaluation, digits))
            .round(new MathContext(digits + DecimalCreation.FLOAT_DIGITS)));
  }

  @Builtin(value = "exp", singleton = true, on = CoreClass.BIG_MATH)
  static RubyBigDecimal exp(Evaluation evaluation, Object self, Object value, int digits) {
    RubyBigDecimal x = argument(evaluation, value, digits, "exp");
    return x.isFinite()
        ? exponential(evaluation, x.value(), digits)
        : RubyBigDecimal.special(evaluation, Math.exp(x.sign()));
  }

  private static RubyBigDecimal argument(
      Evaluation evaluation, Object value, int digits, String function) {
    if (digits <= 0) {
      throw Errors.argument(evaluation, "Zero or negative precision for exponential");
    }
    RubyBigDecimal x =
        DecimalCreation.ofNumber(evaluation, value, value instanceof Double ? 0 : digits);
    if (x == null) {
      throw Errors.argument(
          evaluation,
          Values.inspect(evaluation, value)
              + " can't be coerced into BigDecimal for BigMath."
              + function);
    }
    return x;
  }

  private static MathContext working(Evaluation evaluation, int digits) {
    RubyBigDecimal.charge(evaluation, 2L * digits);
    return new MathContext(digits + GUARD_DIGITS);
  }

  /** Takes roots until it is close to one, where the series of {@code 2 atanh} is short. */
  private static BigDecimal logarithm(
      Evaluation evaluation, BigDecimal value, MathContext context) {
    if (value.signum() <= 0) {
      throw Errors.of(evaluation, CoreClass.MATH_DOMAIN_ERROR, "Zero or negative argument for log");
    } else if (Math.abs(value.doubleValue() - 1) > 0.01) {
      return logarithm(evaluation, root(evaluation, value, context), context).multiply(TWO);
    }
    BigDecimal ratio =
        DecimalDivision.divideToDigits(
            value.subtract(BigDecimal.ONE), value.add(BigDecimal.ONE), context);
    BigDecimal square = ratio.multiply(ratio, context);
    BigDecimal power = ratio;
    BigDecimal sum = BigDecimal.ZERO;
    for (int odd = 1; matters(evaluation, power, ratio, context); odd += 2) {
      sum =
          sum.add(DecimalDivision.divideToDigits(power, BigDecimal.valueOf(odd), context), context);
      power = power.multiply(square, context);
    }
    return sum.multiply(TWO);
  }

  /** Halves until Taylor's series is short, and squares the sum as often. */
  private static RubyBigDecimal exponential(Evaluation evaluation, BigDecimal value, int digits) {
    if (Math.abs(value.doubleValue()) > RubyBigDecimal.MAX_EXPONENT) {
      return RubyBigDecimal.special(evaluation, value.signum() > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    MathContext context = working(evaluation, digits);
    int halvings = Math.max(Math.getExponent(value.doubleValue()) + 4, 0);
    BigDecimal small = DecimalDivision.divideToDigits(value, TWO.pow(halvings), context);
    BigDecimal term = small;
    BigDecimal sum = BigDecimal.ONE;
    for (int next = 2; matters(evaluation, term, sum, context); next++) {
      sum = sum.add(term, context);
      term =
          DecimalDivision.divideToDigits(term.multiply(small), BigDecimal.valueOf(next), context);
    }
    for (; halvings > 0; halvings--) {
      RubyBigDecimal.charge(evaluation, context.getPrecision());
      sum = sum.multiply(sum, context);
    }
    return RubyBigDecimal.of(
        evaluation, DecimalArithmetic.tidy(evaluation, sum.round(new MathContext(digits))));
  }

  /** Whether a term still changes a sum. Each turn of a series is charged here. */
  private static boolean matters(
      Evaluation evaluation, BigDecimal term, BigDecimal sum, MathContext context) {
    RubyBigDecimal.charge(evaluation, context.getPrecision());
    return term.signum() != 0
        && (long) term.precision() - term.scale()
            > (long) sum.precision() - sum.scale() - context.getPrecision();
  }
}
