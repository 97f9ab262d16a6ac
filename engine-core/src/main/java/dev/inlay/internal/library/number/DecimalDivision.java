package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Dividing BigDecimals. */
@Builtins(CoreClass.BIG_DECIMAL)
final class DecimalDivision {
  private DecimalDivision() {}

  @Builtin("/")
  static Object divide(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return divideTo(evaluation, self, operand, 0);
  }

  @Builtin("quo")
  static Object divideTo(
      Evaluation evaluation, RubyBigDecimal self, Object operand, @Nullable Integer precision) {
    int digits = precision == null ? 0 : DecimalCreation.checkPrecision(evaluation, precision);
    RubyBigDecimal other =
        digits > 0 && operand instanceof RubyRational
            ? DecimalCreation.ofNumber(evaluation, operand, digits)
            : DecimalCreation.operand(evaluation, self, operand);
    return other == null
        ? Operands.apply(evaluation, self, "/", operand)
        : quotient(evaluation, self, other, digits);
  }

  /** The quotient to so many digits or, for zero, to as many as CRuby works out. */
  static RubyBigDecimal quotient(
      Evaluation evaluation, RubyBigDecimal dividend, RubyBigDecimal divisor, int digits) {
    DecimalModes.Mode mode = DecimalModes.current(evaluation);
    if (dividend.hasDigits()
        && divisor.sign() == 0
        && (mode.exceptions() & DecimalModes.ZERO_DIVIDE) != 0) {
      throw Errors.of(evaluation, CoreClass.FLOAT_DOMAIN_ERROR, "Divide by zero");
    } else if (!dividend.hasDigits() || !divisor.hasDigits()) {
      return RubyBigDecimal.special(evaluation, dividend.sign() / divisor.sign());
    }
    int kept = digits > 0 ? digits : mode.limit();
    long wanted =
        kept > 0
            ? kept
            : 2L
                * Math.max(
                    DecimalCreation.FLOAT_DIGITS,
                    Math.max(dividend.precision(evaluation), divisor.precision(evaluation)));
    RubyBigDecimal.charge(evaluation, wanted + divisor.value().precision());
    BigDecimal quotient;
    if (kept > 0) {
      quotient =
          divideToDigits(dividend.value(), divisor.value(), new MathContext(kept, mode.rounding()));
    } else {
      int words =
          (int) (wanted - 1) / RubyBigDecimal.WORD_DIGITS
              + 1
              - dividend.wordExponent()
              + divisor.wordExponent();
      quotient =
          dividend
              .value()
              .divide(divisor.value(), words * RubyBigDecimal.WORD_DIGITS, mode.rounding());
    }
    return RubyBigDecimal.of(evaluation, DecimalArithmetic.tidy(evaluation, quotient));
  }

  /** The JDK's own strips the zeros from an exact quotient one by one, which is quadratic. */
  static BigDecimal divideToDigits(BigDecimal dividend, BigDecimal divisor, MathContext context) {
    BigDecimal top = new BigDecimal(dividend.unscaledValue(), dividend.precision());
    BigDecimal bottom = new BigDecimal(divisor.unscaledValue(), divisor.precision());
    int places = context.getPrecision() - (top.abs().compareTo(bottom.abs()) < 0 ? 0 : 1);
    return top.divide(bottom, places, context.getRoundingMode())
        .scaleByPowerOfTen(
            (dividend.precision() - dividend.scale()) - (divisor.precision() - divisor.scale()));
  }

  @Builtin("div")
  static Object wholeQuotient(
      Evaluation evaluation, RubyBigDecimal self, Object operand, @Nullable Object precision) {
    if (precision != null && precision != Nil.NIL) {
      return divideTo(evaluation, self, operand, Coerce.toInt(evaluation, precision));
    }
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    return other == null
        ? Operands.apply(evaluation, self, "div", operand)
        : DecimalConversions.toInteger(evaluation, floorDivide(evaluation, self, other)[0]);
  }

  @Builtin({"%", "modulo"})
  static Object modulo(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    return other == null
        ? Operands.apply(evaluation, self, "%", operand)
        : floorDivide(evaluation, self, other)[1];
  }

  @Builtin("divmod")
  static Object quotientAndModulo(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    if (other == null) {
      return Operands.apply(evaluation, self, "divmod", operand);
    }
    RubyBigDecimal[] parts = floorDivide(evaluation, self, other);
    return RubyArray.of(evaluation, parts[0], parts[1]);
  }

  @Builtin("remainder")
  static Object remainder(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    if (other == null) {
      return Operands.apply(evaluation, self, "remainder", operand);
    } else if (!self.isFinite() || other.isNan() || other.sign() == 0) {
      return RubyBigDecimal.special(evaluation, Double.NaN);
    }
    return other.isFinite() && self.hasDigits()
        ? RubyBigDecimal.signed(
            evaluation, split(evaluation, self, other, RoundingMode.DOWN)[1].value(), self.sign())
        : self;
  }

  private static RubyBigDecimal[] floorDivide(
      Evaluation evaluation, RubyBigDecimal dividend, RubyBigDecimal divisor) {
    if (divisor.sign() == 0 && !dividend.isNan()) {
      throw Errors.zeroDivision(evaluation);
    } else if (!dividend.isFinite() || divisor.isNan()) {
      return new RubyBigDecimal[] {
        RubyBigDecimal.special(evaluation, dividend.sign() / divisor.sign()),
        RubyBigDecimal.special(evaluation, Double.NaN)
      };
    }
    return divisor.isFinite()
        ? split(evaluation, dividend, divisor, RoundingMode.FLOOR)
        : new RubyBigDecimal[] {RubyBigDecimal.special(evaluation, 0), dividend};
  }

  private static RubyBigDecimal[] split(
      Evaluation evaluation, RubyBigDecimal dividend, RubyBigDecimal divisor, RoundingMode mode) {
    DecimalArithmetic.chargeAligning(evaluation, dividend, divisor);
    BigDecimal quotient = dividend.value().divide(divisor.value(), 0, mode);
    return new RubyBigDecimal[] {
      RubyBigDecimal.of(evaluation, quotient),
      RubyBigDecimal.of(evaluation, dividend.value().subtract(quotient.multiply(divisor.value())))
    };
  }
}
