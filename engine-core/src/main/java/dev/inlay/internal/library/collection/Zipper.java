package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Symbol;

/** Reads other collections in step with an iteration. */
final class Zipper {
  /** Each is an Array, something with an {@code each}, or once it is being read its enumerator. */
  private final Object[] columns;

  private long index;

  Zipper(Object[] columns) {
    this.columns = columns.clone();
  }

  /**
   * The arguments of {@code zip}, as Arrays where they convert. Raises for one that cannot be
   * iterated.
   */
  static Object[] check(Evaluation evaluation, Object[] others) {
    Object[] columns = new Object[others.length];
    for (int column = 0; column < others.length; column++) {
      RubyArray array = Coerce.tryArray(evaluation, others[column]);
      if (array == null && !Dispatch.respondsTo(evaluation, others[column], "each", false)) {
        throw Errors.type(
            evaluation,
            "wrong argument type "
                + Errors.className(evaluation, others[column])
                + " (must respond to :each)");
      }
      columns[column] = array == null ? others[column] : array;
    }
    return columns;
  }

  RubyArray rowFor(Item item) {
    Evaluation evaluation = item.evaluation();
    RubyArray row = RubyArray.withRoom(evaluation, columns.length + 1L);
    row.add(evaluation, item.value());
    for (int column = 0; column < columns.length; column++) {
      row.add(
          evaluation,
          columns[column] instanceof RubyArray array ? array.get(index) : next(evaluation, column));
    }
    index++;
    return row;
  }

  private Object next(Evaluation evaluation, int column) {
    if (index == 0) {
      columns[column] = evaluation.call(columns[column], "to_enum", Symbol.of("each"));
    }
    Object next =
        Attempts.unless(
            evaluation, CoreClass.STOP_ITERATION, () -> evaluation.call(columns[column], "next"));
    if (next == null) {
      columns[column] = RubyArray.empty(evaluation);
    }
    return Nil.ifNull(next);
  }
}
