package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/**
 * A running total. While it is a Float of plain numbers, it keeps what rounding loses
 * (Kahan-Babuska summation).
 */
public final class Sum {
  /** Null while the total is {@link #small}. */
  private @Nullable Object total;

  private long small;
  private boolean onlyPlainNumbers;
  private boolean compensating;
  private double rounded;
  private double lost;

  private Sum() {}

  public static Sum from(Evaluation evaluation, Object initial) {
    Sum sum = new Sum();
    if (initial instanceof Long number) {
      sum.small = number;
    } else {
      sum.total = initial;
    }
    sum.onlyPlainNumbers = isPlainNumber(evaluation, initial);
    return sum;
  }

  public void add(Evaluation evaluation, Object term) {
    if (total == null
        && term instanceof Long number
        && SmallIntegers.canAdd(small, number)
        && evaluation.realm().operatorsIntact()) {
      small += number;
    } else if (compensating && term instanceof Double number) {
      addFloat(number);
    } else {
      addOther(evaluation, term);
    }
  }

  private void addOther(Evaluation evaluation, Object term) {
    Object before = total();
    onlyPlainNumbers = onlyPlainNumbers && isPlainNumber(evaluation, term);
    if (onlyPlainNumbers && (term instanceof Double || before instanceof Double)) {
      rounded = compensating ? rounded : Coerce.toDouble(evaluation, before);
      compensating = true;
      total = before;
      addFloat(Coerce.toDouble(evaluation, term));
    } else {
      total = Arithmetic.add(evaluation, before, term);
      compensating = false;
    }
  }

  private void addFloat(double term) {
    double next = rounded + term;
    if (Double.isFinite(rounded) && Double.isFinite(term)) {
      lost += Math.abs(rounded) >= Math.abs(term) ? rounded - next + term : term - next + rounded;
    }
    rounded = next;
  }

  private static boolean isPlainNumber(Evaluation evaluation, Object value) {
    return Values.isInteger(value)
        || value instanceof Double
        || evaluation.realm().isA(value, CoreClass.RATIONAL);
  }

  public Object total() {
    return compensating
        ? (Object) (lost == 0 ? rounded : rounded + lost)
        : total != null ? total : (Object) small;
  }
}
