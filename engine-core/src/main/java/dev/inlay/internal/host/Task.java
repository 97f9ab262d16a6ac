package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Evaluation;
import org.jspecify.annotations.Nullable;

/** Work that Java asks of an engine. */
public interface Task<T> {
  @Nullable T run(Evaluation evaluation);
}
