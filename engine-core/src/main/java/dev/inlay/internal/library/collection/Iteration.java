package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyRange;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass over whatever has an {@code each}. An Array or a Range of integers is read directly,
 * unless a script has changed its {@code each}.
 */
final class Iteration {
  private final Evaluation evaluation;
  private final Object source;
  private final boolean direct;
  private Object[] arguments = Arguments.NONE;
  private @Nullable Proc imitated;
  private Object result;
  private @Nullable Item found;
  private boolean ended;

  private Iteration(Evaluation evaluation, Object source, boolean direct) {
    this.evaluation = evaluation;
    this.source = source;
    this.direct = direct;
    this.result = source;
  }

  static Iteration of(Evaluation evaluation, Object source) {
    return new Iteration(
        evaluation,
        source,
        (source instanceof RubyArray || source instanceof RubyRange)
            && isIntact(evaluation, source, "each"));
  }

  /** For a method that Array shares with Enumerable: Array's own never call {@code each}. */
  static Iteration ofElements(Evaluation evaluation, Object source) {
    return source instanceof RubyArray
        ? new Iteration(evaluation, source, true)
        : of(evaluation, source);
  }

  /** Whether the name still means the built-in that was declared under it. */
  static boolean isIntact(Evaluation evaluation, Object receiver, String name) {
    RubyMethod found = evaluation.realm().dispatchClassOf(receiver).methods().find(name);
    return found != null
        && found.underlying() instanceof BuiltinMethod method
        && method.originalName().equals(name);
  }

  /** Passes these arguments to {@code each}. */
  Iteration with(Object[] eachArguments) {
    arguments = eachArguments;
    return this;
  }

  /** Gives {@code each} a block of this one's arity, since some yield accordingly. */
  Iteration withArityOf(Proc block) {
    imitated = block;
    return this;
  }

  /** Visits every item. */
  void each(Consumer<Item> action) {
    find(
        item -> {
          action.accept(item);
          return false;
        });
  }

  /** Visits the items until one passes. */
  @Nullable Item find(Predicate<Item> test) {
    if (direct && arguments.length == 0) {
      if (source instanceof RubyArray array) {
        return findInArray(array, test);
      } else if (source instanceof RubyRange range
          && range.begin() instanceof Long first
          && range.end() instanceof Long end
          && end < Long.MAX_VALUE) {
        return findInIntegers(first, range.isExclusive() ? end : end + 1, test);
      }
    }
    return findThroughEach(test);
  }

  private @Nullable Item findInArray(RubyArray array, Predicate<Item> test) {
    for (int index = 0; index < array.size(); index++) {
      evaluation.budget().step();
      Item item = Item.of(evaluation, array.get(index));
      if (test.test(item)) {
        return item;
      }
    }
    return null;
  }

  private @Nullable Item findInIntegers(long first, long limit, Predicate<Item> test) {
    for (long number = first; number < limit; number++) {
      evaluation.budget().step();
      Item item = Item.of(evaluation, number);
      if (test.test(item)) {
        return item;
      }
    }
    return null;
  }

  private @Nullable Item findThroughEach(Predicate<Item> test) {
    Proc block =
        Proc.of(
            evaluation,
            imitated == null ? -1 : imitated.arity(),
            (yielding, values, unused) -> {
              if (ended) {
                throw Errors.localJump(
                    yielding,
                    "the iteration that this block belongs to has ended",
                    "noreason",
                    Nil.NIL);
              }
              Item item = Item.ofAll(yielding, values);
              if (test.test(item)) {
                found = item;
                throw new Jump(this, Nil.NIL);
              }
              return Nil.NIL;
            });
    try {
      result = evaluation.apply(source, "each", arguments, block);
    } catch (Jump jump) {
      result = jump.landAt(this);
    } finally {
      ended = true;
    }
    return found;
  }

  /** What {@code each} returned. */
  Object result() {
    return result;
  }

  /** The elements of the items that pass. */
  RubyArray select(Predicate<Item> test) {
    RubyArray kept = RubyArray.empty(evaluation);
    find(
        item -> {
          if (test.test(item)) {
            kept.add(evaluation, item.value());
          }
          return false;
        });
    return kept;
  }

  /** What the function makes of each item, where it makes anything. */
  RubyArray map(Function<Item, @Nullable Object> function) {
    RubyArray results = RubyArray.empty(evaluation);
    find(
        item -> {
          Object made = function.apply(item);
          if (made != null) {
            results.add(evaluation, made);
          }
          return false;
        });
    return results;
  }

  RubyArray toArray() {
    return direct && arguments.length == 0 && source instanceof RubyArray array
        ? array.copy(evaluation)
        : map(Item::value);
  }

  /** The first elements. It asks for no more than it needs. */
  RubyArray take(long count) {
    RubyArray taken = RubyArray.empty(evaluation);
    if (count > 0) {
      find(
          item -> {
            taken.add(evaluation, item.value());
            return taken.size() >= count;
          });
    }
    return taken;
  }
}
