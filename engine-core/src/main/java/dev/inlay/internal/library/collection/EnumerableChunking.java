package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cutting a sequence into runs. Each method gives an enumerator, which is lazy if the receiver is.
 */
@Builtins(CoreClass.ENUMERABLE)
final class EnumerableChunking {
  private EnumerableChunking() {}

  @Builtin(
      value = "chunk",
      enumerator = Builtin.Enumerator.SIZED,
      on = {CoreClass.ENUMERABLE, CoreClass.LAZY})
  static Object chunk(Evaluation evaluation, Object self, Proc block) {
    Symbol alone = Symbol.of("_alone");
    return runs(
        evaluation,
        self,
        (run, item) -> {
          Object key = block.call(item.evaluation(), item.value());
          boolean dropped = key == Nil.NIL || key == Symbol.of("_separator");
          if (!dropped
              && key != alone
              && key instanceof Symbol symbol
              && symbol.name().startsWith("_")) {
            throw Errors.runtime(
                item.evaluation(), "symbols beginning with an underscore are reserved");
          }
          if (dropped
              || key == alone
              || run.key == null
              || !Values.equal(item.evaluation(), run.key, key)) {
            run.end();
            run.key = key;
          }
          if (!dropped) {
            run.add(item);
          }
        });
  }

  @Builtin(
      value = "slice_when",
      on = {CoreClass.ENUMERABLE, CoreClass.LAZY})
  static Object sliceWhen(Evaluation evaluation, Object self, @Nullable Proc block) {
    return cutBetween(evaluation, self, Blocks.required(evaluation, block), true);
  }

  @Builtin(
      value = "chunk_while",
      on = {CoreClass.ENUMERABLE, CoreClass.LAZY})
  static Object chunkWhile(Evaluation evaluation, Object self, @Nullable Proc block) {
    return cutBetween(evaluation, self, Blocks.required(evaluation, block), false);
  }

  private static Object cutBetween(
      Evaluation evaluation, Object self, Proc block, boolean cutWhen) {

    return runs(
        evaluation,
        self,
        (run, item) -> {
          if (!run.elements.isEmpty()
              && Values.isTruthy(block.call(item.evaluation(), run.elements.get(-1), item.value()))
                  == cutWhen) {
            run.end();
          }
          run.add(item);
        });
  }

  @Builtin(
      value = "slice_before",
      on = {CoreClass.ENUMERABLE, CoreClass.LAZY})
  static Object sliceBefore(
      Evaluation evaluation, Object self, @Nullable Object pattern, @Nullable Proc block) {
    if (block != null && pattern != null) {
      throw Errors.argumentCount(evaluation, 1, 0, 0, "");
    }
    Predicate<Item> isFirst = marker(evaluation, pattern, block);
    return runs(
        evaluation,
        self,
        (run, item) -> {
          if (isFirst.test(item)) {
            run.end();
          }
          run.add(item);
        });
  }

  @Builtin(
      value = "slice_after",
      on = {CoreClass.ENUMERABLE, CoreClass.LAZY})
  static Object sliceAfter(
      Evaluation evaluation, Object self, @Nullable Object pattern, @Nullable Proc block) {
    Predicate<Item> isLast = marker(evaluation, pattern, block);
    return runs(
        evaluation,
        self,
        (run, item) -> {
          run.add(item);
          if (isLast.test(item)) {
            run.end();
          }
        });
  }

  private static Predicate<Item> marker(
      Evaluation evaluation, @Nullable Object pattern, @Nullable Proc block) {
    if (pattern != null && block != null) {
      throw Errors.argument(evaluation, "both pattern and block are given");
    } else if (pattern != null) {
      return item -> item.matches(pattern, null);
    } else if (block != null) {
      return item -> Values.isTruthy(block.call(item.evaluation(), item.value()));
    }
    throw Errors.argumentCount(evaluation, 0, 1, 1, "");
  }

  private static Object runs(Evaluation evaluation, Object self, BiConsumer<Run, Item> cutter) {
    Generator generator =
        Generator.of(
            evaluation,
            (later, arguments, block) -> {
              Run run = new Run(later, block);
              Iteration.of(later, self).each(item -> cutter.accept(run, item));
              run.end();
              return Nil.NIL;
            });
    return Enumerators.like(
        evaluation, self, new MethodCall(generator, "each", Arguments.NONE, Enumerators.UNKNOWN));
  }

  /** The elements since the last cut, and for {@code chunk} the key that they share. */
  private static final class Run {
    private final Evaluation evaluation;
    private final Proc block;
    private RubyArray elements;
    private @Nullable Object key;

    Run(Evaluation evaluation, Proc block) {
      this.evaluation = evaluation;
      this.block = block;
      elements = RubyArray.empty(evaluation);
    }

    void add(Item item) {
      elements.add(evaluation, item.value());
    }

    void end() {
      RubyArray ended = elements;
      if (!ended.isEmpty()) {
        elements = RubyArray.empty(evaluation);
        block.call(evaluation, key == null ? ended : RubyArray.of(evaluation, key, ended));
      }
    }
  }
}
