package dev.inlay.internal.runtime;

/**
 * Ruby's operators on Integers that fit a {@code long}, each with the test of whether its result
 * does.
 */
public final class SmallIntegers {
  private SmallIntegers() {}

  public static boolean canAdd(long x, long y) {
    return ((x ^ (x + y)) & (y ^ (x + y))) >= 0;
  }

  public static boolean canSubtract(long x, long y) {
    return ((x ^ y) & (x ^ (x - y))) >= 0;
  }

  public static boolean canMultiply(long x, long y) {
    return Math.multiplyHigh(x, y) == (x * y) >> 63;
  }

  public static boolean canDivide(long x, long y) {
    return y > 0;
  }

  public static long divide(long x, long y) {
    return x / y + ((x % y) >> 63);
  }

  public static long modulo(long x, long y) {
    return x % y + (y & ((x % y) >> 63));
  }

  public static boolean canShiftLeft(long x, long y) {
    return canShiftRight(x, y) && x << y >> y == x;
  }

  public static long shiftLeft(long x, long y) {
    return x << y;
  }

  public static boolean canShiftRight(long x, long y) {
    return y >>> 6 == 0;
  }

  public static long shiftRight(long x, long y) {
    return x >> y;
  }

  /** Whether a Float holds it exactly, so that the two compare as floats. */
  public static boolean isExactFloat(long x) {
    return (x + (1L << 53)) >>> 54 == 0;
  }
}
