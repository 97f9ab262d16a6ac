package dev.inlay.internal.host.convert;

import dev.inlay.internal.library.number.FloatConversions;
import dev.inlay.internal.library.number.RubyBigDecimal;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.runtime.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers at the boundary. One becomes any Java type that holds it exactly, and is never truncated.
 */
final class NumberConversions {
  /** Each kind of script number's targets, best first. */
  private static final List<Class<?>> FOR_INTEGERS =
      List.of(
          long.class,
          Long.class,
          int.class,
          Integer.class,
          short.class,
          Short.class,
          byte.class,
          Byte.class,
          BigInteger.class,
          BigDecimal.class,
          double.class,
          Double.class,
          float.class,
          Float.class);

  private static final List<Class<?>> FOR_FLOATS =
      List.of(
          double.class,
          Double.class,
          BigDecimal.class,
          float.class,
          Float.class,
          long.class,
          Long.class,
          int.class,
          Integer.class,
          short.class,
          Short.class,
          byte.class,
          Byte.class,
          BigInteger.class);

  /** More digits than this before the point would take too long to write out. */
  private static final int MAX_DIGITS = 100_000;

  private NumberConversions() {}

  static Object toScript(Evaluation evaluation, Number number) {
    if (number instanceof BigInteger integer) {
      return Values.integer(evaluation, integer);
    } else if (number instanceof BigDecimal decimal) {
      if (RubyBigDecimal.isOutOfRange(decimal)) {
        throw Errors.range(evaluation, "a BigDecimal cannot have the scale " + decimal.scale());
      }
      return RubyBigDecimal.of(evaluation, decimal);
    }
    // By way of its text, so that 0.1f is 0.1.
    return number instanceof Float real ? (Object) Double.valueOf(real.toString()) : number;
  }

  static boolean isNumber(Evaluation evaluation, Object value) {
    return value instanceof Long
        || value instanceof Double
        || value instanceof BigInteger
        || (value instanceof RubyObject
            && !(value instanceof RubyString)
            && (value instanceof RubyBigDecimal
                || evaluation.realm().isA(value, CoreClass.RATIONAL)));
  }

  static boolean isNumeric(Class<?> type) {
    return FOR_INTEGERS.contains(type);
  }

  static int cost(Evaluation evaluation, Object value, Class<?> type) {
    int rank =
        value instanceof RubyObject && type == BigDecimal.class
            ? 0
            : (Values.isInteger(value) ? FOR_INTEGERS : FOR_FLOATS).indexOf(type) + 1;
    return exactly(evaluation, value, type) == null ? Conversion.INEXACT + rank : rank;
  }

  static Object convert(Evaluation evaluation, Object value, Class<?> type) {
    Object converted = exactly(evaluation, value, type);
    if (converted == null) {
      throw Errors.range(
          evaluation,
          Values.display(evaluation, value)
              + " does not fit Java's "
              + type.getSimpleName()
              + " exactly");
    }
    return converted;
  }

  private static @Nullable Object exactly(Evaluation evaluation, Object value, Class<?> type) {
    boolean toDouble = type == double.class || type == Double.class;
    boolean toFloat = type == float.class || type == Float.class;
    if (value instanceof Double real && (toDouble || toFloat)) {
      return toDouble ? (Object) real : narrowed(real);
    } else if (value instanceof Long integer && !toDouble && !toFloat) {
      return ofLong(integer, type);
    } else if (value instanceof Long integer && toDouble && SmallIntegers.isExactFloat(integer)) {
      return integer.doubleValue();
    }
    BigDecimal exact = decimalOf(evaluation, value, type == BigDecimal.class);
    if (exact == null || type == BigDecimal.class) {
      return exact;
    } else if (toDouble || toFloat) {
      Number nearest = toDouble ? (Number) exact.doubleValue() : (Number) exact.floatValue();
      // A decimal fits if it reads the same; an integer only if no bit is lost.
      boolean same =
          Double.isFinite(nearest.doubleValue())
              && exact.compareTo(
                      Values.isInteger(value)
                          ? new BigDecimal(nearest.doubleValue())
                          : new BigDecimal(nearest.toString()))
                  == 0;
      return same ? nearest : null;
    } else if (exact.precision() - exact.scale() > MAX_DIGITS
        || exact.stripTrailingZeros().scale() > 0) {
      return null;
    }
    BigInteger integer = exact.toBigInteger();
    return type == BigInteger.class
        ? integer
        : integer.bitLength() < Long.SIZE ? ofLong(integer.longValue(), type) : null;
  }

  /** The nearest float; null if that is a zero or an infinity, and the value is not. */
  private static @Nullable Float narrowed(double real) {
    float nearest = (float) real;
    return (nearest == 0 || Float.isInfinite(nearest)) && nearest != real ? null : nearest;
  }

  private static @Nullable BigDecimal decimalOf(
      Evaluation evaluation, Object value, boolean asWritten) {
    if (value instanceof Double real) {
      return !Double.isFinite(real)
          ? null
          : asWritten ? new BigDecimal(FloatConversions.text(real)) : new BigDecimal(real);
    } else if (Values.isInteger(value)) {
      return new BigDecimal(Values.big(value));
    } else if (value instanceof RubyBigDecimal decimal) {
      return decimal.toJava();
    }
    try {
      return new BigDecimal(
              Values.big(evaluation.callBuiltin(CoreClass.RATIONAL, "numerator", value)))
          .divide(
              new BigDecimal(
                  Values.big(evaluation.callBuiltin(CoreClass.RATIONAL, "denominator", value))));
    } catch (ArithmeticException neverEnds) {
      return null;
    }
  }

  private static @Nullable Object ofLong(long value, Class<?> type) {
    if (type == long.class || type == Long.class) {
      return value;
    } else if (type == int.class || type == Integer.class) {
      return value == (int) value ? (Object) (int) value : null;
    } else if (type == short.class || type == Short.class) {
      return value == (short) value ? (Object) (short) value : null;
    } else if (type == byte.class || type == Byte.class) {
      return value == (byte) value ? (Object) (byte) value : null;
    }
    return type == BigInteger.class ? BigInteger.valueOf(value) : BigDecimal.valueOf(value);
  }
}
