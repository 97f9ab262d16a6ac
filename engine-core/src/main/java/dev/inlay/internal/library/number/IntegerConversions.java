package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An Integer as text, as digits and as other numbers. */
@Builtins(CoreClass.INTEGER)
final class IntegerConversions {
  private IntegerConversions() {}

  @Builtin({"to_s", "inspect"})
  static String text(Evaluation evaluation, Object self, @Nullable Integer given) {
    int base = given == null ? 10 : given;
    if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
      throw Errors.argument(evaluation, "invalid radix " + base);
    }
    return self instanceof Long small
        ? Long.toString(small, base)
        : BigMath.text(evaluation, (BigInteger) self, base);
  }

  @Builtin({"to_i", "to_int", "ord", "numerator"})
  static Object itself(Object self) {
    return self;
  }

  @Builtin("denominator")
  static long denominator(Object self) {
    return 1;
  }

  @Builtin("to_f")
  static double toFloat(Number self) {
    return self.doubleValue();
  }

  @Builtin("chr")
  static String character(Evaluation evaluation, Object self, @Nullable Object encoding) {
    if (!(self instanceof Long code)) {
      throw Errors.range(evaluation, "bignum out of char range");
    } else if (code < 0 || code > (encoding == null ? 0xFFL : 0xFFFFFFFFL)) {
      throw Errors.range(evaluation, code + " out of char range");
    }
    String name =
        encoding == null
            ? "UTF-8"
            : Values.display(
                evaluation,
                evaluation.call(evaluation.realm().type(CoreClass.ENCODING), "find", encoding));
    return Coerce.toCharacter(
        evaluation, code, name.equals("US-ASCII") ? 0x7F : Character.MAX_CODE_POINT, name);
  }

  @Builtin("digits")
  static RubyArray digits(Evaluation evaluation, Object self, @Nullable Object given) {
    Object base = given == null ? Values.integer(10) : Coerce.toInteger(evaluation, given);
    if (IntegerComparing.order(evaluation, base, 2L) < 0) {
      throw Errors.argument(
          evaluation,
          IntegerComparing.signum(base) < 0 ? "negative radix" : "invalid radix " + base);
    } else if (IntegerComparing.signum(self) < 0) {
      throw Errors.of(evaluation, CoreClass.MATH_DOMAIN_ERROR, "out of domain");
    }
    RubyArray digits = RubyArray.empty(evaluation);
    addDigits(evaluation, digits, self, base);
    return digits;
  }

  private static void addDigits(
      Evaluation evaluation, RubyArray digits, Object value, Object base) {
    int half = IntegerBits.bitLength(value) / IntegerBits.bitLength(base) / 2;
    if (half > 16) {
      BigInteger[] parts =
          BigMath.floorDivide(
              evaluation, Values.big(value), BigMath.power(evaluation, Values.big(base), half));
      int end = digits.size() + half;
      addDigits(evaluation, digits, Values.integer(evaluation, parts[1]), base);
      while (digits.size() < end) {
        digits.add(evaluation, 0L);
      }
      addDigits(evaluation, digits, Values.integer(evaluation, parts[0]), base);
      return;
    }
    Object rest = value;
    do {
      digits.add(evaluation, IntegerArithmetic.modulo(evaluation, rest, base));
      rest = IntegerArithmetic.divide(evaluation, rest, base);
    } while (!rest.equals(0L));
  }

  @Builtin("coerce")
  static RubyArray coerce(Evaluation evaluation, Object self, Object other) {
    return Values.isInteger(other)
        ? RubyArray.of(evaluation, other, self)
        : Numerics.coerce(evaluation, self, other);
  }

  @Builtin(value = "try_convert", singleton = true)
  static Object tryConvert(Evaluation evaluation, Object self, Object value) {
    Object converted =
        Values.isInteger(value) ? value : Nil.ifNull(Dispatch.tryCall(evaluation, value, "to_int"));
    if (converted != Nil.NIL && !Values.isInteger(converted)) {
      throw Coerce.badResult(evaluation, value, "Integer", "to_int", converted);
    }
    return converted;
  }
}
