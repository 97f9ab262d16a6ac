package dev.inlay;

import dev.inlay.internal.host.Failures;
import dev.inlay.internal.host.ToJava;
import dev.inlay.internal.host.ToScript;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A host's context in the runtime's terms. What the context throws is raised in the script. */
record ContextEnvironment(Context context) implements Environment {
  @Override
  public @Nullable Object get(Evaluation evaluation, String name) {
    Object value;
    try {
      value = context.get(name);
      if (value == null && !context.contains(name)) {
        return null;
      }
    } catch (RuntimeException thrown) {
      throw Failures.forScript(evaluation, thrown);
    }
    return ToScript.bound(evaluation, value);
  }

  @Override
  public void put(Evaluation evaluation, String name, Object value) {
    Object converted = ToJava.remembered(evaluation, value);
    try {
      context.put(name, converted);
    } catch (RuntimeException thrown) {
      throw Failures.forScript(evaluation, thrown);
    }
  }

  @Override
  public Writer output() {
    return context.output();
  }

  @Override
  public Writer errorOutput() {
    return context.errorOutput();
  }
}
