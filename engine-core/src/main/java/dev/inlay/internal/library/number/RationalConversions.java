package dev.inlay.internal.library.number;

import dev.inlay.internal.library.text.StringNumbers;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** To and from Rational. */
@Builtins(CoreClass.RATIONAL)
public final class RationalConversions {
  private RationalConversions() {}

  @Builtin("numerator")
  static Object numerator(Evaluation evaluation, RubyRational self) {
    return Values.integer(evaluation, self.numerator());
  }

  @Builtin("denominator")
  static Object denominator(Evaluation evaluation, RubyRational self) {
    return Values.integer(evaluation, self.denominator());
  }

  @Builtin("to_i")
  static Object toInteger(Evaluation evaluation, RubyRational self) {
    return Rounding.truncate(evaluation, self, null);
  }

  @Builtin("to_f")
  static double toFloat(Evaluation evaluation, RubyRational self) {
    return self.toDouble(evaluation);
  }

  @Builtin("to_s")
  static String text(Evaluation evaluation, RubyRational self) {
    return BigMath.text(evaluation, self.numerator(), 10)
        + "/"
        + BigMath.text(evaluation, self.denominator(), 10);
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyRational self) {
    return "(" + text(evaluation, self) + ")";
  }

  @Builtin(
      value = "to_r",
      on = {
        CoreClass.RATIONAL,
        CoreClass.INTEGER,
        CoreClass.FLOAT,
        CoreClass.NIL,
        CoreClass.STRING
      })
  public static RubyRational toRational(Evaluation evaluation, Object self) {
    if (self instanceof Double real) {
      return RubyRational.of(evaluation, real);
    } else if (self instanceof RubyString text) {
      RubyRational read = read(evaluation, new NumberReader(text.read(evaluation)));
      return read != null ? read : toRational(evaluation, 0L);
    }
    return Objects.requireNonNull(RubyRational.ofExact(evaluation, self == Nil.NIL ? 0L : self));
  }

  @Builtin(
      value = "rationalize",
      on = {CoreClass.RATIONAL, CoreClass.INTEGER, CoreClass.FLOAT, CoreClass.NIL})
  static RubyRational rationalize(Evaluation evaluation, Object self, @Nullable Object tolerance) {
    RubyRational exact = toRational(evaluation, self);
    if (self instanceof Double real && tolerance == null && !exact.isWhole()) {
      RubyRational halfStep =
          RubyRational.of(evaluation, Math.ulp(real)).over(evaluation, toRational(evaluation, 2L));
      return rationalize(evaluation, exact, halfStep);
    } else if (tolerance == null || self == Nil.NIL || Values.isInteger(self)) {
      return exact;
    }
    Object middle = evaluation.call(self, "abs");
    Object margin = evaluation.call(tolerance, "abs");
    RubyRational low = convert(evaluation, evaluation.call(middle, "-", margin));
    RubyRational high = convert(evaluation, evaluation.call(middle, "+", margin));
    if (low.compare(evaluation, high) == 0) {
      return exact;
    }
    RubyRational simplest = simplestBetween(evaluation, low, high);
    return exact.signum() < 0 ? RationalArithmetic.negate(evaluation, simplest) : simplest;
  }

  /** Follows the continued fractions of the two bounds until they part. */
  private static RubyRational simplestBetween(
      Evaluation evaluation, RubyRational from, RubyRational to) {
    RubyRational low = from;
    RubyRational high = to;
    Deque<RubyRational> terms = new ArrayDeque<>();
    RubyRational result = toRational(evaluation, Rounding.ceiling(evaluation, low, null));
    while (result.compare(evaluation, high) >= 0) {
      evaluation.budget().step();
      RubyRational term = result.minus(evaluation, toRational(evaluation, 1L));
      terms.push(term);
      RubyRational nextLow = high.minus(evaluation, term).reciprocal(evaluation);
      high = low.minus(evaluation, term).reciprocal(evaluation);
      low = nextLow;
      result = toRational(evaluation, Rounding.ceiling(evaluation, low, null));
    }
    for (RubyRational term : terms) {
      result = term.plus(evaluation, result.reciprocal(evaluation));
    }
    return result;
  }

  @Builtin(value = "Rational", function = true, on = CoreClass.KERNEL)
  static @Nullable Object create(
      Evaluation evaluation,
      Object self,
      Object numerator,
      @Nullable Object denominator,
      Keywords keywords) {
    return KernelNumbers.raises(evaluation, keywords)
        ? create(evaluation, numerator, denominator)
        : KernelNumbers.orNull(evaluation, () -> create(evaluation, numerator, denominator));
  }

  private static Object create(
      Evaluation evaluation, Object numerator, @Nullable Object denominator) {
    if (denominator == null) {
      return convert(evaluation, numerator);
    } else if (Values.isInteger(numerator) && Values.isInteger(denominator)) {
      return RubyRational.of(evaluation, Values.big(numerator), Values.big(denominator));
    } else if (denominator == Nil.NIL) {
      throw KernelNumbers.cannotConvert(evaluation, denominator, "Rational");
    }
    Object dividend =
        isOtherNumeric(evaluation, numerator)
            ? KernelNumbers.orNull(evaluation, () -> convert(evaluation, numerator))
            : convert(evaluation, numerator);
    return evaluation.call(
        dividend == null ? numerator : dividend,
        "/",
        isOtherNumeric(evaluation, denominator) ? denominator : convert(evaluation, denominator));
  }

  private static boolean isOtherNumeric(Evaluation evaluation, Object value) {
    return !IntegerComparing.isPlain(value) && evaluation.realm().isA(value, CoreClass.NUMERIC);
  }

  /** {@code Rational(value)}. */
  public static RubyRational convert(Evaluation evaluation, Object value) {
    if (IntegerComparing.isPlain(value) || value instanceof RubyRational) {
      return toRational(evaluation, value);
    } else if (value == Nil.NIL) {
      throw KernelNumbers.cannotConvert(evaluation, value, "Rational");
    } else if (!isOtherNumeric(evaluation, value)) {
      Object whole =
          KernelNumbers.orNull(evaluation, () -> Dispatch.tryCall(evaluation, value, "to_int"));
      if (whole != null && Values.isInteger(whole)) {
        return toRational(evaluation, whole);
      }
      RubyString text = Coerce.tryString(evaluation, value);
      if (text != null) {
        return readWhole(evaluation, text);
      }
    }
    Object converted = KernelNumbers.explicitly(evaluation, value, "Rational", "to_r");
    if (converted instanceof RubyRational fraction) {
      return fraction;
    }
    throw Coerce.badResult(evaluation, value, "Rational", "to_r", converted);
  }

  private static RubyRational readWhole(Evaluation evaluation, RubyString text) {
    NumberReader reader = NumberReader.of(evaluation, text, "string contains null byte");
    RubyRational read = read(evaluation, reader);
    if (read == null || !reader.isFinished()) {
      throw NumberReader.invalid(evaluation, "convert", text);
    }
    return read;
  }

  private static @Nullable RubyRational read(Evaluation evaluation, NumberReader reader) {
    RubyRational numerator = readDecimal(evaluation, reader, reader.sign());
    RubyRational denominator =
        reader.isDigit(1, 10) && reader.accept('/') ? readDecimal(evaluation, reader, false) : null;
    return numerator == null || denominator == null
        ? numerator
        : numerator.over(evaluation, denominator);
  }

  private static @Nullable RubyRational readDecimal(
      Evaluation evaluation, NumberReader reader, boolean negative) {
    String whole = reader.digits(10);
    String fraction = reader.accept('.') ? reader.digits(10) : "";
    if (whole.isEmpty() && fraction.isEmpty()) {
      return null;
    }
    BigInteger digits =
        Values.big(StringNumbers.parseDigits(evaluation, whole + fraction, 10, negative));
    return RubyRational.scaled(
        evaluation, digits, (long) (Double.parseDouble(reader.exponent("eE")) - fraction.length()));
  }
}
