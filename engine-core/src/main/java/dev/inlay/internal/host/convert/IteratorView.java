package dev.inlay.internal.host.convert;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An Enumerator as an {@code Iterator}. The two share the place that {@code next} has reached. */
final class IteratorView extends OpaqueScriptObject implements Iterator<@Nullable Object> {
  private final Type elementType;

  IteratorView(Evaluation evaluation, Object enumerator, Type elementType) {
    super(evaluation, enumerator);
    this.elementType = elementType;
  }

  @Override
  public boolean hasNext() {
    return Boolean.TRUE.equals(context.enter(this::hasMore));
  }

  private boolean hasMore(Evaluation evaluation) {
    Object handled = evaluation.handledException();
    try {
      evaluation.call(subject, "peek");
      return true;
    } catch (RubyError error) {
      if (!error.is(CoreClass.STOP_ITERATION)) {
        throw error;
      }
      evaluation.setHandledException(handled);
      return false;
    }
  }

  @Override
  public @Nullable Object next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return context.enter(
        evaluation -> ToJava.convert(evaluation, evaluation.call(subject, "next"), elementType));
  }
}
