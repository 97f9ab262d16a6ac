package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import org.jspecify.annotations.Nullable;

/** The same elements in another order. */
@Builtins(CoreClass.ARRAY)
final class ArrayOrdering {
  private ArrayOrdering() {}

  @Builtin("sort!")
  static RubyArray sortInPlace(Evaluation evaluation, RubyArray self, @Nullable Proc block) {
    self.checkMutable(evaluation);
    self.replace(evaluation, new Ordering(evaluation, block).sort(self));
    return self;
  }

  @Builtin(value = "sort_by!", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray sortByInPlace(Evaluation evaluation, RubyArray self, Proc block) {
    self.checkMutable(evaluation);
    return self.size() <= 1
        ? self
        : ArrayConstruction.replace(
            evaluation, self, EnumerableOrdering.sortBy(evaluation, self, block));
  }

  @Builtin("reverse")
  static RubyArray reverse(Evaluation evaluation, RubyArray self) {
    return reverseInPlace(evaluation, self.copy(evaluation));
  }

  @Builtin("reverse!")
  static RubyArray reverseInPlace(Evaluation evaluation, RubyArray self) {
    self.permute(
        evaluation,
        array -> {
          evaluation.budget().work(array.size() >> 2);
          for (int index = 0; index < array.size() / 2; index++) {
            swap(evaluation, array, index, array.size() - 1 - index);
          }
        });
    return self;
  }

  static void swap(Evaluation evaluation, RubyArray array, int one, int other) {
    Object element = array.get(one);
    array.set(evaluation, one, array.get(other));
    array.set(evaluation, other, element);
  }

  @Builtin("rotate")
  static RubyArray rotate(Evaluation evaluation, RubyArray self, @Nullable Long count) {
    return rotateInPlace(evaluation, self.copy(evaluation), count);
  }

  @Builtin("rotate!")
  static RubyArray rotateInPlace(Evaluation evaluation, RubyArray self, @Nullable Long count) {
    long moved = Math.floorMod(count == null ? 1 : count, Math.max(1, self.size()));
    self.permute(
        evaluation,
        array ->
            array.addAll(evaluation, (RubyArray) ArrayEditing.shift(evaluation, array, moved)));
    return self;
  }
}
