package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Finds the method that a call runs. {@link CallSite} caches its answers. */
public final class Dispatch {
  private Dispatch() {}

  /** The method of this name that the route has in sight, whether or not it may call it. */
  public static @Nullable RubyMethod find(
      Evaluation evaluation, Route route, Object receiver, String name) {
    RubyClass type = evaluation.realm().dispatchClassOf(receiver);
    return Access.inSight(evaluation, route, type, name, type.methods().find(name));
  }

  /** The method that the route may call, or null if it is absent or refused. */
  public static @Nullable RubyMethod findCallable(
      Evaluation evaluation, Route route, Object receiver, String name) {
    RubyMethod method = find(evaluation, route, receiver, name);
    return method != null && Access.permits(evaluation, route, method, receiver)
        ? method.through(route)
        : null;
  }

  /** The method that the route may call, or else one that goes to {@code method_missing}. */
  public static RubyMethod resolve(
      Evaluation evaluation, Route route, Object receiver, String name) {
    RubyMethod method = find(evaluation, route, receiver, name);
    if (method != null && Access.permits(evaluation, route, method, receiver)) {
      return through(evaluation, route, method);
    }
    boolean sealed =
        method != null
            && route == Route.REFLECTION
            && Access.isSealedOff(evaluation, method, receiver);
    return new MissingMethod(name, sealed ? Refusal.of(method).bySeal() : Refusal.of(method));
  }

  /** What a permitted call by this route runs. */
  public static RubyMethod through(Evaluation evaluation, Route route, RubyMethod method) {
    return evaluation.realm().isSealed()
        ? Relay.through(route, method.through(route))
        : method.through(route);
  }

  /** Whether the receiver runs a built-in for this name, so that no script has redefined it. */
  public static boolean isBuiltin(Evaluation evaluation, Object receiver, String name) {
    return evaluation.realm().dispatchClassOf(receiver).methods().find(name)
        instanceof BuiltinMethod;
  }

  /**
   * What Kernel's {@code respond_to?} answers: a callable method, or {@code respond_to_missing?}.
   */
  public static boolean answers(
      Evaluation evaluation, Object receiver, String name, boolean withPrivate) {
    return findCallable(evaluation, withPrivate ? Route.REFLECTION : Route.PUBLIC, receiver, name)
            != null
        || answersMissing(evaluation, receiver, name, withPrivate);
  }

  /** Asks a script's {@code respond_to_missing?}, if it has one. */
  public static boolean answersMissing(
      Evaluation evaluation, Object receiver, String name, boolean withPrivate) {
    RubyMethod hook = scriptHook(evaluation, receiver, "respond_to_missing?");
    return hook != null
        && Values.isTruthy(
            hook.call(evaluation, receiver, Symbol.of(name), withPrivate, null, null));
  }

  /** Asks {@code respond_to?}, which a script may have redefined. */
  public static boolean respondsTo(
      Evaluation evaluation, Object receiver, String name, boolean withPrivate) {
    RubyMethod hook = scriptHook(evaluation, receiver, "respond_to?");
    if (hook == null) {
      return answers(evaluation, receiver, name, withPrivate);
    }
    Object second = (withPrivate && hook.arity() != 1) ? true : null;
    return Values.isTruthy(hook.call(evaluation, receiver, Symbol.of(name), second, null, null));
  }

  /**
   * Calls a method that the receiver need not have, as implicit conversions do.
   *
   * @return null if it does not answer, not even through {@code method_missing}
   */
  public static @Nullable Object tryCall(
      Evaluation evaluation, Object receiver, String name, Object... arguments) {
    if (scriptHook(evaluation, receiver, "respond_to?") != null
        && !respondsTo(evaluation, receiver, name, true)) {
      return null;
    }
    RubyMethod method = findCallable(evaluation, Route.PROTOCOL, receiver, name);
    if (method != null) {
      return method.apply(evaluation, receiver, arguments, null);
    }
    boolean promises = scriptHook(evaluation, receiver, "respond_to_missing?") != null;
    if ((promises && !answersMissing(evaluation, receiver, name, true))
        || scriptHook(evaluation, receiver, "method_missing") == null) {
      return null;
    }
    Object handled = evaluation.handledException();
    try {
      return new MissingMethod(name, Refusal.UNDEFINED)
          .apply(evaluation, receiver, arguments, null);
    } catch (RubyError error) {
      if (promises
          || !error.is(CoreClass.NO_METHOD_ERROR)
          || error.exception().variable("name") != Symbol.of(name)) {
        throw error;
      }
      evaluation.setHandledException(handled);
      return null;
    }
  }

  /** The receiver's method of this name, unless it is still the built-in one. */
  static @Nullable RubyMethod scriptHook(Evaluation evaluation, Object receiver, String name) {
    RubyMethod hook = evaluation.realm().dispatchClassOf(receiver).methods().find(name);
    return hook == null || hook.isJava() || (hook instanceof BuiltinMethod && hook.owner().isRoot())
        ? null
        : hook;
  }
}
