package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A BigDecimal as text and as other numbers, and what it tells of itself. */
@Builtins(CoreClass.BIG_DECIMAL)
final class DecimalConversions {
  private DecimalConversions() {}

  @Builtin({"to_i", "to_int"})
  static Object toInteger(Evaluation evaluation, RubyBigDecimal self) {
    self.finite(evaluation);
    BigDecimal whole = DecimalArithmetic.wholePart(evaluation, self).value();
    return whole.signum() == 0
        ? Values.integer(0)
        : Values.integer(
            evaluation,
            BigMath.multiply(
                evaluation, whole.unscaledValue(), BigMath.powerOfTen(evaluation, -whole.scale())));
  }

  @Builtin("to_f")
  static double toFloat(Evaluation evaluation, RubyBigDecimal self) {
    double value = self.hasDigits() ? Double.parseDouble(inspect(evaluation, self)) : self.sign();
    int flag =
        Double.isInfinite(value) ? DecimalModes.INFINITY : value == 0 ? DecimalModes.UNDERFLOW : 0;
    if (self.hasDigits() && (DecimalModes.current(evaluation).exceptions() & flag) != 0) {
      throw Errors.of(evaluation, CoreClass.FLOAT_DOMAIN_ERROR, "BigDecimal to Float conversion");
    }
    return value;
  }

  @Builtin("to_r")
  static RubyRational toRational(Evaluation evaluation, RubyBigDecimal self) {
    return RubyRational.scaled(
        evaluation, self.finite(evaluation).unscaledValue(), -self.value().scale());
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyBigDecimal self) {
    return text(evaluation, self, null);
  }

  /**
   * The format is a sign for positive numbers, the size of a group of digits, and F for no
   * exponent; each is optional.
   */
  @Builtin("to_s")
  static String text(Evaluation evaluation, RubyBigDecimal self, @Nullable Object given) {
    String format = given instanceof RubyString string ? string.read(evaluation) : "";
    int group = 0;
    for (int index = 0; index < format.length(); index++) {
      int digit = Character.digit(format.charAt(index), 10);
      group = digit < 0 ? group : (int) Math.min(group * 10L + digit, Integer.MAX_VALUE);
    }
    if (given != null && given != Nil.NIL && !(given instanceof RubyString)) {
      group = Coerce.toInt(evaluation, given);
      if (group <= 0) {
        throw Errors.argument(evaluation, "argument must be positive");
      }
    }
    String sign =
        self.isNan()
            ? ""
            : sign(self) < 0
                ? "-"
                : format.startsWith("+") || format.startsWith(" ") ? format.substring(0, 1) : "";
    if (!self.hasDigits()) {
      return sign + Math.abs(self.sign());
    }
    String digits = digits(evaluation, self);
    int exponent = self.exponent();
    if (!format.contains("F") && !format.contains("f")) {
      return sign + "0." + grouped(digits, group, 0) + "e" + exponent;
    }
    evaluation.budget().allocateChars(Math.abs((long) exponent) + digits.length());
    int point = Math.max(exponent, 1);
    String padded =
        "0".repeat(point - exponent)
            + digits
            + "0".repeat(Math.max(exponent + 1 - digits.length(), 0));
    return sign
        + grouped(padded.substring(0, point), group, point)
        + "."
        + grouped(padded.substring(point), group, 0);
  }

  /** Puts spaces between groups of digits, counted from the point. */
  private static String grouped(String digits, int group, int point) {
    if (group == 0) {
      return digits;
    }
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < digits.length(); index++) {
      text.append(index > 0 && (index - point) % group == 0 ? " " : "")
          .append(digits.charAt(index));
    }
    return text.toString();
  }

  private static String digits(Evaluation evaluation, RubyBigDecimal self) {
    return self.isFinite()
        ? BigMath.text(evaluation, self.stripped(evaluation).unscaledValue().abs(), 10)
        : Double.toString(Math.abs(self.sign()));
  }

  @Builtin({"dup", "clone"})
  static RubyBigDecimal itself(RubyBigDecimal self) {
    return self;
  }

  @Builtin("_dump")
  static String dump(Evaluation evaluation, RubyBigDecimal self, @Nullable Object depth) {
    return self.wordDigits(evaluation) + ":" + inspect(evaluation, self);
  }

  @Builtin("split")
  static RubyArray split(Evaluation evaluation, RubyBigDecimal self) {
    return RubyArray.of(
        evaluation,
        Values.integer(Integer.signum(sign(self))),
        RubyString.of(evaluation, digits(evaluation, self)),
        10L,
        Values.integer(self.exponent()));
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyBigDecimal self) {
    return HashCodes.combine(
        evaluation,
        HashCodes.combine(sign(self), self.exponent()),
        self.stripped(evaluation).unscaledValue());
  }

  @Builtin("sign")
  static int sign(RubyBigDecimal self) {
    return self.isNan()
        ? 0
        : (int) Math.copySign(self.hasDigits() ? 2 : self.isFinite() ? 1 : 3, self.sign());
  }

  @Builtin("exponent")
  static int exponent(RubyBigDecimal self) {
    return self.exponent();
  }

  @Builtin("precision")
  static int precision(Evaluation evaluation, RubyBigDecimal self) {
    return self.precision(evaluation);
  }

  @Builtin("scale")
  static int scale(Evaluation evaluation, RubyBigDecimal self) {
    return Math.max(self.stripped(evaluation).scale(), 0);
  }

  @Builtin("precision_scale")
  static RubyArray precisionAndScale(Evaluation evaluation, RubyBigDecimal self) {
    return RubyArray.of(
        evaluation,
        Values.integer(self.precision(evaluation)),
        Values.integer(scale(evaluation, self)));
  }

  @Builtin("n_significant_digits")
  static int significantDigits(Evaluation evaluation, RubyBigDecimal self) {
    return self.hasDigits() ? self.stripped(evaluation).precision() : 0;
  }

  @Builtin("zero?")
  static boolean isZero(RubyBigDecimal self) {
    return self.sign() == 0;
  }

  @Builtin("nan?")
  static boolean isNan(RubyBigDecimal self) {
    return self.isNan();
  }

  @Builtin("finite?")
  static boolean isFinite(RubyBigDecimal self) {
    return self.isFinite();
  }

  @Builtin("infinite?")
  static @Nullable Long infiniteSign(RubyBigDecimal self) {
    return FloatArithmetic.infiniteSign(self.sign());
  }
}
