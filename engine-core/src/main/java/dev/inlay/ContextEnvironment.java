package dev.inlay;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.GenericTypes;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SealedNamesakes;
import dev.inlay.internal.runtime.Symbol;
import java.io.Writer;
import java.lang.reflect.Type;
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
    Object converted = converted(evaluation, name, value);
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

  /** The local as the bindings take it: by their declared type, if they are a map that has one. */
  private @Nullable Object converted(Evaluation evaluation, String name, Object value) {
    Context bindings = context;
    while (bindings instanceof AlteredContext altered) {
      bindings = altered.base();
    }
    Type declared = bindings instanceof MapContext map ? map.valueType() : Object.class;
    if (declared == Object.class) {
      return ToJava.remembered(evaluation, value);
    }
    Class<?> raw = GenericTypes.rawTypeOf(declared);
    if (ToJava.cost(evaluation, value, raw) == ToJava.UNFIT) {
      throw Errors.type(
          evaluation,
          "the local '"
              + name
              + "' cannot be written back: it is "
              + Errors.typeOf(evaluation, value)
              + ", and the bindings hold "
              + raw.getName());
    }
    return raw == String.class && (value instanceof RubyString || value instanceof Symbol)
        ? ToJava.remembered(evaluation, value)
        : ToJava.convert(evaluation, value, declared);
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
