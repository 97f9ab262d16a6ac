package dev.inlay.internal.library.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The digits of a finite float without a sign, for {@code %f}, {@code %e}, {@code %g} and {@code
 * %a}.
 */
final class FloatDigits {
  /** No float has more decimal places, or significant digits, than this. */
  private static final int MAX_PLACES = 1100;

  /**
   * Up to so many digits, CRuby takes what is within a few ulps of a half for a half: 2.675 gives
   * 2.68.
   */
  private static final int MAX_LENIENT_DIGITS = 14;

  private FloatDigits() {}

  /** A negative precision is the default one. The alternative form always has a point. */
  static String of(double value, char style, int precision, boolean alternative) {
    int places = precision < 0 ? 6 : precision;
    return switch (style) {
      case 'f' -> fixed(value, places) + (alternative && places == 0 ? "." : "");
      case 'a' -> hexadecimal(value, precision, alternative);
      case 'e' -> significant(value, places, false, alternative);
      default -> significant(value, Math.max(places - 1, 0), true, alternative);
    };
  }

  /** Puts a point so many places from the end of a whole number's digits. */
  static String withPoint(String digits, int places) {
    String padded = "0".repeat(Math.max(0, places + 1 - digits.length())) + digits;
    int point = padded.length() - places;
    return places == 0 ? padded : padded.substring(0, point) + "." + padded.substring(point);
  }

  private static String fixed(double value, int places) {
    double scaled = value * Math.pow(10, places);
    if (scaled < 1e11 && Math.abs(scaled - Math.rint(scaled)) < 0.499) {
      return withPoint(Long.toString(Math.round(scaled)), places);
    }
    int kept = Math.min(places, MAX_PLACES);
    return round(new BigDecimal(value), kept).toPlainString() + "0".repeat(places - kept);
  }

  private static BigDecimal round(BigDecimal exact, int scale) {
    int exponent = exponentOf(exact);
    int digits = exponent + 1 + scale;
    if (digits > 0 && digits <= MAX_LENIENT_DIGITS) {
      BigDecimal half =
          exact.setScale(scale, RoundingMode.DOWN).add(BigDecimal.valueOf(5, scale + 1));
      double tolerance = (2 * exact.scaleByPowerOfTen(-exponent).doubleValue() + 7) * Math.ulp(1.0);
      if (exact.subtract(half).abs().scaleByPowerOfTen(-exponent).doubleValue() <= tolerance) {
        return half.setScale(scale, RoundingMode.HALF_EVEN);
      }
    }
    return exact.setScale(scale, RoundingMode.HALF_EVEN);
  }

  private static int exponentOf(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }

  /** One digit and so many more. The general form drops a small exponent, and zeros at the end. */
  private static String significant(
      double value, int places, boolean general, boolean alternative) {
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded = round(exact, Math.min(places, MAX_PLACES) - exponentOf(exact));
    int exponent = exponentOf(rounded);
    boolean plain = general && exponent >= -4 && exponent <= places;
    BigDecimal shown =
        (plain ? rounded : rounded.scaleByPowerOfTen(-exponent)).stripTrailingZeros();
    String digits = shown.toPlainString();
    if (!general || alternative) {
      int zeros = places - (plain ? exponent : 0) - Math.max(shown.scale(), 0);
      digits += (shown.scale() <= 0 && (zeros > 0 || alternative) ? "." : "") + "0".repeat(zeros);
    }
    return plain
        ? digits
        : digits
            + (exponent < 0 ? "e-" : "e+")
            + (Math.abs(exponent) < 10 ? "0" : "")
            + Math.abs(exponent);
  }

  private static String hexadecimal(double value, int precision, boolean alternative) {
    int exponent =
        value == 0
            ? 0
            : value < 1 ? Math.getExponent(value * 0x1p64) - 64 : Math.getExponent(value);
    int places = precision < 0 ? 13 : Math.min(precision, 13);
    long mantissa = (long) Math.rint(Math.scalb(value, 4 * places - exponent));
    if (mantissa == 2L << (4 * places)) {
      mantissa >>= 1;
      exponent++;
    }
    for (; precision < 0 && places > 0 && mantissa % 16 == 0; places--) {
      mantissa >>= 4;
    }
    return withPoint(Long.toHexString(mantissa), places)
        + "0".repeat(Math.max(precision - places, 0))
        + (alternative && places == 0 ? "." : "")
        + (exponent < 0 ? "p" : "p+")
        + exponent;
  }
}
