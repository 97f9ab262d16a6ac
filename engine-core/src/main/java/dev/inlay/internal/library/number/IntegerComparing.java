package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Values;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Comparing Integers, and Floats with them. The comparison is exact, however large the Integer. */
@Builtins(CoreClass.INTEGER)
final class IntegerComparing {
  private IntegerComparing() {}

  /** Whether it is an Integer or a Float. */
  static boolean isPlain(Object value) {
    return value instanceof Long || value instanceof Double || value instanceof BigInteger;
  }

  /**
   * A number with the sign of the difference of two Integers or Floats; NaN if they have no order.
   */
  static double order(Evaluation evaluation, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b) {
      return Long.compare(a, b);
    }
    double a = ((Number) left).doubleValue();
    double b = ((Number) right).doubleValue();
    if (a != b || Math.abs(a) < 0x1p53) {
      return a - b;
    } else if (left instanceof Double && (right instanceof Double || Double.isInfinite(a))) {
      return right instanceof Double ? 0 : a;
    } else if (right instanceof Double && Double.isInfinite(b)) {
      return -b;
    }
    BigInteger exact = exact(left);
    evaluation.budget().work(exact.bitLength() >> 8);
    return exact.compareTo(exact(right));
  }

  private static BigInteger exact(Object whole) {
    return whole instanceof Double real ? new BigDecimal(real).toBigInteger() : Values.big(whole);
  }

  static int signum(Object integer) {
    return integer instanceof Long small ? Long.signum(small) : ((BigInteger) integer).signum();
  }

  @Builtin(
      value = {"==", "==="},
      on = {CoreClass.INTEGER, CoreClass.FLOAT})
  static boolean equal(Evaluation evaluation, Object self, Object other) {
    return isPlain(other)
        ? order(evaluation, self, other) == 0
        : Operands.equal(evaluation, self, other);
  }

  @Builtin(
      value = "<",
      on = {CoreClass.INTEGER, CoreClass.FLOAT})
  static Object less(Evaluation evaluation, Object self, Object other) {
    return isPlain(other)
        ? order(evaluation, self, other) < 0
        : Operands.relate(evaluation, self, "<", other);
  }

  @Builtin(
      value = "<=",
      on = {CoreClass.INTEGER, CoreClass.FLOAT})
  static Object atMost(Evaluation evaluation, Object self, Object other) {
    return isPlain(other)
        ? order(evaluation, self, other) <= 0
        : Operands.relate(evaluation, self, "<=", other);
  }

  @Builtin(
      value = ">",
      on = {CoreClass.INTEGER, CoreClass.FLOAT})
  static Object greater(Evaluation evaluation, Object self, Object other) {
    return isPlain(other)
        ? order(evaluation, self, other) > 0
        : Operands.relate(evaluation, self, ">", other);
  }

  @Builtin(
      value = ">=",
      on = {CoreClass.INTEGER, CoreClass.FLOAT})
  static Object atLeast(Evaluation evaluation, Object self, Object other) {
    return isPlain(other)
        ? order(evaluation, self, other) >= 0
        : Operands.relate(evaluation, self, ">=", other);
  }

  @Builtin(
      value = "<=>",
      on = {CoreClass.INTEGER, CoreClass.FLOAT})
  static Object compare(Evaluation evaluation, Object self, Object other) {
    if (isPlain(other)) {
      double order = order(evaluation, self, other);
      return Double.isNaN(order) ? Nil.NIL : Values.integer((long) Math.signum(order));
    } else if (self instanceof Double real && real.isInfinite()) {
      Object infinite = Dispatch.tryCall(evaluation, other, "infinite?");
      if (infinite != null) {
        long sign = real > 0 ? 1 : -1;
        return Values.isTruthy(infinite)
                && (Values.sign(evaluation, infinite, self, other) < 0) == (sign < 0)
            ? 0
            : sign;
      }
    }
    return Operands.compare(evaluation, self, other);
  }

  @Builtin("zero?")
  static boolean isZero(Object self) {
    return signum(self) == 0;
  }

  @Builtin("even?")
  static boolean isEven(Number self) {
    return (self.longValue() & 1) == 0;
  }

  @Builtin("odd?")
  static boolean isOdd(Number self) {
    return !isEven(self);
  }

  @Builtin("integer?")
  static boolean isInteger(Object self) {
    return true;
  }
}
