package dev.inlay.internal.host;

import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.MissingMethod;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Suggestions;
import dev.inlay.internal.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** A call from Java into a script, by name. The host is an outside caller. */
public final class HostCall implements Task<Object> {
  private final @Nullable Object target;
  private final String name;
  private final @Nullable Object[] arguments;
  private @Nullable String refusal;

  /** A call on a target, or without one a call of a top-level method. */
  public HostCall(@Nullable Object target, String name, @Nullable Object[] arguments) {
    this.target = target;
    this.name = name;
    this.arguments = arguments;
  }

  /** Makes the call. */
  public @Nullable Object on(HostInterop interop, Environment environment)
      throws NoSuchMethodException {
    Object result = interop.evaluate(environment, null, this);
    if (refusal != null) {
      throw new NoSuchMethodException(refusal);
    }
    return result;
  }

  @Override
  public @Nullable Object run(Evaluation evaluation) {
    Object self = target == null ? evaluation.realm().main() : ToScript.bound(evaluation, target);
    Object[] values = new Object[arguments.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = ToScript.bound(evaluation, arguments[index]);
    }
    RubyMethod method =
        Dispatch.resolve(evaluation, target == null ? Route.PROTOCOL : Route.PUBLIC, self, name);
    try {
      Object result = method.apply(evaluation, self, values, null);
      evaluation.budget().checkNotStopped();
      return ToJava.result(evaluation, result);
    } catch (RubyError error) {
      if (!(method instanceof MissingMethod)
          || error.exception().variable("name") != Symbol.of(name)) {
        throw error;
      }
      refusal = error.exception().message() + Suggestions.textFor(evaluation, error.exception());
      return null;
    }
  }
}
