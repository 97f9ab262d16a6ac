package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** What one {@code yield} passed: usually one value, but maybe none or several. */
final class Item {
  private final Evaluation evaluation;
  private final Object value;

  /** Null when there is exactly one. */
  private final Object @Nullable [] values;

  private Item(Evaluation evaluation, Object value, Object @Nullable [] values) {
    this.evaluation = evaluation;
    this.value = value;
    this.values = values;
  }

  static Item of(Evaluation evaluation, Object value) {
    return new Item(evaluation, value, null);
  }

  static Item ofAll(Evaluation evaluation, Object... values) {
    if (values.length == 1) {
      return of(evaluation, values[0]);
    }
    return new Item(
        evaluation,
        values.length == 0 ? Nil.NIL : RubyArray.of(evaluation, values.clone()),
        values);
  }

  /** The evaluation that yielded it, which for a lazy step is not the one that set the step up. */
  Evaluation evaluation() {
    return evaluation;
  }

  /** The element: {@code nil} for no values, and an Array for several. */
  Object value() {
    return value;
  }

  /** Another element in its place. */
  Item with(Object element) {
    return of(evaluation, element);
  }

  Object[] values() {
    return values == null ? new Object[] {value} : values.clone();
  }

  /** Yields the values as they came, so that a block with one parameter sees only the first. */
  Object spreadTo(Proc block) {
    return values == null ? block.call(evaluation, value) : block.apply(evaluation, values, null);
  }

  /** Yields the element, which even a lambda may take apart if it came as several values. */
  Object passTo(Proc block) {
    return values != null && (values.length == 0 || (block.isLambda() && block.arity() > 1))
        ? spreadTo(block)
        : block.call(evaluation, value);
  }

  boolean passes(Proc block) {
    return Values.isTruthy(passTo(block));
  }

  boolean passesSpread(Proc block) {
    return Values.isTruthy(spreadTo(block));
  }

  /**
   * {@code pattern === element}, with {@code $~} left where the block given in that frame will look
   * for it.
   */
  boolean matches(Object pattern, @Nullable Activation frame) {
    boolean matched = Values.matches(evaluation, pattern, value);
    if (pattern instanceof RubyRegexp && frame != null) {
      frame.setLastMatch(evaluation.latestMatch());
    }
    return matched;
  }
}
