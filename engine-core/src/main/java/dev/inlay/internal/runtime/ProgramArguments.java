package dev.inlay.internal.runtime;

import java.lang.reflect.Array;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** {@code ARGV} and {@code $*}. Each evaluation has its own Array of what the host bound. */
public final class ProgramArguments {
  static final String CONSTANT = "ARGV";

  /** {@code ScriptEngine.ARGV}, whose module the core does not require. */
  private static final String BINDING = "javax.script.argv";

  private @Nullable RubyArray arguments;

  private ProgramArguments() {}

  /** A binding named {@code ARGV} comes first, and is taken as it is. */
  public static Object of(Evaluation evaluation) {
    Object named = evaluation.environment().get(evaluation, CONSTANT);
    if (named != null) {
      return named;
    }
    ProgramArguments own = evaluation.state(ProgramArguments.class, ProgramArguments::new);
    if (own.arguments == null) {
      own.arguments = copyBinding(evaluation);
    }
    return own.arguments;
  }

  private static RubyArray copyBinding(Evaluation evaluation) {
    Environment environment = evaluation.environment();
    Object bound = environment.lookUp(BINDING);
    Object elements = bound instanceof Collection<?> collection ? collection.toArray() : bound;
    RubyArray copy = RubyArray.empty(evaluation);
    if (elements.getClass().isArray()) {
      for (int index = 0; index < Array.getLength(elements); index++) {
        Object element = Nil.ifNull(Array.get(elements, index));
        copy.add(evaluation, Nil.ifNull(environment.admit(evaluation, element)));
      }
      return copy;
    }
    Object other = Nil.ifNull(environment.admit(evaluation, bound));
    if (other != Nil.NIL) {
      throw Errors.type(
          evaluation,
          BINDING
              + " must be an array or a collection, not "
              + Errors.className(evaluation, other));
    }
    return copy;
  }
}
