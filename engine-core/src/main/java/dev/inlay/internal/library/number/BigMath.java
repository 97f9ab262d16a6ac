package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * Arithmetic on {@code BigInteger} that charges the budget first. The JDK's own operations cannot
 * be stopped, so a huge one is cut into pieces that each take a few milliseconds.
 */
public final class BigMath {
  private static final int PIECE_BITS = 1 << 18;
  private static final int SCHOOLBOOK_BITS = 1 << 10;

  /** The size of a piece, for algorithms that are quadratic or worse in the JDK. */
  private static final int SLOW_PIECE_BITS = 1 << 13;

  private static final long MAX_BITS = Integer.MAX_VALUE - 64;

  private BigMath() {}

  /** Charges the making of a number with this many bits. */
  static void allocate(Evaluation evaluation, long bits) {
    evaluation.budget().reserve(Math.min(bits, MAX_BITS) >> 3);
    if (bits > MAX_BITS) {
      throw Errors.range(evaluation, "bignum too big");
    }
    evaluation.budget().work(bits >> 8);
  }

  public static BigInteger multiply(Evaluation evaluation, BigInteger left, BigInteger right) {
    int longer = Math.max(left.bitLength(), right.bitLength());
    int shorter = Math.min(left.bitLength(), right.bitLength());
    allocate(evaluation, (long) longer + shorter);
    if (isPiece(longer, shorter)) {
      chargeProduct(evaluation, longer, shorter);
      return left.multiply(right);
    }
    int half = longer / 2;
    BigInteger leftHigh = left.shiftRight(half);
    BigInteger leftLow = lowBits(left, half);
    BigInteger rightHigh = right.shiftRight(half);
    BigInteger rightLow = lowBits(right, half);
    BigInteger high = multiply(evaluation, leftHigh, rightHigh);
    BigInteger low = multiply(evaluation, leftLow, rightLow);
    BigInteger middle =
        multiply(evaluation, leftHigh.add(leftLow), rightHigh.add(rightLow))
            .subtract(high)
            .subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  /** Beyond the schoolbook sizes, the JDK is slow on operands of very different lengths. */
  private static boolean isPiece(long bits, long otherBits) {
    return bits * otherBits <= (long) PIECE_BITS * PIECE_BITS
        && (Math.min(bits, otherBits) <= SCHOOLBOOK_BITS
            || Math.max(bits, otherBits) <= 2 * PIECE_BITS);
  }

  private static void chargeProduct(Evaluation evaluation, long bits, long otherBits) {
    evaluation
        .budget()
        .work(
            (long)
                ((Math.max(bits, otherBits) >> 6) * Math.sqrt(Math.min(bits, otherBits) / 64.0)));
  }

  /** What a shift to the right drops, with the sign that makes the two parts add up. */
  private static BigInteger lowBits(BigInteger value, int count) {
    return value.subtract(value.shiftRight(count).shiftLeft(count));
  }

  /** The quotient, rounded down, and the remainder, which has the divisor's sign. */
  static BigInteger[] floorDivide(Evaluation evaluation, BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw Errors.zeroDivision(evaluation);
    }
    BigInteger[] parts = divideMagnitudes(evaluation, dividend.abs(), divisor.abs());
    if (dividend.signum() != divisor.signum()) {
      boolean exact = parts[1].signum() == 0;
      parts[0] = exact ? parts[0].negate() : parts[0].not();
      parts[1] = exact ? parts[1] : divisor.abs().subtract(parts[1]);
    }
    parts[1] = divisor.signum() < 0 ? parts[1].negate() : parts[1];
    return parts;
  }

  static BigInteger quotient(Evaluation evaluation, BigInteger dividend, BigInteger divisor) {
    return floorDivide(evaluation, dividend, divisor)[0];
  }

  static BigInteger modulo(Evaluation evaluation, BigInteger dividend, BigInteger divisor) {
    return floorDivide(evaluation, dividend, divisor)[1];
  }

  private static BigInteger[] divideMagnitudes(
      Evaluation evaluation, BigInteger dividend, BigInteger divisor) {
    int divisorBits = divisor.bitLength();
    int quotientBits = Math.max(dividend.bitLength() - divisorBits, 0);
    allocate(evaluation, dividend.bitLength());
    if (isPiece(divisorBits, quotientBits)) {
      chargeProduct(evaluation, divisorBits, quotientBits);
      return dividend.divideAndRemainder(divisor);
    }
    int ignored = divisorBits - quotientBits - Long.SIZE;
    if (ignored > 0) {
      // The divisor's leading bits alone give a quotient that is at most one too large.
      BigInteger guess =
          divideMagnitudes(evaluation, dividend.shiftRight(ignored), divisor.shiftRight(ignored))[
              0];
      BigInteger rest = dividend.subtract(multiply(evaluation, guess, divisor));
      return rest.signum() < 0
          ? new BigInteger[] {guess.subtract(BigInteger.ONE), rest.add(divisor)}
          : new BigInteger[] {guess, rest};
    }
    int half = quotientBits / 2;
    BigInteger[] high = divideMagnitudes(evaluation, dividend.shiftRight(half), divisor);
    BigInteger[] low =
        divideMagnitudes(evaluation, high[1].shiftLeft(half).add(lowBits(dividend, half)), divisor);
    return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
  }

  /** The quotient by a positive divisor, rounded in the way given. */
  static BigInteger divide(
      Evaluation evaluation, BigInteger dividend, BigInteger divisor, RoundingMode mode) {
    BigInteger[] parts = floorDivide(evaluation, dividend, divisor);
    if (parts[1].signum() == 0) {
      return parts[0];
    }
    int pastHalf = parts[1].shiftLeft(1).compareTo(divisor);
    boolean positive = dividend.signum() > 0;
    boolean up =
        switch (mode) {
          case FLOOR, UNNECESSARY -> false;
          case CEILING -> true;
          case DOWN -> !positive;
          case UP -> positive;
          case HALF_UP -> pastHalf > 0 || (pastHalf == 0 && positive);
          case HALF_DOWN -> pastHalf > 0 || (pastHalf == 0 && !positive);
          case HALF_EVEN -> pastHalf > 0 || (pastHalf == 0 && parts[0].testBit(0));
        };
    return up ? parts[0].add(BigInteger.ONE) : parts[0];
  }

  /** A power whose exponent is not negative. */
  public static BigInteger power(Evaluation evaluation, BigInteger base, long exponent) {
    int baseBits = base.abs().bitLength();
    if (baseBits <= 1) {
      return exponent == 0 ? BigInteger.ONE : exponent % 2 == 0 ? base.abs() : base;
    } else if (exponent > MAX_BITS / (baseBits - 1)) {
      throw Errors.argument(evaluation, "exponent is too large");
    }
    long bits = (baseBits - 1) * exponent;
    allocate(evaluation, bits);
    if (bits <= SLOW_PIECE_BITS || exponent == 1 || base.abs().bitCount() == 1) {
      return base.pow((int) exponent);
    }
    BigInteger root = power(evaluation, base, exponent / 2);
    BigInteger square = multiply(evaluation, root, root);
    return exponent % 2 == 0 ? square : multiply(evaluation, square, base);
  }

  static BigInteger powerOfTen(Evaluation evaluation, long exponent) {
    return power(evaluation, BigInteger.TEN, exponent);
  }

  /** A power modulo a positive number. */
  static BigInteger power(
      Evaluation evaluation, BigInteger base, BigInteger exponent, BigInteger modulus) {
    BigInteger factor = modulo(evaluation, base, modulus);
    if (Math.max(exponent.bitLength(), modulus.bitLength()) <= SLOW_PIECE_BITS / 2) {
      evaluation.budget().work((long) exponent.bitLength() * (1 + modulus.bitLength() / 64));
      return factor.modPow(exponent, modulus);
    }
    BigInteger result = BigInteger.ONE.mod(modulus);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      evaluation.budget().step();
      result = multiply(evaluation, result, result);
      result =
          modulo(
              evaluation,
              exponent.testBit(bit) ? multiply(evaluation, result, factor) : result,
              modulus);
    }
    return result;
  }

  static BigInteger gcd(Evaluation evaluation, BigInteger left, BigInteger right) {
    BigInteger larger = left.abs().max(right.abs());
    BigInteger smaller = left.abs().min(right.abs());
    while (larger.bitLength() > SLOW_PIECE_BITS && smaller.signum() != 0) {
      BigInteger rest = modulo(evaluation, larger, smaller);
      larger = smaller;
      smaller = rest;
    }
    evaluation.budget().work(smaller.bitLength());
    return larger.gcd(smaller);
  }

  /** The square root, rounded down, of a number that is not negative. */
  static BigInteger squareRoot(Evaluation evaluation, BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return value.sqrt();
    }
    // One step of Newton's from the root of the upper half ends at most one too high.
    int shift = (value.bitLength() - 1) / 4;
    BigInteger guess =
        squareRoot(evaluation, value.shiftRight(2 * shift)).add(BigInteger.ONE).shiftLeft(shift);
    BigInteger root = guess.add(quotient(evaluation, value, guess)).shiftRight(1);
    while (multiply(evaluation, root, root).compareTo(value) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  static String text(Evaluation evaluation, BigInteger value, int base) {
    if (value.bitLength() <= SLOW_PIECE_BITS) {
      evaluation.budget().work(value.bitLength() >> 2);
      return value.toString(base);
    }
    int half =
        evaluation.budget().allocateChars((long) (value.bitLength() * Math.log(2) / Math.log(base)))
            / 2;
    BigInteger[] parts =
        divideMagnitudes(
            evaluation, value.abs(), power(evaluation, BigInteger.valueOf(base), half));
    String low = text(evaluation, parts[1], base);
    return (value.signum() < 0 ? "-" : "")
        + text(evaluation, parts[0], base)
        + "0".repeat(half - low.length())
        + low;
  }

  /** The float nearest to a fraction, whose parts may be too large for floats themselves. */
  static double ratio(Evaluation evaluation, BigInteger numerator, BigInteger denominator) {
    if (Math.max(numerator.bitLength(), denominator.bitLength()) <= 53
        || numerator.signum() == 0
        || denominator.signum() == 0) {
      return denominator.signum() == 0
          ? numerator.signum() / 0.0
          : numerator.doubleValue() / denominator.doubleValue();
    }
    int shift = Long.SIZE - numerator.bitLength() + denominator.bitLength();
    BigInteger[] parts =
        divideMagnitudes(
            evaluation,
            numerator.abs().shiftLeft(Math.max(shift, 0)),
            denominator.abs().shiftLeft(Math.max(-shift, 0)));
    BigInteger sticky = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return numerator.signum() * denominator.signum() * Math.scalb(sticky.doubleValue(), -shift);
  }
}
