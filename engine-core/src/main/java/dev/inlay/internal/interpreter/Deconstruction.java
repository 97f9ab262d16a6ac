package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import org.jspecify.annotations.Nullable;

/**
 * One place that asks values for their parts, by {@code deconstruct} or {@code deconstruct_keys}.
 */
final class Deconstruction<T> {
  private final Class<T> type;
  private final String typeName;
  private final CallSite parts;
  private final CallSite asker = new CallSite("respond_to?", Route.PROTOCOL, false);
  private final String refusal;

  private Deconstruction(String method, Class<T> type, String typeName) {
    this.type = type;
    this.typeName = typeName;
    this.parts = new CallSite(method, Route.PUBLIC, false);
    this.refusal = "%s does not respond to #" + method;
  }

  static Deconstruction<RubyArray> ofArrays() {
    return new Deconstruction<>("deconstruct", RubyArray.class, "Array");
  }

  static Deconstruction<RubyHash> ofHashes() {
    return new Deconstruction<>("deconstruct_keys", RubyHash.class, "Hash");
  }

  /** Whether the value is an Array or a Hash that would answer with itself. */
  boolean givesItself(Evaluation evaluation, Object value) {
    return type.isInstance(value)
        && isBuiltin(evaluation, parts, value)
        && isBuiltin(evaluation, asker, value);
  }

  private static boolean isBuiltin(Evaluation evaluation, CallSite site, Object value) {
    return site.target(evaluation, value) instanceof BuiltinMethod method
        && method.originalName().equals(site.name());
  }

  /** The value's parts; null, with the reason noted, if it has none. */
  @Nullable T ask(Evaluation evaluation, Attempt attempt, Object value, Object[] arguments) {
    if (!Dispatch.respondsTo(evaluation, value, parts.name(), false)) {
      attempt.fail(refusal, value);
      return null;
    }
    Object answer = evaluation.apply(value, parts.name(), arguments, null);
    if (!type.isInstance(answer)) {
      throw Errors.type(evaluation, parts.name() + " must return " + typeName);
    }
    return type.cast(answer);
  }
}
