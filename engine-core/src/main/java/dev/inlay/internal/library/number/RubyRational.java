package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A Rational: a fraction in its lowest terms, with a positive denominator. */
public final class RubyRational extends RubyObject {
  private final BigInteger numerator;
  private final BigInteger denominator;

  private RubyRational(RubyClass type, BigInteger numerator, BigInteger denominator) {
    super(type);
    this.numerator = numerator;
    this.denominator = denominator;
    freeze();
  }

  public static RubyRational of(
      Evaluation evaluation, BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw Errors.zeroDivision(evaluation);
    } else if (Math.max(numerator.bitLength(), denominator.bitLength()) < Long.SIZE - 1) {
      long common =
          IntegerArithmetic.gcd(numerator.longValue(), denominator.longValue())
              * denominator.signum();
      return reduced(
          evaluation,
          BigInteger.valueOf(numerator.longValue() / common),
          BigInteger.valueOf(denominator.longValue() / common));
    }
    BigInteger gcd = BigMath.gcd(evaluation, numerator, denominator);
    BigInteger common = denominator.signum() < 0 ? gcd.negate() : gcd;
    return reduced(
        evaluation,
        BigMath.quotient(evaluation, numerator, common),
        BigMath.quotient(evaluation, denominator, common));
  }

  /** The exact value of a float. */
  public static RubyRational of(Evaluation evaluation, double value) {
    if (!Double.isFinite(value)) {
      throw Errors.floatDomain(evaluation, value);
    }
    int exponent = FloatConversions.binaryExponent(value) - 53;
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return of(
        evaluation,
        mantissa.shiftLeft(Math.max(exponent, 0)),
        BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
  }

  /** A fraction that is known to be in its lowest terms. */
  static RubyRational reduced(Evaluation evaluation, BigInteger numerator, BigInteger denominator) {
    RubyRational fraction =
        new RubyRational(evaluation.realm().type(CoreClass.RATIONAL), numerator, denominator);
    return evaluation
        .budget()
        .track(fraction, 160L + numerator.bitLength() / 8 + denominator.bitLength() / 8);
  }

  /** An Integer or a Rational as a Rational; null for anything else. */
  public static @Nullable RubyRational ofExact(Evaluation evaluation, Object value) {
    if (value instanceof RubyRational fraction) {
      return fraction;
    }
    return Values.isInteger(value) ? reduced(evaluation, Values.big(value), BigInteger.ONE) : null;
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public boolean isWhole() {
    return denominator.equals(BigInteger.ONE);
  }

  public double toDouble(Evaluation evaluation) {
    return BigMath.ratio(evaluation, numerator, denominator);
  }

  /** The digits times a power of ten. */
  public static RubyRational scaled(Evaluation evaluation, BigInteger digits, long exponent) {
    BigInteger unit =
        BigMath.powerOfTen(
            evaluation, digits.signum() == 0 ? 0 : Math.abs(Math.max(exponent, -Long.MAX_VALUE)));
    return exponent < 0
        ? of(evaluation, digits, unit)
        : reduced(evaluation, BigMath.multiply(evaluation, digits, unit), BigInteger.ONE);
  }

  public int signum() {
    return numerator.signum();
  }

  public RubyRational plus(Evaluation evaluation, RubyRational other) {
    return of(
        evaluation,
        cross(evaluation, other).add(other.cross(evaluation, this)),
        BigMath.multiply(evaluation, denominator, other.denominator));
  }

  public RubyRational minus(Evaluation evaluation, RubyRational other) {
    return plus(evaluation, other.negate(evaluation));
  }

  public RubyRational negate(Evaluation evaluation) {
    return reduced(evaluation, numerator.negate(), denominator);
  }

  public RubyRational times(Evaluation evaluation, RubyRational other) {
    return of(
        evaluation,
        BigMath.multiply(evaluation, numerator, other.numerator),
        BigMath.multiply(evaluation, denominator, other.denominator));
  }

  public RubyRational over(Evaluation evaluation, RubyRational other) {
    return times(evaluation, other.reciprocal(evaluation));
  }

  RubyRational reciprocal(Evaluation evaluation) {
    if (signum() == 0) {
      throw Errors.zeroDivision(evaluation);
    }
    return reduced(evaluation, signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  public int compare(Evaluation evaluation, RubyRational other) {
    return cross(evaluation, other).compareTo(other.cross(evaluation, this));
  }

  /** Its numerator over the product of both denominators. */
  private BigInteger cross(Evaluation evaluation, RubyRational other) {
    return BigMath.multiply(evaluation, numerator, other.denominator);
  }
}
