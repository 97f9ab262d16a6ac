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
import java.util.function.BinaryOperator;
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
    Sum sum = Sum.from(evaluation, initial == null ? 0L : initial);
    Iteration.ofElements(evaluation, self)
        .each(
            item ->
                sum.add(
                    evaluation,
                    block == null ? item.value() : block.call(evaluation, item.value())));
    return sum.total();
  }
}
