package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Finding an element or its place. */
@Builtins(CoreClass.ARRAY)
final class ArraySearching {
  private ArraySearching() {}

  @Builtin("include?")
  static boolean includes(Evaluation evaluation, RubyArray self, Object wanted) {
    return index(evaluation, self, wanted, null) != Nil.NIL;
  }

  @Builtin({"index", "find_index"})
  static Object index(
      Evaluation evaluation, RubyArray self, @Nullable Object wanted, @Nullable Proc block) {
    if (wanted == null && block == null) {
      return Enumerators.unsized(evaluation, self, "index");
    }
    for (long index = 0; index < self.size(); index++) {
      if (isWanted(evaluation, self.get(index), wanted, block)) {
        return index;
      }
    }
    return Nil.NIL;
  }

  @Builtin("rindex")
  static Object lastIndex(
      Evaluation evaluation, RubyArray self, @Nullable Object wanted, @Nullable Proc block) {
    if (wanted == null && block == null) {
      return Enumerators.unsized(evaluation, self, "rindex");
    }
    for (long index = self.size() - 1L; index >= 0; index = Math.min(index, self.size()) - 1) {
      if (isWanted(evaluation, self.get(index), wanted, block)) {
        return index;
      }
    }
    return Nil.NIL;
  }

  private static boolean isWanted(
      Evaluation evaluation, Object element, @Nullable Object wanted, @Nullable Proc block) {
    evaluation.budget().step();
    return wanted != null
        ? Values.equal(evaluation, element, wanted)
        : block != null && Values.isTruthy(block.call(evaluation, element));
  }

  @Builtin("assoc")
  static @Nullable RubyArray assoc(Evaluation evaluation, RubyArray self, Object key) {
    return rowWith(evaluation, self, 0, key);
  }

  @Builtin("rassoc")
  static @Nullable RubyArray rassoc(Evaluation evaluation, RubyArray self, Object value) {
    return rowWith(evaluation, self, 1, value);
  }

  private static @Nullable RubyArray rowWith(
      Evaluation evaluation, RubyArray self, int column, Object wanted) {
    for (int index = 0; index < self.size(); index++) {
      evaluation.budget().step();
      RubyArray row = Coerce.tryArray(evaluation, self.get(index));
      if (row != null && row.size() > column && Values.equal(evaluation, row.get(column), wanted)) {
        return row;
      }
    }
    return null;
  }

  @Builtin(value = "bsearch", enumerator = Builtin.Enumerator.UNSIZED)
  static @Nullable Object bsearch(Evaluation evaluation, RubyArray self, Proc block) {
    Long index = bsearchIndex(evaluation, self, block);
    return index == null ? null : self.get(index);
  }

  @Builtin(value = "bsearch_index", enumerator = Builtin.Enumerator.UNSIZED)
  static @Nullable Long bsearchIndex(Evaluation evaluation, RubyArray self, Proc block) {
    return new BinarySearch(evaluation, block).among(0, self.size(), self::get);
  }
}
