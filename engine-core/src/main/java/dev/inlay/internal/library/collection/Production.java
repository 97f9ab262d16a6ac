package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code Enumerator.produce}: each value is what the block makes of the one before, until it raises
 * {@code StopIteration}.
 */
@Builtins(CoreClass.ENUMERATOR)
record Production(@Nullable Object initial, Proc step) implements Enumeration {
  @Builtin(value = "produce", singleton = true)
  static RubyEnumerator produce(
      Evaluation evaluation, Object self, @Nullable Object initial, @Nullable Proc block) {
    return RubyEnumerator.of(
        evaluation,
        CoreClass.ENUMERATOR,
        new Production(initial, Blocks.required(evaluation, block, "no block given")));
  }

  @Override
  public Object each(Evaluation evaluation, Object[] arguments, Proc block) {
    cursor(evaluation).yieldAll(evaluation, block);
    return Nil.NIL;
  }

  @Override
  public Cursor cursor(Evaluation evaluation) {
    @Nullable Object[] value = {initial};
    return Cursor.counting(
        Nil.NIL,
        (later, index) -> {
          if (index > 0 || initial == null) {
            value[0] =
                Attempts.unless(
                    later, CoreClass.STOP_ITERATION, () -> step.call(later, value[0], null, null));
          }
          return value[0];
        });
  }

  @Override
  public Object size(Evaluation evaluation) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public String describe(Evaluation evaluation) {
    return "#<Enumerator::Producer:" + Values.address(this) + ">:each";
  }
}
