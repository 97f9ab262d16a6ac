package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The relatives of {@code each}. */
@Builtins(CoreClass.ENUMERABLE)
final class EnumerableIterating {
  private EnumerableIterating() {}

  @Builtin(value = "each_with_index", enumerator = Builtin.Enumerator.SIZED, forwards = true)
  static Object eachWithIndex(Evaluation evaluation, Object self, Object[] arguments, Proc block) {
    long[] index = {0};
    Iteration.of(evaluation, self)
        .with(arguments)
        .each(item -> block.call(evaluation, item.value(), index[0]++));
    return self;
  }

  @Builtin(value = "each_with_object", enumerator = Builtin.Enumerator.SIZED)
  static Object eachWithObject(Evaluation evaluation, Object self, Object memo, Proc block) {
    Iteration.of(evaluation, self).each(item -> block.call(evaluation, item.value(), memo));
    return memo;
  }

  @Builtin(value = "each_entry", enumerator = Builtin.Enumerator.SIZED, forwards = true)
  static Object eachEntry(Evaluation evaluation, Object self, Object[] arguments, Proc block) {
    Iteration.of(evaluation, self).with(arguments).each(item -> item.passTo(block));
    return self;
  }

  @Builtin(value = "reverse_each", enumerator = Builtin.Enumerator.SIZED, forwards = true)
  static Object reverseEach(Evaluation evaluation, Object self, Object[] arguments, Proc block) {
    ArrayIterating.reverseEach(
        evaluation, Iteration.of(evaluation, self).with(arguments).toArray(), block);
    return self;
  }

  @Builtin("each_slice")
  static Object eachSlice(Evaluation evaluation, Object self, long length, @Nullable Proc block) {
    Counts.atLeast(evaluation, 1, length, "invalid slice size");
    if (block == null) {
      return resized(
          evaluation,
          self,
          "each_slice",
          new Object[] {length},
          (later, size) ->
              size instanceof Double
                  ? size
                  : later.call(Arithmetic.add(later, size, length - 1), "div", length));
    }
    RubyArray[] slice = {RubyArray.empty(evaluation)};
    Iteration.of(evaluation, self)
        .each(
            item -> {
              RubyArray current = slice[0];
              current.add(evaluation, item.value());
              if (current.size() == length) {
                slice[0] = RubyArray.withRoom(evaluation, length);
                block.call(evaluation, current);
              }
            });
    if (!slice[0].isEmpty()) {
      block.call(evaluation, slice[0]);
    }
    return self;
  }

  @Builtin("each_cons")
  static Object eachCons(Evaluation evaluation, Object self, long length, @Nullable Proc block) {
    Counts.atLeast(evaluation, 1, length, "invalid size");
    if (block == null) {
      return resized(
          evaluation,
          self,
          "each_cons",
          new Object[] {length},
          (later, size) ->
              Arithmetic.holds(later, size, "<", length)
                  ? 0L
                  : Arithmetic.add(later, size, 1 - length));
    }
    RubyArray window = RubyArray.empty(evaluation);
    Iteration.of(evaluation, self)
        .each(
            item -> {
              window.add(evaluation, item.value());
              if (window.size() == length) {
                RubyArray full = window.copy(evaluation);
                window.keepOnly(evaluation, 1, window.size() - 1);
                block.call(evaluation, full);
              }
            });
    return self;
  }

  @Builtin(
      value = "cycle",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static Object cycle(
      Evaluation evaluation, Object self, @Nullable Object times, @Nullable Proc block) {
    if (block == null) {
      return resized(
          evaluation,
          self,
          "cycle",
          Arguments.of(times, null, null),
          (later, size) -> cycleSize(later, size, times));
    }
    long rounds = Objects.requireNonNullElse(Counts.optional(evaluation, times), Long.MAX_VALUE);
    RubyArray elements;
    if (self instanceof RubyArray array) {
      elements = array;
    } else if (rounds-- > 0) {
      elements =
          Iteration.of(evaluation, self)
              .select(
                  item -> {
                    item.passTo(block);
                    return true;
                  });
    } else {
      return Nil.NIL;
    }
    for (; rounds > 0 && !elements.isEmpty(); rounds--) {
      ArrayIterating.each(evaluation, elements, block);
    }
    return Nil.NIL;
  }

  private static Object cycleSize(Evaluation evaluation, Object size, @Nullable Object times) {
    if (size.equals(0L)) {
      return size;
    }
    Long rounds = Counts.optional(evaluation, times);
    if (rounds == null) {
      return Double.POSITIVE_INFINITY;
    }
    return rounds <= 0 ? 0L : Arithmetic.multiply(evaluation, size, rounds);
  }

  private static Object resized(
      Evaluation evaluation,
      Object self,
      String method,
      Object[] arguments,
      BiFunction<Evaluation, Object, Object> resize) {
    return Enumerators.withSize(
        evaluation, self, method, arguments, Enumerators.derived(self, resize));
  }
}
