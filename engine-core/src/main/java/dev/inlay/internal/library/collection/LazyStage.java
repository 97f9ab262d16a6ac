package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a lazy enumerator: it takes items from its source and hands on what it makes of
 * them.
 *
 * @param origin the call that made it, for {@code inspect}, with the stage's size
 * @param steps makes the step, with fresh state, for each run
 * @param bounded whether one item in can give only a few out, so that a cursor may queue them
 */
record LazyStage(
    Object source, MethodCall origin, Function<Evaluation, Step> steps, boolean bounded)
    implements Enumeration {
  /**
   * Handles one item, and says whether more are wanted, as what is downstream says of each that it
   * gets.
   */
  interface Step {
    boolean accept(Item item, Predicate<Item> downstream);
  }

  /**
   * Several values travel between stages as they came. After any stage but the first, a block gets
   * them as one element.
   */
  @Override
  public Object each(Evaluation evaluation, Object[] arguments, Proc block) {
    boolean first = stageOf(evaluation, origin.receiver()) == null;
    return run(
        evaluation,
        arguments,
        item -> {
          (first ? item : item.with(item.value())).spreadTo(block);
          return true;
        });
  }

  private Object run(Evaluation evaluation, Object[] arguments, Predicate<Item> downstream) {
    evaluation.budget().step();
    Step step = steps.apply(evaluation);
    LazyStage upstream = stageOf(evaluation, source);
    if (upstream != null) {
      return upstream.run(evaluation, arguments, item -> step.accept(item, downstream));
    }
    Iteration iteration = Iteration.of(evaluation, source).with(arguments);
    iteration.find(item -> !step.accept(item, downstream));
    return iteration.result();
  }

  private static @Nullable LazyStage stageOf(Evaluation evaluation, Object value) {
    return value instanceof RubyEnumerator enumerator
            && enumerator.enumeration instanceof LazyStage stage
            && Iteration.isIntact(evaluation, value, "each")
        ? stage
        : null;
  }

  @Override
  public @Nullable Cursor cursor(Evaluation evaluation) {
    Cursor upstream = bounded ? Cursors.over(evaluation, source) : null;
    if (upstream == null) {
      return null;
    }
    Step step = steps.apply(evaluation);
    Deque<Item> ready = new ArrayDeque<>(1);
    boolean[] wantsMore = {true};
    return Cursor.of(
        upstream.result(),
        later -> {
          while (ready.isEmpty() && wantsMore[0]) {
            later.budget().step();
            Item item = upstream.next(later);
            wantsMore[0] = item != null && step.accept(item, ready::add);
          }
          return ready.poll();
        });
  }

  @Override
  public Object size(Evaluation evaluation) {
    return origin.size(evaluation);
  }

  @Override
  public String describe(Evaluation evaluation) {
    return origin.method().isEmpty()
        ? Values.inspect(evaluation, origin.receiver())
        : origin.describe(evaluation);
  }

  @Override
  public void rewind(Evaluation evaluation) {
    origin.rewind(evaluation);
  }
}
