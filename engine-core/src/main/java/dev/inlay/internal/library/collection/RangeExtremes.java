package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** What a range's bounds tell without a walk through it: its ends, its size and its sum. */
@Builtins(CoreClass.RANGE)
final class RangeExtremes {
  private static final String CUSTOM = " with custom comparison method";

  private RangeExtremes() {}

  @Builtin("first")
  static Object first(Evaluation evaluation, RubyRange self, @Nullable Long count) {
    checkBegins(evaluation, self, "first element", "");
    return count == null
        ? self.begin()
        : Iteration.of(evaluation, self)
            .take(Counts.atLeast(evaluation, 0, count, "negative array size (or size too big)"));
  }

  @Builtin("last")
  static Object last(Evaluation evaluation, RubyRange self, @Nullable Long count) {
    checkEnds(evaluation, self, "last element", "");
    if (count == null) {
      return self.end();
    }
    return isOfIntegers(self) && Iteration.isIntact(evaluation, self, "each")
        ? integers(self).last(evaluation, count)
        : ArrayAccess.last(evaluation, toArray(evaluation, self), count);
  }

  @Builtin("min")
  static Object min(
      Evaluation evaluation, RubyRange self, @Nullable Object count, @Nullable Proc block) {
    checkBegins(evaluation, self, "minimum", "");
    if (block != null) {
      checkEnds(evaluation, self, "minimum", CUSTOM);
      return EnumerableOrdering.min(evaluation, self, count, block);
    } else if (count != null) {
      return first(evaluation, self, Coerce.toLong(evaluation, count));
    }
    int order = self.end() == Nil.NIL ? -1 : Values.compare(evaluation, self.begin(), self.end());
    return order > 0 || (order == 0 && self.isExclusive()) ? Nil.NIL : self.begin();
  }

  @Builtin("max")
  static Object max(
      Evaluation evaluation, RubyRange self, @Nullable Object count, @Nullable Proc block) {
    checkEnds(evaluation, self, "maximum", "");
    if (block != null
        || count != null
        || (self.isExclusive() && !Arithmetic.isNumeric(evaluation, self.end()))) {
      checkBegins(evaluation, self, "maximum", CUSTOM);
      return EnumerableOrdering.max(evaluation, self, count, block);
    }
    int order = self.begin() == Nil.NIL ? -1 : Values.compare(evaluation, self.begin(), self.end());
    if (order > 0 || !self.isExclusive()) {
      return order > 0 ? Nil.NIL : self.end();
    } else if (!Values.isInteger(self.end())) {
      throw Errors.type(evaluation, "cannot exclude non Integer end value");
    } else if (order != 0 && !Values.isInteger(self.begin())) {
      throw Errors.type(evaluation, "cannot exclude end value with non Integer begin value");
    }
    return order == 0 ? Nil.NIL : lastInteger(evaluation, self);
  }

  @Builtin("minmax")
  static RubyArray minmax(Evaluation evaluation, RubyRange self, @Nullable Proc block) {
    return block != null
        ? EnumerableOrdering.minmax(evaluation, self, block)
        : RubyArray.of(evaluation, evaluation.call(self, "min"), evaluation.call(self, "max"));
  }

  @Builtin("size")
  static Object size(Evaluation evaluation, RubyRange self) {
    RangeIterating.checkDiscrete(evaluation, self.begin());
    boolean countable =
        Values.isInteger(self.begin())
            && (self.end() == Nil.NIL || Arithmetic.isNumeric(evaluation, self.end()));
    return countable ? integers(self).size(evaluation) : Nil.NIL;
  }

  @Builtin("count")
  static Object count(
      Evaluation evaluation, RubyRange self, @Nullable Object wanted, @Nullable Proc block) {
    if (wanted == null && block == null) {
      if (self.begin() == Nil.NIL || self.end() == Nil.NIL) {
        return Double.POSITIVE_INFINITY;
      } else if (isOfIntegers(self)) {
        return size(evaluation, self);
      }
    }
    return EnumerableSearching.count(evaluation, self, wanted, block);
  }

  @Builtin("sum")
  static Object sum(
      Evaluation evaluation, RubyRange self, @Nullable Object initial, @Nullable Proc block) {
    Object start = initial == null ? 0L : initial;
    if (block != null || !isOfIntegers(self) || !Values.isInteger(start)) {
      return EnumerableFolding.sum(evaluation, self, start, block);
    }
    Object doubled =
        Arithmetic.multiply(
            evaluation,
            size(evaluation, self),
            Arithmetic.add(evaluation, self.begin(), lastInteger(evaluation, self)));
    return Arithmetic.add(evaluation, start, evaluation.call(doubled, "div", 2L));
  }

  @Builtin({"to_a", "entries"})
  static RubyArray toArray(Evaluation evaluation, RubyRange self) {
    if (self.end() == Nil.NIL) {
      throw Errors.range(evaluation, "cannot convert endless range to an array");
    } else if (self.begin() instanceof Long first
        && self.end() instanceof Long end
        && end > first) {
      evaluation.budget().allocateSlots(end - first);
    }
    return Iteration.of(evaluation, self).toArray();
  }

  static Object lastInteger(Evaluation evaluation, RubyRange range) {
    return range.isExclusive() ? Arithmetic.add(evaluation, range.end(), -1L) : range.end();
  }

  private static boolean isOfIntegers(RubyRange range) {
    return Values.isInteger(range.begin()) && Values.isInteger(range.end());
  }

  private static Progression integers(RubyRange range) {
    return new Progression(range.begin(), range.end(), 1L, range.isExclusive());
  }

  private static void checkBegins(
      Evaluation evaluation, RubyRange range, String wanted, String how) {
    if (range.begin() == Nil.NIL) {
      throw Errors.range(evaluation, "cannot get the " + wanted + " of beginless range" + how);
    }
  }

  private static void checkEnds(Evaluation evaluation, RubyRange range, String wanted, String how) {
    if (range.end() == Nil.NIL) {
      throw Errors.range(evaluation, "cannot get the " + wanted + " of endless range" + how);
    }
  }
}
