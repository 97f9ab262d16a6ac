package dev.inlay.internal.host;

import dev.inlay.error.InlayException;
import dev.inlay.internal.host.convert.ScriptObjectWrapper;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.runtime.Annex;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.MissingMethod;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Suggestions;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Parameters;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A call from Java into a script, by name. The host is an outside caller. */
public final class HostCall implements Task<Object> {
  private final @Nullable Object target;
  private final String name;
  private final @Nullable Object[] arguments;
  private @Nullable String refusal;
  private boolean argumentsMisfit;

  /** A call on a target, or without one a call of a top-level method. */
  public HostCall(@Nullable Object target, String name, @Nullable Object[] arguments) {
    this.target = target;
    this.name = name;
    this.arguments = arguments;
  }

  /**
   * Makes the call. If the method cannot take the arguments, the failure has a suppressed {@link
   * NoSuchMethodException}, which is what JSR 223 must throw.
   */
  public @Nullable Object on(
      HostInterop interop, Environment environment, @Nullable Object receiver)
      throws NoSuchMethodException {
    Object result;
    try {
      result = interop.evaluate(environment, receiver, this);
    } catch (InlayException failure) {
      if (argumentsMisfit) {
        failure.addSuppressed(new NoSuchMethodException(name + ": " + failure.getMessage()));
      }
      throw failure;
    }
    if (refusal != null) {
      throw new NoSuchMethodException(refusal);
    }
    return result;
  }

  /** The script value that the host names as a call's target. */
  public static Object targetOf(Evaluation evaluation, Object target) {
    Object value = ToScript.bound(evaluation, target);
    // Another engine's Array or Hash serves as the Java collection that it is.
    if (value instanceof ScriptObjectWrapper
        && !(value instanceof Collection || value instanceof Map)) {
      throw new IllegalArgumentException("the target is an object of another engine");
    }
    return value;
  }

  /**
   * The {@code self} for a method that was found on {@code main}: the evaluation's receiver, unless
   * there is none or the method is {@code main}'s alone.
   */
  public static Object selfOfFunction(Evaluation evaluation, RubyMethod found) {
    Realm realm = evaluation.realm();
    Object receiver = evaluation.receiver();
    if (receiver == null) {
      return realm.main();
    }
    RubyMethod method =
        found instanceof MissingMethod
            ? Dispatch.find(evaluation, Route.PROTOCOL, realm.main(), "method_missing")
            : found;
    return method == null
            || realm.type(CoreClass.OBJECT).inherits(method.owner())
            || Annex.upTo(realm, realm.era()).contains(method.owner())
        ? receiver
        : realm.main();
  }

  @Override
  public @Nullable Object run(Evaluation evaluation) {
    Object self = target == null ? evaluation.realm().main() : targetOf(evaluation, target);
    Object[] values = new Object[arguments.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = ToScript.bound(evaluation, arguments[index]);
    }
    RubyMethod method =
        Dispatch.resolve(evaluation, target == null ? Route.PROTOCOL : Route.PUBLIC, self, name);
    Object receiver = evaluation.receiver();
    if (receiver != null) {
      RubyMethod ofReceiver =
          method instanceof MissingMethod || method instanceof BuiltinMethod
              ? Dispatch.findCallable(evaluation, Route.PUBLIC, receiver, name)
              : null;
      self = ofReceiver != null ? receiver : selfOfFunction(evaluation, method);
      method = ofReceiver != null ? ofReceiver : method;
    }
    try {
      Object result = method.apply(evaluation, self, values, null);
      evaluation.budget().checkNotStopped();
      return ToJava.result(evaluation, result);
    } catch (RubyError error) {
      if (!(method instanceof MissingMethod)
          || error.exception().variable("name") != Symbol.of(name)) {
        argumentsMisfit = error.is(CoreClass.ARGUMENT_ERROR) && !takes(method, values.length);
        throw error;
      }
      refusal = error.exception().message() + Suggestions.textFor(evaluation, error.exception());
      return null;
    }
  }

  /** The host gives no keywords, so a method that needs one takes none of its calls. */
  private static boolean takes(RubyMethod method, int count) {
    int least = 0;
    int most = 0;
    boolean rest = false;
    for (Parameters.Parameter parameter : method.parameters().list()) {
      Parameters.Kind kind = parameter.kind();
      if (kind == Parameters.Kind.REQUIRED_KEYWORD) {
        return false;
      }
      least += kind == Parameters.Kind.REQUIRED ? 1 : 0;
      most += kind == Parameters.Kind.REQUIRED || kind == Parameters.Kind.OPTIONAL ? 1 : 0;
      rest |= kind == Parameters.Kind.REST;
    }
    return count >= least && (rest || count <= most);
  }
}
