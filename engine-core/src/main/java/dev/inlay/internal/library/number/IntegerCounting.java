package dev.inlay.internal.library.number;

import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Counting up and down. */
@Builtins(CoreClass.INTEGER)
final class IntegerCounting {
  private IntegerCounting() {}

  @Builtin("times")
  static Object times(Evaluation evaluation, Object self, @Nullable Proc block) {
    if (block == null) {
      return Enumerators.withSize(
          evaluation,
          self,
          "times",
          Arguments.NONE,
          later -> IntegerComparing.signum(self) < 0 ? Values.integer(0) : self);
    }
    long count =
        self instanceof Long small ? small : IntegerComparing.signum(self) * Long.MAX_VALUE;
    for (long index = 0; index < count; index++) {
      block.call(evaluation, index);
    }
    return self;
  }

  @Builtin("upto")
  static Object upTo(Evaluation evaluation, Object self, Object limit, @Nullable Proc block) {
    return block == null
        ? enumerator(evaluation, self, "upto", limit, 1)
        : count(evaluation, self, limit, 1, block);
  }

  @Builtin("downto")
  static Object downTo(Evaluation evaluation, Object self, Object limit, @Nullable Proc block) {
    return block == null
        ? enumerator(evaluation, self, "downto", limit, -1)
        : count(evaluation, self, limit, -1, block);
  }

  private static Object count(
      Evaluation evaluation, Object self, Object limit, long step, Proc block) {
    if (self instanceof Long first
        && limit instanceof Long last
        && last + step > last == step > 0) {
      for (long index = first; step > 0 ? index <= last : index >= last; index += step) {
        block.call(evaluation, index);
      }
      return self;
    }
    for (Object index = self;
        !isPast(evaluation, index, limit, step);
        index = IntegerArithmetic.add(evaluation, index, step)) {
      block.call(evaluation, index);
    }
    return self;
  }

  private static boolean isPast(Evaluation evaluation, Object index, Object limit, long step) {
    return Values.isTruthy(evaluation.call(index, step > 0 ? ">" : "<", limit));
  }

  private static Object enumerator(
      Evaluation evaluation, Object self, String method, Object limit, long step) {
    return Enumerators.withSize(
        evaluation, self, method, new Object[] {limit}, later -> size(later, self, limit, step));
  }

  private static Object size(Evaluation evaluation, Object self, Object limit, long step) {
    if (isPast(evaluation, self, limit, step)) {
      return 0L;
    }
    Object span = evaluation.call(evaluation.call(limit, "-", self), "abs");
    return span.equals(Double.POSITIVE_INFINITY)
        ? span
        : evaluation.call(evaluation.call(span, "floor"), "+", 1L);
  }
}
