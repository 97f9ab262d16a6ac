package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Values;

/** Operators on values of any class, by a short cut for small integers. */
final class Arithmetic {
  private Arithmetic() {}

  static Object add(Evaluation evaluation, Object left, Object right) {
    if (left instanceof Long a && right instanceof Long b && evaluation.realm().operatorsIntact()) {
      long sum = a + b;
      if (((a ^ sum) & (b ^ sum)) >= 0) {
        return sum;
      }
    }
    return evaluation.call(left, "+", right);
  }

  static Object subtract(Evaluation evaluation, Object left, Object right) {
    return evaluation.call(left, "-", right);
  }

  static Object multiply(Evaluation evaluation, Object left, Object right) {
    return evaluation.call(left, "*", right);
  }

  /** Whether {@code left operator right} is true. */
  static boolean holds(Evaluation evaluation, Object left, String operator, Object right) {
    return Values.isTruthy(evaluation.call(left, operator, right));
  }

  static boolean isNumeric(Evaluation evaluation, Object value) {
    return value instanceof Long
        || value instanceof Double
        || evaluation.realm().isA(value, CoreClass.NUMERIC);
  }
}
