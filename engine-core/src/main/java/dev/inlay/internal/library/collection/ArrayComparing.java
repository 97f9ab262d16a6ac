package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;

/** Equality, order and hashing, of arrays that may contain themselves. */
@Builtins(CoreClass.ARRAY)
final class ArrayComparing {
  private static final int LONGEST_FLAT = 16;

  private ArrayComparing() {}

  @Builtin("==")
  static boolean equal(Evaluation evaluation, RubyArray self, Object other) {
    if (Coerce.inPlace(evaluation, other, CoreClass.ARRAY) instanceof RubyArray array) {
      return same(evaluation, self, array, false);
    }
    return Dispatch.respondsTo(evaluation, other, "to_ary", false)
        && Values.equal(evaluation, other, Facade.unwrap(self));
  }

  @Builtin("eql?")
  static boolean eql(Evaluation evaluation, RubyArray self, Object other) {
    return Coerce.inPlace(evaluation, other, CoreClass.ARRAY) instanceof RubyArray array
        && same(evaluation, self, array, true);
  }

  private static boolean same(
      Evaluation evaluation, RubyArray self, RubyArray other, boolean strictly) {
    if (self == other || self.size() != other.size()) {
      return self == other;
    }
    return isFlat(self)
        ? sameElements(evaluation, self, other, strictly)
        : Visits.once(
            evaluation,
            strictly ? "eql?" : "==",
            self,
            other,
            true,
            () -> sameElements(evaluation, self, other, strictly));
  }

  private static boolean sameElements(
      Evaluation evaluation, RubyArray self, RubyArray other, boolean strictly) {
    for (int index = 0; index < self.size(); index++) {
      evaluation.budget().step();
      Object left = self.get(index);
      Object right = other.get(index);
      if (!(strictly
          ? Values.eql(evaluation, left, right)
          : Values.equal(evaluation, left, right))) {
        return false;
      }
    }
    return self.size() == other.size();
  }

  @Builtin("<=>")
  static Object compare(Evaluation evaluation, RubyArray self, Object operand) {
    RubyArray other =
        Coerce.tryArray(evaluation, Coerce.inPlace(evaluation, operand, CoreClass.ARRAY));
    if (other == null || other == self) {
      return other == null ? Nil.NIL : (Object) 0L;
    }
    Object answer =
        isFlat(self)
            ? firstDifference(evaluation, self, other)
            : Visits.once(
                evaluation, "<=>", self, other, 0L, () -> firstDifference(evaluation, self, other));
    return answer.equals(0L) ? (Object) (long) Integer.compare(self.size(), other.size()) : answer;
  }

  private static Object firstDifference(Evaluation evaluation, RubyArray self, RubyArray other) {
    for (int index = 0; index < Math.min(self.size(), other.size()); index++) {
      evaluation.budget().step();
      Object left = self.get(index);
      Object right = other.get(index);
      Object answer =
          left instanceof Long && right instanceof Long
              ? (Object) (long) Values.compare(evaluation, left, right)
              : evaluation.call(left, "<=>", right);
      if (!answer.equals(0L)) {
        return answer;
      }
    }
    return 0L;
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyArray self) {
    return isFlat(self)
        ? hashElements(evaluation, self)
        : HashCodes.ofContainer(evaluation, self, () -> hashElements(evaluation, self));
  }

  private static long hashElements(Evaluation evaluation, RubyArray self) {
    evaluation.budget().work(self.size());
    long hash = HashCodes.combine(0, self.size());
    for (int index = 0; index < self.size(); index++) {
      hash = HashCodes.combine(evaluation, hash, self.get(index));
    }
    return hash;
  }

  /**
   * Whether it is short and holds nothing that could lead back to it, so that recursion need not be
   * watched for.
   */
  static boolean isFlat(RubyArray array) {
    if (array.size() > LONGEST_FLAT) {
      return false;
    }
    for (int index = 0; index < array.size(); index++) {
      Object element = array.get(index);
      if (element instanceof RubyString text
          ? !text.isPlain()
          : element instanceof RubyObject || Values.isJava(element)) {
        return false;
      }
    }
    return true;
  }
}
