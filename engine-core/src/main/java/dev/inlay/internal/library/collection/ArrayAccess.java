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
import dev.inlay.internal.runtime.Span;
import org.jspecify.annotations.Nullable;

/** Reading elements and stretches, by place. */
@Builtins(CoreClass.ARRAY)
final class ArrayAccess {
  private ArrayAccess() {}

  @Builtin({"size", "length"})
  static int size(RubyArray self) {
    return self.size();
  }

  @Builtin("empty?")
  static boolean isEmpty(RubyArray self) {
    return self.isEmpty();
  }

  @Builtin("at")
  static Object at(RubyArray self, long index) {
    return self.get(index);
  }

  @Builtin({"[]", "slice"})
  static Object element(
      Evaluation evaluation, RubyArray self, Object index, @Nullable Object length) {
    if (length == null && index instanceof Long at) {
      return self.get(at);
    } else if (length != null || index instanceof RubyRange) {
      Span span = span(evaluation, self, index, length);
      return span == null ? Nil.NIL : self.slice(evaluation, span.start(), span.length());
    }
    Progression places = ArithmeticSequence.progressionOf(index);
    return places == null
        ? self.get(Coerce.toLong(evaluation, index))
        : stepped(evaluation, self, index, places);
  }

  /**
   * What a Range, or a start and a length, select once the conversions have run, since they may
   * change the array.
   */
  static @Nullable Span span(
      Evaluation evaluation, RubyArray self, Object index, @Nullable Object length) {
    if (length == null && index instanceof RubyRange range) {
      Extent extent =
          Extent.of(evaluation, range.begin(), range.end(), range.isExclusive(), self.size());
      return extent.start() < 0 ? null : Span.of(extent.start(), extent.length(), self.size());
    }
    return Span.of(
        Coerce.toLong(evaluation, index),
        length == null ? 1 : Coerce.toLong(evaluation, length),
        self.size());
  }

  private static Object stepped(
      Evaluation evaluation, RubyArray self, Object sequence, Progression places) {
    long step = Coerce.toLong(evaluation, places.step());
    Extent extent;
    if (step < 0) {
      Object lowest =
          places.exclusive() && places.end() != Nil.NIL
              ? (Object) (Coerce.toLong(evaluation, places.end()) + 1)
              : places.end();
      extent = Extent.of(evaluation, lowest, places.begin(), false, self.size());
    } else {
      extent = Extent.of(evaluation, places.begin(), places.end(), places.exclusive(), self.size());
    }
    Span span = extent.start() < 0 ? null : Span.of(extent.start(), extent.length(), self.size());
    if ((step < -1 || step > 1) && (span == null || extent.length() > self.size())) {
      throw Extent.outOfRange(evaluation, sequence);
    } else if (span == null) {
      return Nil.NIL;
    } else if (step == 0) {
      throw Errors.argument(evaluation, "slice step cannot be zero");
    }
    RubyArray picked = RubyArray.empty(evaluation);
    for (long index = step < 0 ? span.end() - 1 : span.start();
        index >= span.start() && index < span.end();
        index += step) {
      picked.add(evaluation, self.get(index));
    }
    return picked;
  }

  @Builtin("fetch")
  static Object fetch(
      Evaluation evaluation,
      RubyArray self,
      Object index,
      @Nullable Object fallback,
      @Nullable Proc block) {
    long at = Coerce.toLong(evaluation, index);
    if (at >= -self.size() && at < self.size()) {
      return self.get(at);
    } else if (block != null) {
      return block.call(evaluation, index);
    } else if (fallback != null) {
      return fallback;
    }
    throw Errors.index(
        evaluation,
        "index " + at + " outside of array bounds: " + -self.size() + "..." + self.size());
  }

  @Builtin("fetch_values")
  static RubyArray fetchValues(
      Evaluation evaluation, RubyArray self, Object[] indexes, @Nullable Proc block) {
    RubyArray values = RubyArray.withRoom(evaluation, indexes.length);
    for (Object index : indexes) {
      values.add(evaluation, fetch(evaluation, self, index, null, block));
    }
    return values;
  }

  @Builtin("values_at")
  static RubyArray valuesAt(Evaluation evaluation, RubyArray self, Object[] indexes) {
    RubyArray values = RubyArray.withRoom(evaluation, indexes.length);
    for (Object index : indexes) {
      if (index instanceof RubyRange range) {
        Extent extent = Extent.of(evaluation, range, self.size());
        int count = evaluation.budget().allocateSlots(extent.length());
        for (int taken = 0; taken < count; taken++) {
          values.add(evaluation, self.get(extent.start() + taken));
        }
      } else {
        values.add(evaluation, self.get(Coerce.toLong(evaluation, index)));
      }
    }
    return values;
  }

  @Builtin("dig")
  static Object dig(Evaluation evaluation, RubyArray self, long index, Object[] keys) {
    return Digging.into(evaluation, self.get(index), keys);
  }

  @Builtin("first")
  static Object first(Evaluation evaluation, RubyArray self, @Nullable Long count) {
    return count == null ? self.get(0) : take(evaluation, self, Counts.ofArray(evaluation, count));
  }

  @Builtin("last")
  static Object last(Evaluation evaluation, RubyArray self, @Nullable Long count) {
    return count == null
        ? self.get(-1)
        : drop(evaluation, self, Math.max(0, self.size() - Counts.ofArray(evaluation, count)));
  }

  @Builtin("take")
  static RubyArray take(Evaluation evaluation, RubyArray self, long count) {
    return self.slice(evaluation, 0, (int) Math.min(Counts.toTake(evaluation, count), self.size()));
  }

  @Builtin("drop")
  static RubyArray drop(Evaluation evaluation, RubyArray self, long count) {
    int start = (int) Math.min(Counts.toDrop(evaluation, count), self.size());
    return self.slice(evaluation, start, self.size() - start);
  }
}
