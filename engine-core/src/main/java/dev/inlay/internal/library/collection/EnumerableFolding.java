package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.Values;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Combining the elements into one value. */
@Builtins(CoreClass.ENUMERABLE)
final class EnumerableFolding {
  private EnumerableFolding() {}

  @Builtin({"inject", "reduce"})
  static Object inject(
      Evaluation evaluation,
      Object self,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Proc block) {
    if (second == null && block != null) {
      return fold(
          evaluation, self, first, (total, element) -> block.call(evaluation, total, element));
    } else if (first == null) {
      throw Errors.argumentCount(evaluation, 0, 1, 2, "");
    }
    CallSite operator =
        new CallSite(
            Coerce.toSymbol(evaluation, second == null ? first : second).name(),
            Route.PUBLIC,
            false);
    return fold(
        evaluation,
        self,
        second == null ? null : first,
        (total, element) ->
            operator.target(evaluation, total).call(evaluation, total, element, null, null, null));
  }

  private static Object fold(
      Evaluation evaluation,
      Object self,
      @Nullable Object initial,
      BinaryOperator<Object> operator) {
    @Nullable Object[] total = {initial};
    Iteration.of(evaluation, self)
        .each(
            item -> {
              Object before = total[0];
              total[0] = before == null ? item.value() : operator.apply(before, item.value());
            });
    return Nil.ifNull(total[0]);
  }

  @Builtin(
      value = "sum",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static Object sum(
      Evaluation evaluation, Object self, @Nullable Object initial, @Nullable Proc block) {
    Sum sum = new Sum(evaluation, initial == null ? 0L : initial, block);
    Iteration.ofElements(evaluation, self).find(sum);
    return sum.total();
  }

  /**
   * A running total. While it is a Float of plain numbers, it keeps what rounding loses
   * (Kahan-Babuska summation).
   */
  private static final class Sum implements Predicate<Item> {
    private final Evaluation evaluation;
    private final @Nullable Proc block;
    private Object total;
    private boolean onlyPlainNumbers;
    private boolean compensating;
    private double rounded;
    private double lost;

    Sum(Evaluation evaluation, Object initial, @Nullable Proc block) {
      this.evaluation = evaluation;
      this.block = block;
      total = initial;
      onlyPlainNumbers = isPlainNumber(initial);
    }

    @Override
    public boolean test(Item item) {
      Object term = block == null ? item.value() : block.call(evaluation, item.value());
      onlyPlainNumbers = onlyPlainNumbers && isPlainNumber(term);
      if (onlyPlainNumbers && (compensating || term instanceof Double || total instanceof Double)) {
        addFloat(Coerce.toDouble(evaluation, term));
      } else {
        total = Arithmetic.add(evaluation, total(), term);
        compensating = false;
      }
      return false;
    }

    private void addFloat(double term) {
      if (!compensating) {
        compensating = true;
        rounded = Coerce.toDouble(evaluation, total);
      }
      double next = rounded + term;
      if (Double.isFinite(rounded) && Double.isFinite(term)) {
        lost += Math.abs(rounded) >= Math.abs(term) ? rounded - next + term : term - next + rounded;
      }
      rounded = next;
    }

    private boolean isPlainNumber(Object value) {
      return Values.isInteger(value)
          || value instanceof Double
          || evaluation.realm().isA(value, CoreClass.RATIONAL);
    }

    Object total() {
      return compensating ? (Object) (lost == 0 ? rounded : rounded + lost) : total;
    }
  }
}
