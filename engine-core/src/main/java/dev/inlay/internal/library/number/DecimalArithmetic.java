package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyHash;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Adding, multiplying, comparing and rounding BigDecimals. */
@Builtins(CoreClass.BIG_DECIMAL)
final class DecimalArithmetic {
  /** A product longer than this drops the zeros at its end, or they would pile up. */
  private static final int UNTIDY_DIGITS = 40;

  private DecimalArithmetic() {}

  /**
   * Without zeros at the end of its fraction, but with those of a whole number of everyday size.
   */
  static BigDecimal tidy(Evaluation evaluation, BigDecimal value) {
    BigDecimal stripped = RubyBigDecimal.strip(evaluation, value);
    return stripped.scale() < 0 && stripped.scale() > -UNTIDY_DIGITS
        ? stripped.setScale(0)
        : stripped;
  }

  @Builtin("+")
  static Object plus(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return add(evaluation, self, operand, 0);
  }

  @Builtin("add")
  static Object add(Evaluation evaluation, RubyBigDecimal self, Object operand, int digits) {
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    return other == null
        ? Operands.apply(evaluation, self, "+", operand)
        : sum(evaluation, self, other, digits);
  }

  @Builtin("-")
  static Object minus(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return subtract(evaluation, self, operand, 0);
  }

  @Builtin("sub")
  static Object subtract(Evaluation evaluation, RubyBigDecimal self, Object operand, int digits) {
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    return other == null
        ? Operands.apply(evaluation, self, "-", operand)
        : sum(evaluation, self, negate(evaluation, other), digits);
  }

  private static RubyBigDecimal sum(
      Evaluation evaluation, RubyBigDecimal left, RubyBigDecimal right, int digits) {
    DecimalCreation.checkPrecision(evaluation, digits);
    if (!left.isFinite() || !right.isFinite() || (left.sign() == 0 && right.sign() == 0)) {
      return RubyBigDecimal.special(evaluation, left.sign() + right.sign());
    }
    chargeAligning(evaluation, left, right);
    return RubyBigDecimal.of(
        evaluation,
        DecimalModes.current(evaluation).round(left.value().add(right.value()), digits));
  }

  /** Charges for writing the two below each other. */
  static void chargeAligning(Evaluation evaluation, RubyBigDecimal left, RubyBigDecimal right) {
    RubyBigDecimal.charge(
        evaluation,
        (long) Math.max(left.exponent(), right.exponent())
            + Math.max(left.value().scale(), right.value().scale()));
  }

  @Builtin("*")
  static Object times(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return multiply(evaluation, self, operand, 0);
  }

  @Builtin("mult")
  static Object multiply(Evaluation evaluation, RubyBigDecimal self, Object operand, int digits) {
    DecimalCreation.checkPrecision(evaluation, digits);
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    if (other == null) {
      return Operands.apply(evaluation, self, "*", operand);
    } else if (!self.hasDigits() || !other.hasDigits()) {
      return RubyBigDecimal.special(evaluation, self.sign() * other.sign());
    }
    int length = self.value().precision() + other.value().precision();
    RubyBigDecimal.charge(evaluation, length);
    BigDecimal product =
        DecimalModes.current(evaluation).round(self.value().multiply(other.value()), digits);
    return RubyBigDecimal.of(
        evaluation, length > UNTIDY_DIGITS ? tidy(evaluation, product) : product);
  }

  @Builtin("-@")
  static RubyBigDecimal negate(Evaluation evaluation, RubyBigDecimal self) {
    return self.hasDigits()
        ? RubyBigDecimal.of(evaluation, self.value().negate())
        : RubyBigDecimal.special(evaluation, -self.sign());
  }

  @Builtin("abs")
  static RubyBigDecimal abs(Evaluation evaluation, RubyBigDecimal self) {
    return DecimalConversions.sign(self) < 0 ? negate(evaluation, self) : self;
  }

  /** A number with the sign of the difference; NaN if they have no order. */
  private static double order(Evaluation evaluation, RubyBigDecimal left, RubyBigDecimal right) {
    RubyBigDecimal.charge(
        evaluation, Math.max(left.value().precision(), right.value().precision()));
    return left.sign() == right.sign()
        ? left.value().compareTo(right.value())
        : left.sign() - right.sign();
  }

  @Builtin("<=>")
  static Object compare(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    return other == null
        ? Operands.compare(evaluation, self, operand)
        : IntegerComparing.compare(evaluation, order(evaluation, self, other), 0L);
  }

  @Builtin({"==", "===", "eql?"})
  static boolean equal(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return compare(evaluation, self, operand).equals(0L);
  }

  @Builtin("<")
  static Object less(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return relate(evaluation, self, "<", operand, order -> order < 0);
  }

  @Builtin("<=")
  static Object atMost(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return relate(evaluation, self, "<=", operand, order -> order <= 0);
  }

  @Builtin(">")
  static Object greater(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return relate(evaluation, self, ">", operand, order -> order > 0);
  }

  @Builtin(">=")
  static Object atLeast(Evaluation evaluation, RubyBigDecimal self, Object operand) {
    return relate(evaluation, self, ">=", operand, order -> order >= 0);
  }

  private static Object relate(
      Evaluation evaluation,
      RubyBigDecimal self,
      String operator,
      Object operand,
      DoublePredicate holds) {
    RubyBigDecimal other = DecimalCreation.operand(evaluation, self, operand);
    return other == null
        ? Operands.relate(evaluation, self, operator, operand)
        : holds.test(order(evaluation, self, other));
  }

  @Builtin("round")
  static Object round(
      Evaluation evaluation, RubyBigDecimal self, @Nullable Object given, @Nullable Object mode) {
    if (given instanceof RubyHash && mode == null) {
      return toPlaces(evaluation, self, 0, DecimalModes.rounding(evaluation, given));
    }
    int places = given == null ? 0 : Coerce.toInt(evaluation, given);
    RubyBigDecimal rounded =
        toPlaces(
            evaluation,
            self,
            places,
            mode == null
                ? DecimalModes.current(evaluation).rounding()
                : DecimalModes.rounding(evaluation, mode));
    return places < 1 && mode == null ? DecimalConversions.toInteger(evaluation, rounded) : rounded;
  }

  @Builtin("floor")
  static Object floor(Evaluation evaluation, RubyBigDecimal self, @Nullable Integer places) {
    return toPlacesOrInteger(evaluation, self, places, RoundingMode.FLOOR);
  }

  @Builtin("ceil")
  static Object ceiling(Evaluation evaluation, RubyBigDecimal self, @Nullable Integer places) {
    return toPlacesOrInteger(evaluation, self, places, RoundingMode.CEILING);
  }

  @Builtin("truncate")
  static Object truncate(Evaluation evaluation, RubyBigDecimal self, @Nullable Integer places) {
    return toPlacesOrInteger(evaluation, self, places, RoundingMode.DOWN);
  }

  @Builtin("fix")
  static RubyBigDecimal wholePart(Evaluation evaluation, RubyBigDecimal self) {
    return toPlaces(evaluation, self, 0, RoundingMode.DOWN);
  }

  @Builtin("frac")
  static RubyBigDecimal fractionalPart(Evaluation evaluation, RubyBigDecimal self) {
    return !self.hasDigits() || self.exponent() <= 0
        ? self
        : RubyBigDecimal.signed(
            evaluation, self.value().subtract(wholePart(evaluation, self).value()), self.sign());
  }

  private static Object toPlacesOrInteger(
      Evaluation evaluation, RubyBigDecimal self, @Nullable Integer places, RoundingMode mode) {
    return places == null
        ? DecimalConversions.toInteger(evaluation, toPlaces(evaluation, self, 0, mode))
        : toPlaces(evaluation, self, places, mode);
  }

  static RubyBigDecimal toPlaces(
      Evaluation evaluation, RubyBigDecimal self, int places, RoundingMode mode) {
    if (!self.hasDigits() || self.value().scale() <= places) {
      return self;
    }
    // All that lies far below the last place rounds alike, and the JDK would work out how far.
    int scale = Math.max(places, -RubyBigDecimal.MAX_EXPONENT);
    BigDecimal value =
        self.exponent() + scale < 0
            ? BigDecimal.valueOf(self.value().signum(), scale + 2)
            : self.value();
    RubyBigDecimal.charge(evaluation, value.precision());
    return RubyBigDecimal.signed(evaluation, value.setScale(scale, mode), self.sign());
  }
}
