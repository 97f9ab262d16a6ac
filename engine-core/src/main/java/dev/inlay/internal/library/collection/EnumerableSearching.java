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

/** Questions that may be answered before the end. */
@Builtins(CoreClass.ENUMERABLE)
final class EnumerableSearching {
  private EnumerableSearching() {}

  @Builtin(
      value = "all?",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static boolean all(
      Evaluation evaluation, Object self, @Nullable Object pattern, @Nullable Proc block) {
    return new Tester(pattern, block, false).count(evaluation, self, 1) == 0;
  }

  @Builtin(
      value = "any?",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static boolean any(
      Evaluation evaluation, Object self, @Nullable Object pattern, @Nullable Proc block) {
    return new Tester(pattern, block, true).count(evaluation, self, 1) == 1;
  }

  @Builtin(
      value = "none?",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static boolean none(
      Evaluation evaluation, Object self, @Nullable Object pattern, @Nullable Proc block) {
    return !any(evaluation, self, pattern, block);
  }

  @Builtin(
      value = "one?",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static boolean one(
      Evaluation evaluation, Object self, @Nullable Object pattern, @Nullable Proc block) {
    return new Tester(pattern, block, true).count(evaluation, self, 2) == 1;
  }

  @Builtin(
      value = "count",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static long count(
      Evaluation evaluation, Object self, @Nullable Object wanted, @Nullable Proc block) {
    if (wanted == null && block != null) {
      return new Tester(null, block, true).count(evaluation, self, Long.MAX_VALUE);
    } else if (wanted == null && self instanceof RubyArray array) {
      return array.size();
    }
    long[] count = {0};
    Iteration.ofElements(evaluation, self)
        .each(
            item ->
                count[0] +=
                    wanted == null || Values.equal(evaluation, item.value(), wanted) ? 1 : 0);
    return count[0];
  }

  @Builtin({"include?", "member?"})
  static boolean includes(Evaluation evaluation, Object self, Object wanted) {
    return Iteration.of(evaluation, self)
            .find(item -> Values.equal(evaluation, item.value(), wanted))
        != null;
  }

  @Builtin(
      value = {"find", "detect"},
      enumerator = Builtin.Enumerator.UNSIZED)
  static Object find(Evaluation evaluation, Object self, @Nullable Object ifNone, Proc block) {
    Item found = Iteration.of(evaluation, self).find(item -> item.passes(block));
    if (found != null) {
      return found.value();
    }
    return ifNone == null || ifNone == Nil.NIL ? Nil.NIL : evaluation.call(ifNone, "call");
  }

  @Builtin("find_index")
  static Object findIndex(
      Evaluation evaluation, Object self, @Nullable Object wanted, @Nullable Proc block) {
    if (wanted != null) {
      return indexWhere(evaluation, self, item -> Values.equal(evaluation, item.value(), wanted));
    }
    return block == null
        ? Enumerators.unsized(evaluation, self, "find_index")
        : indexWhere(evaluation, self, item -> item.passesSpread(block));
  }

  private static Object indexWhere(Evaluation evaluation, Object self, Predicate<Item> test) {
    long[] index = {-1};
    Item found =
        Iteration.of(evaluation, self)
            .find(
                item -> {
                  index[0]++;
                  return test.test(item);
                });
    return found == null ? Nil.NIL : index[0];
  }

  @Builtin("first")
  static Object first(Evaluation evaluation, Object self, @Nullable Long count) {
    return count == null ? take(evaluation, self, 1).get(0) : take(evaluation, self, count);
  }

  @Builtin("take")
  static RubyArray take(Evaluation evaluation, Object self, long count) {
    return Iteration.of(evaluation, self).take(Counts.toTake(evaluation, count));
  }

  @Builtin(
      value = "take_while",
      enumerator = Builtin.Enumerator.UNSIZED,
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static RubyArray takeWhile(Evaluation evaluation, Object self, Proc block) {
    RubyArray taken = RubyArray.empty(evaluation);
    Iteration.ofElements(evaluation, self)
        .find(
            item -> {
              boolean wanted = item.passesSpread(block);
              if (wanted) {
                taken.add(evaluation, item.value());
              }
              return !wanted;
            });
    return taken;
  }

  @Builtin("drop")
  static RubyArray drop(Evaluation evaluation, Object self, long count) {
    long[] left = {Counts.toDrop(evaluation, count)};
    return Iteration.of(evaluation, self).select(item -> left[0]-- <= 0);
  }

  @Builtin(
      value = "drop_while",
      enumerator = Builtin.Enumerator.UNSIZED,
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static RubyArray dropWhile(Evaluation evaluation, Object self, Proc block) {
    boolean[] keeping = {false};
    return Iteration.ofElements(evaluation, self)
        .select(
            item -> {
              keeping[0] = keeping[0] || !item.passes(block);
              return keeping[0];
            });
  }

  /** Counts the items for which a pattern, a block or their own truth gives the verdict wanted. */
  private static final class Tester implements Predicate<Item> {
    private final @Nullable Object pattern;
    private final @Nullable Proc block;
    private final boolean wanted;
    private long count;
    private long enough;

    Tester(@Nullable Object pattern, @Nullable Proc block, boolean wanted) {
      this.pattern = pattern;
      this.block = block;
      this.wanted = wanted;
    }

    long count(Evaluation evaluation, Object source, long limit) {
      enough = limit;
      Iteration.ofElements(evaluation, source).find(this);
      return count;
    }

    @Override
    public boolean test(Item item) {
      boolean verdict =
          pattern != null
              ? item.matches(pattern, null)
              : Values.isTruthy(block == null ? item.value() : item.spreadTo(block));
      return verdict == wanted && ++count == enough;
    }
  }
}
