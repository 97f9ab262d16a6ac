package dev.inlay.internal.host.proxy;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.host.convert.GenericTypes;
import dev.inlay.internal.host.reflect.Aliases;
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
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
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

  public static boolean isFunctional(Class<?> type) {
    return type.isInterface()
        && !type.isSealed()
        && type != Comparable.class
        && abstractMethods(type).map(Method::getName).distinct().count() == 1;
  }

  public static boolean isCallable(Evaluation evaluation, RubyObject value) {
    return value instanceof Proc || evaluation.realm().isA(value, CoreClass.METHOD);
  }

  public static Object ofCallable(Evaluation evaluation, RubyObject callable, Type generic) {
    Class<?> type = GenericTypes.rawTypeOf(generic);
    Map<Method, Callbacks.Answer> targets = new HashMap<>();
    abstractMethods(type)
        .forEach(
            method ->
                targets.put(
                    method, (later, arguments) -> later.apply(callable, "call", arguments, null)));
    return proxy(type, new InterfaceHandler(new CallbackContext(evaluation), generic, targets));
  }

  /** The same for one that the host asked for, and so may call until it is hot. */
  private static <T> T ofLastingCallable(
      Evaluation evaluation, RubyObject callable, Class<T> type) {
    Map<Method, ImplementedMethod> targets = new HashMap<>();
    for (Method method : abstractMethods(type).toList()) {
      CallSite site = new CallSite("call", Route.PROTOCOL, false);
      targets.put(
          method,
          new ImplementedMethod(
              evaluation.realm(), new CallbackSignature(method, type), callable, site));
    }
    return proxy(type, InterfaceSite.handlerFor(new CallbackContext(evaluation), type, targets));
  }

  /**
   * The interface as answered by the object's public methods, or with {@code main} by the top-level
   * ones; null if one of its abstract methods has no counterpart.
   *
   * @param receivers gives the {@code self} for top-level methods, if the host has bound one
   */
  public static <T> @Nullable T ofObject(
      Evaluation evaluation,
      Object subject,
      Class<T> type,
      @Nullable Supplier<@Nullable Object> receivers) {
    if (subject instanceof RubyObject object
        && isCallable(evaluation, object)
        && isFunctional(type)) {
      return ofLastingCallable(evaluation, object, type);
    } else if (!(subject instanceof RubyObject) || subject instanceof RubyString) {
      return type.isInstance(subject) ? type.cast(subject) : null;
    }
    JavaAdapter adapter = JavaAdapter.of(evaluation, (RubyObject) subject);
    if (adapter != null
        && type.isInstance(adapter.instance())
        && (adapter.isOfSubclass() || abstractMethods(type).allMatch(adapter::overrides))) {
      return type.cast(adapter.instance());
    }
    Route route = subject == evaluation.realm().main() ? Route.PROTOCOL : Route.PUBLIC;
    Map<Method, ImplementedMethod> targets = new HashMap<>();
    for (Method method : type.getMethods()) {
      String name =
          Aliases.of(method.getName(), method.getParameterCount(), method.getReturnType()).stream()
              .filter(alias -> answers(evaluation, route, subject, alias))
              .findFirst()
              .orElse(null);
      if (name != null) {
        ImplementedMethod target =
            new ImplementedMethod(
                evaluation.realm(),
                new CallbackSignature(method, type),
                subject,
                new CallSite(name, route, false));
        if (receivers != null) {
          target.follow(receivers);
        }
        targets.put(method, target);
      }
    }
    return abstractMethods(type).allMatch(targets::containsKey)
        ? proxy(type, InterfaceSite.handlerFor(new CallbackContext(evaluation), type, targets))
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

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
