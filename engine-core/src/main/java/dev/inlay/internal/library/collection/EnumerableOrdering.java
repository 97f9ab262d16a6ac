package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sorting, and finding the least and the greatest. */
@Builtins(CoreClass.ENUMERABLE)
final class EnumerableOrdering {
  private EnumerableOrdering() {}

  @Builtin(
      value = "sort",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static RubyArray sort(Evaluation evaluation, Object self, @Nullable Proc block) {
    RubyArray elements =
        self instanceof RubyArray array ? array : Iteration.of(evaluation, self).toArray();
    return RubyArray.of(evaluation, new Ordering(evaluation, block).sort(elements));
  }

  @Builtin(value = "sort_by", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray sortBy(Evaluation evaluation, Object self, Proc block) {
    RubyArray keyed = RubyArray.empty(evaluation);
    Iteration.of(evaluation, self)
        .each(
            item -> {
              keyed.add(evaluation, item.passTo(block));
              keyed.add(evaluation, item.value());
            });
    return RubyArray.of(evaluation, new Ordering(evaluation, null).sortByKey(keyed));
  }

  @Builtin(
      value = "min",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static Object min(
      Evaluation evaluation, Object self, @Nullable Object count, @Nullable Proc block) {
    Long wanted = checkedCount(evaluation, count);
    return wanted == null
        ? Extreme.least(evaluation, block, null).among(evaluation, self)
        : ArrayAccess.take(evaluation, sort(evaluation, self, block), wanted);
  }

  @Builtin(
      value = "max",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static Object max(
      Evaluation evaluation, Object self, @Nullable Object count, @Nullable Proc block) {
    Long wanted = checkedCount(evaluation, count);
    return wanted == null
        ? Extreme.greatest(evaluation, block, null).among(evaluation, self)
        : greatest(evaluation, sort(evaluation, self, block), wanted);
  }

  @Builtin(value = "min_by", enumerator = Builtin.Enumerator.SIZED)
  static Object minBy(Evaluation evaluation, Object self, @Nullable Object count, Proc block) {
    Long wanted = checkedCount(evaluation, count);
    return wanted == null
        ? Extreme.least(evaluation, null, block).in(Iteration.of(evaluation, self))
        : ArrayAccess.take(evaluation, sortBy(evaluation, self, block), wanted);
  }

  @Builtin(value = "max_by", enumerator = Builtin.Enumerator.SIZED)
  static Object maxBy(Evaluation evaluation, Object self, @Nullable Object count, Proc block) {
    Long wanted = checkedCount(evaluation, count);
    return wanted == null
        ? Extreme.greatest(evaluation, null, block).in(Iteration.of(evaluation, self))
        : greatest(evaluation, sortBy(evaluation, self, block), wanted);
  }

  @Builtin(
      value = "minmax",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static RubyArray minmax(Evaluation evaluation, Object self, @Nullable Proc block) {
    if (self instanceof RubyArray && block == null) {
      return RubyArray.of(
          evaluation, min(evaluation, self, null, null), max(evaluation, self, null, null));
    }
    return extremes(evaluation, Iteration.ofElements(evaluation, self), block, null);
  }

  @Builtin(value = "minmax_by", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray minmaxBy(Evaluation evaluation, Object self, Proc block) {
    return extremes(evaluation, Iteration.of(evaluation, self), null, block);
  }

  private static RubyArray extremes(
      Evaluation evaluation,
      Iteration iteration,
      @Nullable Proc comparer,
      @Nullable Proc keyMaker) {
    Extreme least = Extreme.least(evaluation, comparer, keyMaker);
    Extreme greatest = Extreme.greatest(evaluation, comparer, keyMaker);
    iteration.each(
        item -> {
          Object key = least.keyOf(item);
          least.offer(key, item);
          greatest.offer(key, item);
        });
    return RubyArray.of(evaluation, least.element, greatest.element);
  }

  private static @Nullable Long checkedCount(Evaluation evaluation, @Nullable Object count) {
    Long wanted = Counts.optional(evaluation, count);
    if (wanted != null && wanted < 0) {
      throw Errors.argument(evaluation, "negative size (" + wanted + ")");
    }
    return wanted;
  }

  private static RubyArray greatest(Evaluation evaluation, RubyArray sorted, long count) {
    return ArrayAccess.take(evaluation, ArrayOrdering.reverse(evaluation, sorted), count);
  }

  /** The first of the least, or of the greatest, elements so far. */
  private static final class Extreme implements Predicate<Item> {
    private final Ordering ordering;
    private final @Nullable Proc keyMaker;
    private final int direction;
    private boolean bestOnLeft;
    private @Nullable Object key;
    private Object element = Nil.NIL;

    private Extreme(Ordering ordering, @Nullable Proc keyMaker, int direction) {
      this.ordering = ordering;
      this.keyMaker = keyMaker;
      this.direction = direction;
    }

    static Extreme least(Evaluation evaluation, @Nullable Proc comparer, @Nullable Proc keyMaker) {
      return new Extreme(new Ordering(evaluation, comparer), keyMaker, -1);
    }

    static Extreme greatest(
        Evaluation evaluation, @Nullable Proc comparer, @Nullable Proc keyMaker) {
      return new Extreme(new Ordering(evaluation, comparer), keyMaker, 1);
    }

    /**
     * Array's own methods put the best so far on the left of {@code <=>}, which shows in their
     * errors.
     */
    Object among(Evaluation evaluation, Object source) {
      bestOnLeft = source instanceof RubyArray && ordering.isNatural();
      return in(Iteration.ofElements(evaluation, source));
    }

    Object in(Iteration iteration) {
      iteration.find(this);
      return element;
    }

    @Override
    public boolean test(Item item) {
      offer(keyOf(item), item);
      return false;
    }

    Object keyOf(Item item) {
      return keyMaker == null ? item.value() : item.passTo(keyMaker);
    }

    void offer(Object candidate, Item item) {
      if (key == null
          || (bestOnLeft ? -ordering.compare(key, candidate) : ordering.compare(candidate, key))
                  * direction
              > 0) {
        key = candidate;
        element = item.value();
      }
    }
  }
}
