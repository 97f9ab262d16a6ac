package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Visiting, mapping and filtering. Every loop reads the size afresh, since a block may change it.
 */
@Builtins(CoreClass.ARRAY)
final class ArrayIterating {
  private ArrayIterating() {}

  @Builtin(value = "each", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray each(Evaluation evaluation, RubyArray self, Proc block) {
    for (int index = 0; index < self.size(); index++) {
      block.call(evaluation, self.get(index));
    }
    return self;
  }

  @Builtin(value = "each_index", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray eachIndex(Evaluation evaluation, RubyArray self, Proc block) {
    for (long index = 0; index < self.size(); index++) {
      block.call(evaluation, index);
    }
    return self;
  }

  @Builtin(value = "reverse_each", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray reverseEach(Evaluation evaluation, RubyArray self, Proc block) {
    for (int index = self.size() - 1; index >= 0; index = Math.min(index, self.size()) - 1) {
      block.call(evaluation, self.get(index));
    }
    return self;
  }

  @Builtin(
      value = {"map", "collect"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyArray map(Evaluation evaluation, RubyArray self, Proc block) {
    RubyArray results = RubyArray.withRoom(evaluation, self.size());
    for (int index = 0; index < self.size(); index++) {
      results.add(evaluation, block.call(evaluation, self.get(index)));
    }
    return results;
  }

  @Builtin(
      value = {"map!", "collect!"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyArray mapInPlace(Evaluation evaluation, RubyArray self, Proc block) {
    self.checkMutable(evaluation);
    for (int index = 0; index < self.size(); index++) {
      self.store(evaluation, index, block.call(evaluation, self.get(index)));
    }
    return self;
  }

  @Builtin(
      value = {"select", "filter"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyArray select(Evaluation evaluation, RubyArray self, Proc block) {
    return filter(evaluation, self, block, true);
  }

  @Builtin(value = "reject", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray reject(Evaluation evaluation, RubyArray self, Proc block) {
    return filter(evaluation, self, block, false);
  }

  private static RubyArray filter(
      Evaluation evaluation, RubyArray self, Proc block, boolean wanted) {
    RubyArray kept = RubyArray.empty(evaluation);
    for (int index = 0; index < self.size(); index++) {
      Object element = self.get(index);
      if (Values.isTruthy(block.call(evaluation, element)) == wanted) {
        kept.add(evaluation, element);
      }
    }
    return kept;
  }

  @Builtin(
      value = {"select!", "filter!"},
      enumerator = Builtin.Enumerator.SIZED)
  static @Nullable RubyArray selectInPlace(Evaluation evaluation, RubyArray self, Proc block) {
    self.checkMutable(evaluation);
    return removeIf(evaluation, self, element -> !Values.isTruthy(block.call(evaluation, element)));
  }

  @Builtin(value = "reject!", enumerator = Builtin.Enumerator.SIZED)
  static @Nullable RubyArray rejectInPlace(Evaluation evaluation, RubyArray self, Proc block) {
    self.checkMutable(evaluation);
    return removeIf(evaluation, self, element -> Values.isTruthy(block.call(evaluation, element)));
  }

  @Builtin(value = "keep_if", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray keepIf(Evaluation evaluation, RubyArray self, Proc block) {
    selectInPlace(evaluation, self, block);
    return self;
  }

  @Builtin(value = "delete_if", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray deleteIf(Evaluation evaluation, RubyArray self, Proc block) {
    rejectInPlace(evaluation, self, block);
    return self;
  }

  @Builtin("compact!")
  static @Nullable RubyArray compactInPlace(Evaluation evaluation, RubyArray self) {
    self.checkMutable(evaluation);
    return removeIf(evaluation, self, element -> element == Nil.NIL);
  }

  @Builtin("uniq!")
  static @Nullable RubyArray uniqInPlace(
      Evaluation evaluation, RubyArray self, @Nullable Proc block) {
    self.checkMutable(evaluation);
    RubyArray unique = EnumerableCollecting.uniq(evaluation, self, block);
    return unique.size() == self.size()
        ? null
        : ArrayConstruction.replace(evaluation, self, unique);
  }

  @Builtin("delete")
  static Object delete(
      Evaluation evaluation, RubyArray self, Object unwanted, @Nullable Proc block) {
    Object[] last = {unwanted};
    RubyArray changed =
        removeIf(
            evaluation,
            self,
            element -> {
              boolean equal = Values.equal(evaluation, element, unwanted);
              last[0] = equal ? element : last[0];
              return equal;
            });
    if (changed != null) {
      return last[0];
    }
    return block == null ? Nil.NIL : block.call(evaluation, unwanted);
  }

  /** Gives the array if any element went. */
  private static @Nullable RubyArray removeIf(
      Evaluation evaluation, RubyArray self, Predicate<Object> unwanted) {
    return self.removeIf(evaluation, unwanted) ? self : null;
  }
}
