package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Walking through a range: by {@code succ}, backwards, or in steps. */
@Builtins(CoreClass.RANGE)
final class RangeIterating {
  private RangeIterating() {}

  @Builtin(value = "each", enumerator = Builtin.Enumerator.SIZED)
  static RubyRange each(Evaluation evaluation, RubyRange self, Proc block) {
    if (self.begin() instanceof Long first
        && self.end() instanceof Long end
        && end < Long.MAX_VALUE) {
      long limit = self.isExclusive() ? end : end + 1;
      for (long number = first; number < limit; number++) {
        block.call(evaluation, number);
      }
    } else if (self.begin() instanceof RubyString && self.end() instanceof RubyString) {
      evaluation.apply(self.begin(), "upto", new Object[] {self.end(), self.isExclusive()}, block);
    } else if (self.begin() instanceof Symbol first && self.end() instanceof Symbol end) {
      RubyRange names =
          RubyRange.of(
              evaluation,
              RubyString.of(evaluation, first.name()),
              RubyString.of(evaluation, end.name()),
              self.isExclusive());
      Iteration.of(evaluation, names)
          .each(item -> block.call(evaluation, Coerce.toSymbol(evaluation, item.value())));
    } else if (self.begin() instanceof RubyString first && self.end() == Nil.NIL) {
      // The block may change each string that it gets.
      for (Object text = first; ; text = evaluation.call(text, "succ")) {
        block.call(evaluation, RubyString.of(evaluation, Coerce.toText(evaluation, text)));
      }
    } else {
      successors(evaluation, self).yieldAll(evaluation, block);
    }
    return self;
  }

  /** The elements of a range that is not of text, one by one. */
  static Cursor successors(Evaluation evaluation, RubyRange range) {
    checkDiscrete(evaluation, range.begin());
    return walk(
        range,
        1,
        (later, element) ->
            element instanceof Long
                ? Arithmetic.add(later, element, 1L)
                : later.call(element, "succ"));
  }

  /**
   * From the beginning, upwards or downwards, for as long as the end is ahead. Nothing follows an
   * element that is the end.
   */
  private static Cursor walk(
      RubyRange range, int direction, BiFunction<Evaluation, Object, Object> following) {
    Object[] element = {range.begin()};
    boolean[] atEnd = {false};
    return Cursor.counting(
        range,
        (evaluation, index) -> {
          if (atEnd[0]) {
            return null;
          }
          element[0] = index == 0 ? element[0] : following.apply(evaluation, element[0]);
          int order =
              range.end() == Nil.NIL
                  ? -direction
                  : RangeCovering.order(evaluation, element[0], range.end());
          atEnd[0] = order == 0;
          return order == -direction || (order == 0 && !range.isExclusive()) ? element[0] : null;
        });
  }

  private static boolean isDiscrete(Evaluation evaluation, Object bound) {
    return Values.isInteger(bound) || Dispatch.respondsTo(evaluation, bound, "succ", false);
  }

  static void checkDiscrete(Evaluation evaluation, Object bound) {
    if (!isDiscrete(evaluation, bound)) {
      throw cannotIterate(evaluation, bound);
    }
  }

  static RubyError cannotIterate(Evaluation evaluation, Object bound) {
    return Errors.type(evaluation, "can't iterate from " + Errors.className(evaluation, bound));
  }

  @Builtin("reverse_each")
  static Object reverseEach(Evaluation evaluation, RubyRange self, @Nullable Proc block) {
    if (block == null) {
      return Enumerators.withSize(
          evaluation, self, "reverse_each", Arguments.NONE, later -> reverseSize(later, self));
    } else if (self.end() == Nil.NIL) {
      throw cannotIterate(evaluation, self.end());
    } else if (Values.isInteger(self.end())
        && (Values.isInteger(self.begin()) || self.begin() == Nil.NIL)) {
      new Progression(RangeExtremes.lastInteger(evaluation, self), self.begin(), -1L, false)
          .each(evaluation, block);
      return self;
    }
    return EnumerableIterating.reverseEach(evaluation, self, Arguments.NONE, block);
  }

  private static Object reverseSize(Evaluation evaluation, RubyRange self) {
    boolean walkable =
        self.begin() == Nil.NIL
            ? Values.isInteger(self.end())
            : isDiscrete(evaluation, self.begin());
    if (self.end() == Nil.NIL || !walkable) {
      throw cannotIterate(evaluation, self.end());
    }
    return self.begin() == Nil.NIL
        ? (Object) Double.POSITIVE_INFINITY
        : RangeExtremes.size(evaluation, self);
  }

  @Builtin("%")
  static Object every(Evaluation evaluation, RubyRange self, Object step, @Nullable Proc block) {
    return step(evaluation, self, "%", step, block);
  }

  @Builtin("step")
  static Object step(
      Evaluation evaluation, RubyRange self, @Nullable Object step, @Nullable Proc block) {
    return step(evaluation, self, "step", step, block);
  }

  private static Object step(
      Evaluation evaluation,
      RubyRange self,
      String method,
      @Nullable Object given,
      @Nullable Proc block) {
    Object begin = self.begin();
    boolean textual = begin instanceof RubyString || begin instanceof Symbol;
    boolean numeric = Arithmetic.isNumeric(evaluation, begin == Nil.NIL ? self.end() : begin);
    if (given == null && !numeric && !textual) {
      throw Errors.argument(evaluation, "step is required for non-numeric ranges");
    }
    Object step = given == null ? 1L : given;
    boolean arithmetic =
        numeric
            && Arithmetic.isNumeric(evaluation, step)
            && (self.end() == Nil.NIL || Arithmetic.isNumeric(evaluation, self.end()));
    Progression terms = new Progression(begin, self.end(), step, self.isExclusive());
    if (arithmetic && begin != Nil.NIL && Values.equal(evaluation, step, 0L)) {
      throw Errors.argument(evaluation, "step can't be 0");
    } else if (block == null && arithmetic) {
      return ArithmeticSequence.of(
          evaluation, terms, self, method, Arguments.of(given, null, null));
    } else if (begin == Nil.NIL) {
      throw Errors.argument(
          evaluation,
          block == null
              ? "#step for non-numeric beginless ranges is meaningless"
              : "#step iteration for beginless ranges is meaningless");
    } else if (block == null) {
      return Enumerators.withSize(
          evaluation, self, method, Arguments.of(given, null, null), Enumerators.UNKNOWN);
    } else if (arithmetic) {
      terms.each(evaluation, block);
    } else if (textual && step instanceof Long stride) {
      stepOverText(evaluation, self, stride, block);
    } else {
      stepByAdding(evaluation, self, step, block);
    }
    return self;
  }

  private static void stepOverText(Evaluation evaluation, RubyRange self, long stride, Proc block) {
    long[] index = {0};
    Iteration.of(evaluation, self)
        .each(
            item -> {
              long passed = index[0]++;
              if (stride > 0 ? passed % stride == 0 : passed == 0) {
                item.passTo(block);
              }
            });
  }

  /** A step that leads away from the end gives nothing. */
  private static void stepByAdding(Evaluation evaluation, RubyRange self, Object step, Proc block) {
    int order =
        self.end() == Nil.NIL ? 0 : RangeCovering.order(evaluation, self.begin(), self.end());
    if (order == 0
        || order
            == RangeCovering.order(
                evaluation, self.begin(), Arithmetic.add(evaluation, self.begin(), step))) {
      walk(self, order > 0 ? -1 : 1, (later, element) -> Arithmetic.add(later, element, step))
          .yieldAll(evaluation, block);
    }
  }
}
