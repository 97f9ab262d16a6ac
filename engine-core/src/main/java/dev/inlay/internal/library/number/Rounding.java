package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * {@code round}, {@code floor}, {@code ceil} and {@code truncate}, of Integers, Floats and
 * Rationals.
 */
@Builtins(CoreClass.INTEGER)
public final class Rounding {
  /** With more places than this, scaling a float by a power of ten loses too much. */
  private static final int MAX_SCALED_PLACES = 14;

  private Rounding() {}

  @Builtin(
      value = "round",
      on = {CoreClass.INTEGER, CoreClass.FLOAT, CoreClass.RATIONAL})
  static Object round(
      Evaluation evaluation, Object self, @Nullable Object places, Keywords keywords) {
    return toPlaces(
        evaluation,
        self,
        places,
        keywords.isEmpty()
            ? RoundingMode.HALF_UP
            : halfMode(evaluation, keywords.allowOnly(evaluation, "half").get(evaluation, "half")));
  }

  @Builtin(
      value = "floor",
      on = {CoreClass.INTEGER, CoreClass.FLOAT, CoreClass.RATIONAL})
  public static Object floor(Evaluation evaluation, Object self, @Nullable Object places) {
    return toPlaces(evaluation, self, places, RoundingMode.FLOOR);
  }

  @Builtin(
      value = "ceil",
      on = {CoreClass.INTEGER, CoreClass.FLOAT, CoreClass.RATIONAL})
  static Object ceiling(Evaluation evaluation, Object self, @Nullable Object places) {
    return toPlaces(evaluation, self, places, RoundingMode.CEILING);
  }

  @Builtin(
      value = "truncate",
      on = {CoreClass.INTEGER, CoreClass.FLOAT, CoreClass.RATIONAL})
  static Object truncate(Evaluation evaluation, Object self, @Nullable Object places) {
    return toPlaces(evaluation, self, places, RoundingMode.DOWN);
  }

  static RoundingMode halfMode(Evaluation evaluation, @Nullable Object half) {
    if (half == null || half == Nil.NIL) {
      return RoundingMode.HALF_UP;
    }
    Object name = half instanceof Symbol ? half : Coerce.tryString(evaluation, half);
    return switch (String.valueOf(name).toLowerCase(Locale.ROOT)) {
      case "up" -> RoundingMode.HALF_UP;
      case "even" -> RoundingMode.HALF_EVEN;
      case "down" -> RoundingMode.HALF_DOWN;
      default ->
          throw Errors.argument(
              evaluation,
              "invalid rounding mode: " + (name == null ? Values.inspect(evaluation, half) : name));
    };
  }

  public static Object toPlaces(
      Evaluation evaluation, Object self, @Nullable Object given, RoundingMode mode) {
    if (self instanceof RubyRational && given != null && !Values.isInteger(given)) {
      throw Errors.type(evaluation, "not an integer");
    }
    int places = given == null ? 0 : Coerce.toInt(evaluation, given);
    if (self instanceof Double real) {
      return places > 0
          ? (Object) ofFloat(evaluation, real, places, mode)
          : wholeOfFloat(evaluation, real, places, mode);
    } else if (self instanceof RubyRational fraction) {
      return ofFraction(evaluation, fraction.numerator(), fraction.denominator(), places, mode);
    }
    return places >= 0
        ? self
        : ofFraction(evaluation, Values.big(self), BigInteger.ONE, places, mode);
  }

  /** A Rational if it keeps some places, or else an Integer. */
  private static Object ofFraction(
      Evaluation evaluation,
      BigInteger numerator,
      BigInteger denominator,
      int places,
      RoundingMode mode) {
    if (-(long) places > numerator.bitLength() && !isOneWay(mode)) {
      return 0L;
    }
    BigInteger unit = BigMath.powerOfTen(evaluation, Math.abs((long) places));
    if (places > 0) {
      return RubyRational.of(
          evaluation,
          BigMath.divide(
              evaluation, BigMath.multiply(evaluation, numerator, unit), denominator, mode),
          unit);
    }
    BigInteger units =
        BigMath.divide(
            evaluation, numerator, BigMath.multiply(evaluation, denominator, unit), mode);
    return Values.integer(evaluation, BigMath.multiply(evaluation, units, unit));
  }

  private static Object wholeOfFloat(
      Evaluation evaluation, double value, int places, RoundingMode mode) {
    boolean cut = places < 0 && !isOneWay(mode);
    Object whole = FloatConversions.toInteger(evaluation, cut ? value : units(value, 1, mode));
    return places == 0
        ? whole
        : ofFraction(evaluation, Values.big(whole), BigInteger.ONE, places, mode);
  }

  private static double ofFloat(
      Evaluation evaluation, double value, int places, RoundingMode mode) {
    int exponent = FloatConversions.binaryExponent(value);
    if (value == 0
        || !Double.isFinite(value)
        || places >= 17 - (exponent > 0 ? exponent / 4 : exponent / 3 - 1)) {
      return value;
    } else if (places < -exponent / 4
        && mode != (value < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING)) {
      return 0;
    } else if (places > MAX_SCALED_PLACES && mode != RoundingMode.DOWN && !isOneWay(mode)) {
      RubyRational exact = RubyRational.of(evaluation, value);
      return Coerce.toDouble(
          evaluation, ofFraction(evaluation, exact.numerator(), exact.denominator(), places, mode));
    }
    double scale = Math.pow(10, places);
    return units(value, scale, mode) / scale;
  }

  private static boolean isOneWay(RoundingMode mode) {
    return mode == RoundingMode.FLOOR || mode == RoundingMode.CEILING;
  }

  /**
   * The whole number of units of {@code 1 / scale}. Scaling may be off by a hair, which Ruby makes
   * up for in every mode but the ceiling: 0.29 has 29 hundredths.
   */
  private static double units(double value, double scale, RoundingMode mode) {
    double below = Math.floor(value * scale);
    if (scale == 1 && below == value) {
      return value;
    } else if (mode == RoundingMode.CEILING || (mode == RoundingMode.DOWN && value < 0)) {
      return Math.ceil(value * scale);
    } else if (mode == RoundingMode.FLOOR || mode == RoundingMode.DOWN) {
      return (below + 1) / scale > value ? below : below + 1;
    }
    return Math.copySign(nearestUnits(Math.abs(value), scale, mode), value);
  }

  private static double nearestUnits(double size, double scale, RoundingMode mode) {
    double scaled = (mode == RoundingMode.HALF_EVEN ? size - Math.floor(size) : size) * scale;
    double fraction = scaled - Math.floor(scaled);
    if (mode == RoundingMode.HALF_EVEN) {
      double below = Math.floor(size) * scale + Math.floor(scaled);
      return fraction > 0.5
          ? below + 1
          : fraction == 0.5 || (below + 0.5) / scale <= size ? below + below % 2 : below;
    }
    double nearest = Math.floor(scaled) + (fraction >= 0.5 ? 1 : 0);
    if (mode == RoundingMode.HALF_UP) {
      return (nearest + 0.5) / scale <= size ? nearest + 1 : nearest;
    }
    return (nearest - 0.5) / scale >= size ? nearest - 1 : nearest;
  }
}
