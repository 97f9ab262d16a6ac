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
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** An Integer as an endless row of bits, in two's complement. */
@Builtins(CoreClass.INTEGER)
final class IntegerBits {
  private IntegerBits() {}

  @Builtin("&")
  static Object and(Evaluation evaluation, Object self, Object other) {
    return self instanceof Long left && other instanceof Long right
        ? (Object) (left & right)
        : combine(evaluation, self, "&", other, BigInteger::and);
  }

  @Builtin("|")
  static Object or(Evaluation evaluation, Object self, Object other) {
    return self instanceof Long left && other instanceof Long right
        ? (Object) (left | right)
        : combine(evaluation, self, "|", other, BigInteger::or);
  }

  @Builtin("^")
  static Object xor(Evaluation evaluation, Object self, Object other) {
    return self instanceof Long left && other instanceof Long right
        ? (Object) (left ^ right)
        : combine(evaluation, self, "^", other, BigInteger::xor);
  }

  private static Object combine(
      Evaluation evaluation,
      Object self,
      String operator,
      Object other,
      BinaryOperator<BigInteger> operation) {
    if (!Values.isInteger(other)) {
      RubyArray pair = Operands.coerce(evaluation, self, other);
      Object result = Dispatch.tryCall(evaluation, pair.get(0), operator, pair.get(1));
      if (result == null) {
        throw Operands.cannotCoerce(evaluation, self, other);
      }
      return result;
    }
    BigMath.allocate(evaluation, Math.max(bitLength(self), bitLength(other)));
    return Values.integer(evaluation, operation.apply(Values.big(self), Values.big(other)));
  }

  @Builtin("~")
  static Object complement(Evaluation evaluation, Object self) {
    return IntegerArithmetic.subtract(evaluation, -1L, self);
  }

  @Builtin("<<")
  static Object shiftLeft(Evaluation evaluation, Object self, Object count) {
    return shift(evaluation, self, distance(evaluation, count));
  }

  @Builtin(">>")
  static Object shiftRight(Evaluation evaluation, Object self, Object count) {
    return shift(evaluation, self, -distance(evaluation, count));
  }

  /** A count of bits, cut down to one that is still beyond every Integer's length. */
  private static long distance(Evaluation evaluation, Object count) {
    double distance = ((Number) Coerce.toInteger(evaluation, count)).doubleValue();
    return (long) Math.max(-0x1p40, Math.min(distance, 0x1p40));
  }

  private static Object shift(Evaluation evaluation, Object self, long left) {
    if (self instanceof Long small
        && (left <= 0 || small == 0 || bitLength(self) + left < Long.SIZE)) {
      return left < 0 ? small >> Math.min(-left, 63) : small << left;
    } else if (left > Integer.MAX_VALUE) {
      throw Errors.range(evaluation, "shift width too big");
    }
    BigMath.allocate(evaluation, Math.max(bitLength(self) + left, 0));
    return Values.integer(
        evaluation, Values.big(self).shiftLeft((int) Math.max(left, -Integer.MAX_VALUE)));
  }

  @Builtin("[]")
  static Object bits(Evaluation evaluation, Object self, Object position, @Nullable Object length) {
    if (length != null) {
      return lowBits(
          evaluation, shiftRight(evaluation, self, position), distance(evaluation, length));
    } else if (position instanceof RubyRange range) {
      return bitsIn(evaluation, self, range);
    }
    long index = distance(evaluation, position);
    return index >= 0 && Values.big(self).testBit((int) Math.min(index, Integer.MAX_VALUE))
        ? 1L
        : 0L;
  }

  private static Object bitsIn(Evaluation evaluation, Object self, RubyRange range) {
    long end = range.end() == Nil.NIL ? Long.MIN_VALUE : distance(evaluation, range.end());
    long past = range.isExclusive() ? end : end + 1;
    if (range.begin() != Nil.NIL) {
      long start = distance(evaluation, range.begin());
      return lowBits(evaluation, shift(evaluation, self, -start), end < start ? -1 : past - start);
    } else if (end < 0 || lowBits(evaluation, self, past).equals(0L)) {
      return 0L;
    }
    throw Errors.argument(evaluation, "The beginless range for Integer#[] results in infinity");
  }

  /** A negative count keeps them all. */
  private static Object lowBits(Evaluation evaluation, Object value, long count) {
    return count < 0
        ? value
        : IntegerArithmetic.subtract(
            evaluation, value, shift(evaluation, shift(evaluation, value, -count), count));
  }

  @Builtin("allbits?")
  static boolean hasAllBits(Evaluation evaluation, Object self, Object mask) {
    Object wanted = Coerce.toInteger(evaluation, mask);
    return and(evaluation, self, wanted).equals(wanted);
  }

  @Builtin("anybits?")
  static boolean hasAnyBits(Evaluation evaluation, Object self, Object mask) {
    return !hasNoBits(evaluation, self, mask);
  }

  @Builtin("nobits?")
  static boolean hasNoBits(Evaluation evaluation, Object self, Object mask) {
    return and(evaluation, self, Coerce.toInteger(evaluation, mask)).equals(0L);
  }

  @Builtin("bit_length")
  static int bitLength(Object self) {
    return self instanceof Long small
        ? Long.SIZE - Long.numberOfLeadingZeros(small < 0 ? ~small : small)
        : ((BigInteger) self).bitLength();
  }

  @Builtin("size")
  static int size(Object self) {
    return Math.max(Long.BYTES, (Values.big(self).abs().bitLength() + 7) / 8);
  }
}
