package dev.inlay.internal.runtime;

import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** What the host gives one evaluation: named values, and somewhere to write. */
public interface Environment {
  /** The answer for a name that is not bound. */
  Object UNBOUND = new Object();

  /** What the host answers for a name, as it is. It throws nothing, so it needs no evaluation. */
  Object lookUp(String name);

  /** Such an answer as a script value; null if the name is not bound. */
  @Nullable Object admit(Evaluation evaluation, Object answer);

  /** The binding of this name as a script value, or null if there is none. */
  default @Nullable Object get(Evaluation evaluation, String name) {
    return admit(evaluation, lookUp(name));
  }

  /** Hands the host a top-level local that the script assigned. */
  void put(Evaluation evaluation, String name, Object value);

  Writer output();

  Writer errorOutput();
}
