package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls whose failure is an answer. */
final class Attempts {
  private Attempts() {}

  /** What the body gives, or null if it raises this kind of error. */
  static @Nullable Object unless(Evaluation evaluation, CoreClass expected, Supplier<Object> body) {
    Object handled = evaluation.handledException();
    try {
      return body.get();
    } catch (RubyError error) {
      if (!error.is(expected)) {
        throw error;
      }
      evaluation.setHandledException(handled);
      return null;
    }
  }
}
