package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of an iteration, which goes on only when it is asked to. */
interface Cursor {
  /** Gives the element at each index in turn, and null at the end. */
  interface Elements {
    @Nullable Object at(Evaluation evaluation, long index);
  }

  /** The next item; null at the end, after which it is not asked again. */
  @Nullable Item next(Evaluation evaluation);

  /** What the iteration returned, once it has ended. */
  Object result();

  /** Sets what the {@code yield} that it stands at will return. Built-in sources do not look. */
  default void feed(Object value) {}

  /** Lets go of it before its end. */
  default void close() {}

  default void yieldAll(Evaluation evaluation, Proc block) {
    for (Item item = next(evaluation); item != null; item = next(evaluation)) {
      item.spreadTo(block);
    }
  }

  static Cursor counting(Object result, Elements elements) {
    long[] index = {0};
    return of(
        result,
        evaluation -> {
          Object element = elements.at(evaluation, index[0]++);
          return element == null ? null : Item.of(evaluation, element);
        });
  }

  static Cursor of(Object result, Function<Evaluation, @Nullable Item> items) {
    return new Cursor() {
      @Override
      public @Nullable Item next(Evaluation evaluation) {
        return items.apply(evaluation);
      }

      @Override
      public Object result() {
        return result;
      }
    };
  }
}
