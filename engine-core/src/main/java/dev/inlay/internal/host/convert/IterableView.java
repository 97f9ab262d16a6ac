package dev.inlay.internal.host.convert;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An Enumerable as an {@code Iterable}. Each iterator runs its {@code each} afresh, and lazily. */
final class IterableView extends OpaqueScriptObject implements Iterable<@Nullable Object> {
  private final Type elementType;

  IterableView(Evaluation evaluation, Object enumerable, Type elementType) {
    super(evaluation, enumerable);
    this.elementType = elementType;
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return Objects.requireNonNull(
        context.<IteratorView>enter(
            evaluation ->
                new IteratorView(
                    evaluation,
                    evaluation.callBuiltin(CoreClass.KERNEL, "to_enum", subject),
                    elementType)));
  }
}
