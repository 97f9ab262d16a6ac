package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A call of a lazy method, on its way to becoming a stage. */
final class LazyCall {
  private final Evaluation evaluation;
  private final Object receiver;
  private final String method;
  private final Object[] arguments;
  private Object source;
  private Enumerators.Size size = Enumerators.UNKNOWN;
  private boolean bounded = true;

  LazyCall(Evaluation evaluation, Object receiver, String method, Object... arguments) {
    this.evaluation = evaluation;
    this.receiver = receiver;
    this.method = method;
    this.arguments = Enumerators.kept(evaluation, arguments);
    this.source = receiver;
  }

  LazyCall keepingSize() {
    return resizing((later, same) -> same);
  }

  LazyCall resizing(BiFunction<Evaluation, Object, Object> resize) {
    size = Enumerators.derived(receiver, resize);
    return this;
  }

  LazyCall from(Object otherSource) {
    source = otherSource;
    return this;
  }

  LazyCall unbounded() {
    bounded = false;
    return this;
  }

  /** A stage that hands on what the function gives, where it gives anything. */
  RubyEnumerator mapping(Function<Item, @Nullable Item> function) {
    return mappingAfresh(later -> function);
  }

  /** The same for a function with state. */
  RubyEnumerator mappingAfresh(Function<Evaluation, Function<Item, @Nullable Item>> functions) {
    return stepping(
        later -> {
          Function<Item, @Nullable Item> function = functions.apply(later);
          return (item, downstream) -> {
            Item made = function.apply(item);
            return made == null || downstream.test(made);
          };
        });
  }

  RubyEnumerator stepping(Function<Evaluation, LazyStage.Step> steps) {
    return RubyEnumerator.of(
        evaluation,
        CoreClass.LAZY,
        new LazyStage(source, new MethodCall(receiver, method, arguments, size), steps, bounded));
  }
}
