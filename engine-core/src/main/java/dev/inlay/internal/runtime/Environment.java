package dev.inlay.internal.runtime;

import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** What the host gives one evaluation: named values, and somewhere to write. */
public interface Environment {
  /** The binding of this name as a script value, or null if there is none. */
  @Nullable Object get(Evaluation evaluation, String name);

  /** Hands the host a top-level local that the script assigned. */
  void put(Evaluation evaluation, String name, Object value);

  Writer output();

  Writer errorOutput();
}
