package dev.inlay.internal.host.proxy;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.host.convert.GenericTypes;
import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.interpreter.Entry;
import dev.inlay.internal.runtime.Arguments;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hands each call of a proxy to the script code that answers it. */
@SuppressWarnings("ReferenceEquality")
final class InterfaceHandler implements InvocationHandler {
  private static final int MAX_KNOWN = 8;

  private final CallbackContext context;
  private final Type type;
  private final Map<Method, ? extends Callbacks.Answer> answers;

  /** A proxy passes the same Method object each time, and comparing those by identity is quick. */
  private @Nullable Known known;

  private record Known(Method method, Callbacks.Answer answer, @Nullable Known next, int count) {}

  InterfaceHandler(
      CallbackContext context, Type type, Map<Method, ? extends Callbacks.Answer> answers) {
    this.context = context;
    this.type = type;
    this.answers = answers;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? Arguments.NONE : given;
    for (Known each = known; each != null; each = each.next) {
      if (each.method == method) {
        return Callbacks.run(context, method, type, arguments, each.answer);
      }
    }
    return invokeUnknown(proxy, method, arguments);
  }

  private @Nullable Object invokeUnknown(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> "a script's " + GenericTypes.rawTypeOf(type).getName();
      };
    }
    Callbacks.Answer answer = answers.get(method);
    if (answer == null) {
      return Callbacks.runDefault(proxy, method, arguments);
    }
    Known others = known;
    int count = others == null ? 0 : others.count;
    if (count < MAX_KNOWN) {
      known = new Known(method, answer, others, count + 1);
    }
    return Callbacks.run(context, method, type, arguments, answer);
  }

  /** The known methods that have been compiled, each as the proxy's own Method object. */
  Map<Method, Compiled> compiledMethods() {
    Map<Method, Compiled> hot = new LinkedHashMap<>();
    for (Known each = known; each != null; each = each.next) {
      Compiled compiled = each.answer instanceof Entry entry ? entry.compiled() : null;
      if (compiled != null) {
        hot.put(each.method, compiled);
      }
    }
    return hot;
  }
}
