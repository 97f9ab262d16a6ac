package dev.inlay;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.SealedNamesakes;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** A host's context in the runtime's terms. What the context throws is raised in the script. */
record ContextEnvironment(Context context) implements Environment {

  private record Thrown(RuntimeException exception) {}

  @Override
  public Object lookUp(String name) {
    try {
      Object value = context.get(name);
      return value != null ? value : context.contains(name) ? Nil.NIL : UNBOUND;
    } catch (RuntimeException thrown) {
      return new Thrown(thrown);
    }
  }

  @Override
  public @Nullable Object admit(Evaluation evaluation, Object answer) {
    if (answer instanceof Thrown thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown.exception);
    }
    return answer == UNBOUND ? null : ToScript.bound(evaluation, answer);
  }

  @Override
  public void put(Evaluation evaluation, String name, Object value) {
    Object converted = ToJava.remembered(evaluation, value);
    try {
      if (SealedNamesakes.includes(evaluation.realm(), name)) {
        SealedNamesakes.writeBack(evaluation.realm(), name, converted, context::put);
      } else {
        context.put(name, converted);
      }
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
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
