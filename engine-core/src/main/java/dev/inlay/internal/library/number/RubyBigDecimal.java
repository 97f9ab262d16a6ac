package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A BigDecimal: Java's, or one of the values that Java's lacks. Ruby does not tell 1.5 from 1.50,
 * but the scale is kept for the host.
 *
 * <p>The {@link #sign} of NaN, the infinities and the two zeros is that very float, so float
 * arithmetic on the signs settles every special case.
 */
public final class RubyBigDecimal extends RubyObject {
  /**
   * The JDK's operations cannot be stopped. At this length each takes some tens of milliseconds.
   */
  private static final int MAX_DIGITS = 100_000;

  /** Beyond this power of ten lie infinity and zero. Two such scales still add up within an int. */
  static final int MAX_EXPONENT = 1_000_000_000;

  /** CRuby keeps digits in words of nine, and its precisions count in those. */
  static final int WORD_DIGITS = 9;

  private final BigDecimal value;
  private final double sign;

  private RubyBigDecimal(RubyClass type, BigDecimal value, double sign) {
    super(type);
    this.value = value;
    this.sign = sign;
    freeze();
  }

  /** Whether {@link #of} would make an infinity or a zero of it. */
  public static boolean isOutOfRange(BigDecimal value) {
    return Math.abs((long) value.scale()) > MAX_EXPONENT;
  }

  public static RubyBigDecimal of(Evaluation evaluation, BigDecimal value) {
    if (isOutOfRange(value)) {
      return special(
          evaluation,
          value.signum()
              * (value.scale() < 0 && value.signum() != 0 ? Double.POSITIVE_INFINITY : 0.0));
    }
    int bits = value.unscaledValue().bitLength();
    charge(evaluation, bits * 3L / 10);
    return evaluation
        .budget()
        .track(
            new RubyBigDecimal(
                evaluation.realm().type(CoreClass.BIG_DECIMAL), value, value.signum()),
            96L + bits / 8);
  }

  /**
   * NaN, an infinity or a zero. It raises if the script has asked for that with {@code
   * BigDecimal.mode}.
   */
  static RubyBigDecimal special(Evaluation evaluation, double sign) {
    RubyBigDecimal special =
        new RubyBigDecimal(evaluation.realm().type(CoreClass.BIG_DECIMAL), BigDecimal.ZERO, sign);
    if (DecimalModes.current(evaluation).raisesFor(sign)) {
      special.finite(evaluation);
    }
    return evaluation.budget().track(special, 48);
  }

  /** A result that has the sign given even if it is zero. */
  static RubyBigDecimal signed(Evaluation evaluation, BigDecimal value, double sign) {
    return value.signum() == 0 && sign < 0 ? special(evaluation, -0.0) : of(evaluation, value);
  }

  /** Charges an operation on this many digits. */
  static void charge(Evaluation evaluation, long digits) {
    if (digits > MAX_DIGITS) {
      throw Errors.range(
          evaluation, "a BigDecimal cannot have more than " + MAX_DIGITS + " digits");
    }
    evaluation.budget().work((long) (digits * Math.sqrt((double) digits)) >> 6);
  }

  /** The value, or null for NaN and the infinities. */
  public @Nullable BigDecimal toJava() {
    return isFinite() ? value : null;
  }

  /** Zero, unless it is finite. */
  BigDecimal value() {
    return value;
  }

  BigDecimal finite(Evaluation evaluation) {
    if (!isFinite()) {
      throw Errors.of(
          evaluation,
          CoreClass.FLOAT_DOMAIN_ERROR,
          "Computation results in '" + sign + (isNan() ? "' (Not a Number)" : "'"));
    }
    return value;
  }

  double sign() {
    return sign;
  }

  boolean isNan() {
    return Double.isNaN(sign);
  }

  boolean isFinite() {
    return Double.isFinite(sign);
  }

  /** Whether it is finite and not zero. */
  boolean hasDigits() {
    return value.signum() != 0;
  }

  /** The power of ten that leaves a fraction from a tenth up to one. */
  int exponent() {
    return hasDigits() ? value.precision() - value.scale() : 0;
  }

  /** The value without zeros at the end of its digits. */
  BigDecimal stripped(Evaluation evaluation) {
    return strip(evaluation, value);
  }

  /** By halves, since the JDK drops one zero at a time. */
  static BigDecimal strip(Evaluation evaluation, BigDecimal value) {
    BigDecimal rest = value;
    for (int zeros = Integer.highestOneBit(Math.max(value.unscaledValue().getLowestSetBit(), 0));
        zeros > 8;
        zeros /= 2) {
      BigInteger[] parts =
          BigMath.floorDivide(
              evaluation, rest.unscaledValue(), BigMath.powerOfTen(evaluation, zeros));
      rest = parts[1].signum() == 0 ? new BigDecimal(parts[0], rest.scale() - zeros) : rest;
    }
    return rest.stripTrailingZeros();
  }

  /** The digits that it takes to write it out, apart from a lone zero before the point. */
  int precision(Evaluation evaluation) {
    BigDecimal digits = stripped(evaluation);
    return hasDigits() ? Math.max(digits.precision(), Math.max(exponent(), digits.scale())) : 0;
  }

  /** The words before the point. */
  int wordExponent() {
    return -Math.floorDiv(-exponent(), WORD_DIGITS);
  }

  /** How many digits its words have room for. */
  int wordDigits(Evaluation evaluation) {
    return WORD_DIGITS
        * Math.max(wordExponent() - Math.floorDiv(-stripped(evaluation).scale(), WORD_DIGITS), 1);
  }
}
