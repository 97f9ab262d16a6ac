package dev.inlay.internal.library.number;

import dev.inlay.internal.library.text.StringNumbers;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Making a BigDecimal from a text or another number. */
@Builtins(CoreClass.BIG_DECIMAL)
final class DecimalCreation {
  /** The most digits that are taken from a Float. */
  static final int FLOAT_DIGITS = 16;

  private DecimalCreation() {}

  @Builtin(value = "BigDecimal", function = true, on = CoreClass.KERNEL)
  static @Nullable Object create(
      Evaluation evaluation,
      Object self,
      Object value,
      @Nullable Object precision,
      Keywords keywords) {
    int digits =
        precision == null || precision == Nil.NIL
            ? -1
            : checkPrecision(evaluation, Coerce.toInt(evaluation, precision));
    return KernelNumbers.raises(evaluation, keywords)
        ? convert(evaluation, value, digits)
        : KernelNumbers.orNull(evaluation, () -> convert(evaluation, value, digits));
  }

  static int checkPrecision(Evaluation evaluation, int digits) {
    if (digits < 0) {
      throw Errors.argument(evaluation, "negative precision");
    }
    return digits;
  }

  /** Only a Float and a Rational are rounded to the digits, and they need them: -1 is none. */
  private static RubyBigDecimal convert(Evaluation evaluation, Object value, int digits) {
    RubyBigDecimal number = ofNumber(evaluation, value, digits);
    if (number != null) {
      return number;
    }
    RubyString text = Coerce.tryString(evaluation, value);
    if (text == null) {
      throw KernelNumbers.cannotConvert(evaluation, value, "BigDecimal");
    }
    return read(evaluation, text, true);
  }

  /**
   * The other side of an operator, or null if it must be coerced. A Rational gets about as many
   * digits as the receiver.
   */
  static @Nullable RubyBigDecimal operand(
      Evaluation evaluation, RubyBigDecimal self, Object value) {
    return ofNumber(
        evaluation, value, value instanceof RubyRational ? self.wordDigits(evaluation) : 0);
  }

  static @Nullable RubyBigDecimal ofNumber(Evaluation evaluation, Object value, int digits) {
    if (value instanceof RubyBigDecimal decimal) {
      return decimal;
    } else if (value instanceof Long small) {
      return RubyBigDecimal.of(evaluation, BigDecimal.valueOf(small));
    } else if (value instanceof BigInteger big) {
      return RubyBigDecimal.of(evaluation, new BigDecimal(big));
    } else if (value instanceof Double real && (real == 0 || !Double.isFinite(real))) {
      return RubyBigDecimal.special(evaluation, real);
    } else if (digits < 0 && (value instanceof Double || value instanceof RubyRational)) {
      throw Errors.argument(
          evaluation, "can't omit precision for a " + Errors.className(evaluation, value) + ".");
    } else if (value instanceof RubyRational fraction) {
      return DecimalDivision.quotient(
          evaluation,
          RubyBigDecimal.of(evaluation, new BigDecimal(fraction.numerator())),
          RubyBigDecimal.of(evaluation, new BigDecimal(fraction.denominator())),
          digits);
    }
    return value instanceof Double real ? ofFloat(evaluation, real, digits) : null;
  }

  private static RubyBigDecimal ofFloat(Evaluation evaluation, double value, int digits) {
    if (digits > FLOAT_DIGITS) {
      throw Errors.argument(evaluation, "precision too large.");
    }
    MathContext context =
        digits == 0
            ? new MathContext(FLOAT_DIGITS, RoundingMode.DOWN)
            : new MathContext(digits, RoundingMode.HALF_EVEN);
    BigDecimal rounded = FloatConversions.shortest(value).round(context);
    return RubyBigDecimal.of(evaluation, DecimalArithmetic.tidy(evaluation, rounded));
  }

  @Builtin(value = "interpret_loosely", singleton = true)
  static RubyBigDecimal readLoosely(Evaluation evaluation, Object self, RubyString text) {
    return read(evaluation, text, false);
  }

  private static RubyBigDecimal read(Evaluation evaluation, RubyString text, boolean strict) {
    NumberReader reader = NumberReader.of(evaluation, text, "string contains null byte");
    String trimmed = text.text().trim();
    if (List.of("Infinity", "+Infinity", "-Infinity", "NaN").contains(trimmed)) {
      return RubyBigDecimal.special(evaluation, Double.parseDouble(trimmed));
    }
    boolean negative = reader.sign();
    String whole = reader.digits(10);
    boolean point = reader.accept('.');
    String fraction = point ? reader.digits(10) : "";
    double exponent = Double.parseDouble(reader.exponent("eEdD"));
    reader.accept('_');
    if (strict && ((point ? fraction : whole).isEmpty() || !reader.isFinished())) {
      throw Errors.argument(evaluation, "invalid value for BigDecimal(): \"" + text.text() + "\"");
    }
    RubyBigDecimal.charge(evaluation, (long) whole.length() + fraction.length());
    BigInteger digits =
        Values.big(StringNumbers.parseDigits(evaluation, "0" + whole + fraction, 10, negative));
    return RubyBigDecimal.signed(
        evaluation,
        new BigDecimal(digits, (int) (fraction.length() - exponent)),
        negative ? -1 : 1);
  }

  @Builtin(value = "_load", singleton = true)
  static RubyBigDecimal load(Evaluation evaluation, Object self, String dumped) {
    return read(
        evaluation, RubyString.of(evaluation, dumped.substring(dumped.indexOf(':') + 1)), true);
  }

  @Builtin(value = "double_fig", singleton = true)
  static int floatDigits(Object self) {
    return FLOAT_DIGITS;
  }

  @Builtin("coerce")
  static RubyArray coerce(Evaluation evaluation, RubyBigDecimal self, Object value) {
    RubyBigDecimal other = operand(evaluation, self, value);
    if (other == null) {
      throw Operands.cannotCoerce(evaluation, self, value);
    }
    return RubyArray.of(evaluation, other, self);
  }
}
