package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Java interfaces that script code implements: a block for a functional one, and methods for any.
 */
public final class Implementations {
  private Implementations() {}

  private static Stream<Method> abstractMethods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method));
  }

  private static boolean isOfObject(Method method) {
    return method.getParameterCount() == 0
        ? method.getName().equals("toString") || method.getName().equals("hashCode")
        : method.getName().equals("equals")
            && Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
  }

  static boolean isFunctional(Class<?> type) {
    return type.isInterface()
        && !type.isSealed()
        && type != Comparable.class
        && abstractMethods(type).map(Method::getName).distinct().count() == 1;
  }

  static boolean isCallable(Evaluation evaluation, RubyObject value) {
    return value instanceof Proc || evaluation.realm().isA(value, CoreClass.METHOD);
  }

  static <T> T ofCallable(Evaluation evaluation, RubyObject callable, Class<T> type) {
    Map<Method, Callbacks.Answer> targets = new HashMap<>();
    abstractMethods(type)
        .forEach(
            method ->
                targets.put(
                    method, (later, arguments) -> later.apply(callable, "call", arguments, null)));
    return proxy(evaluation, type, targets);
  }

  /**
   * The interface as answered by the object's public methods, or with {@code main} by the top-level
   * ones; null if one of its abstract methods has no counterpart.
   */
  public static <T> @Nullable T ofObject(Evaluation evaluation, Object subject, Class<T> type) {
    if (subject instanceof RubyObject object
        && isCallable(evaluation, object)
        && isFunctional(type)) {
      return ofCallable(evaluation, object, type);
    } else if (!(subject instanceof RubyObject) || subject instanceof RubyString) {
      return type.isInstance(subject) ? type.cast(subject) : null;
    }
    Peer peer = Peer.of(evaluation, (RubyObject) subject);
    if (peer != null
        && type.isInstance(peer.instance())
        && (peer.isOfSubclass() || abstractMethods(type).allMatch(peer::overrides))) {
      return type.cast(peer.instance());
    }
    Route route = subject == evaluation.realm().main() ? Route.PROTOCOL : Route.PUBLIC;
    Map<Method, Callbacks.Answer> targets = new HashMap<>();
    for (Method method : type.getMethods()) {
      String name =
          Aliases.of(method.getName(), method.getParameterCount(), method.getReturnType()).stream()
              .filter(alias -> answers(evaluation, route, subject, alias))
              .findFirst()
              .orElse(null);
      if (name != null) {
        targets.put(
            method,
            new ImplementedMethod(
                evaluation.realm(), method, subject, new CallSite(name, route, false)));
      }
    }
    return abstractMethods(type).allMatch(targets::containsKey)
        ? proxy(evaluation, type, targets)
        : null;
  }

  /** What every object answers, such as {@code display} or {@code format}, implements nothing. */
  private static boolean answers(Evaluation evaluation, Route route, Object subject, String name) {
    RubyMethod method = Dispatch.findCallable(evaluation, route, subject, name);
    return method == null
        ? Dispatch.answersMissing(evaluation, subject, name, false)
        : !(method instanceof BuiltinMethod
            && (method.owner().isRoot() || route == Route.PROTOCOL));
  }

  private static <T> T proxy(
      Evaluation evaluation, Class<T> type, Map<Method, Callbacks.Answer> targets) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            new Handler(new Gateway(evaluation), type, targets)));
  }

  private static final class Handler implements InvocationHandler {
    private static final int MAX_KNOWN = 8;

    private final Gateway gateway;
    private final Class<?> type;
    private final Map<Method, Callbacks.Answer> targets;

    /**
     * A proxy passes the same Method object each time, and comparing those by identity is quick.
     */
    private @Nullable Known known;

    Handler(Gateway gateway, Class<?> type, Map<Method, Callbacks.Answer> targets) {
      this.gateway = gateway;
      this.type = type;
      this.targets = targets;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
        throws Throwable {
      @Nullable Object[] arguments = given == null ? Arguments.NONE : given;
      for (Known each = known; each != null; each = each.next) {
        if (each.method == method) {
          return Callbacks.run(gateway, method, arguments, each.answer);
        }
      }
      return invokeUnknown(proxy, method, arguments);
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Object invokeUnknown(
        Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
      if (method.getDeclaringClass() == Object.class) {
        return arguments.length == 1
            ? (Object) (proxy == arguments[0])
            : method.getName().equals("hashCode")
                ? (Object) System.identityHashCode(proxy)
                : "a script's " + type.getName();
      }
      Callbacks.Answer answer = targets.get(method);
      Known others = known;
      int count = others == null ? 0 : others.count;
      if (answer != null && count < MAX_KNOWN) {
        known = new Known(method, answer, others, count + 1);
      }
      return answer == null
          ? Callbacks.runDefault(proxy, method, arguments)
          : Callbacks.run(gateway, method, arguments, answer);
    }
  }

  private record Known(Method method, Callbacks.Answer answer, @Nullable Known next, int count) {}
}
