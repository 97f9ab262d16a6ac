package dev.inlay.jsr223;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Several interfaces at once. Spring asks for them with a proxy class that implements them all, and
 * needs an instance of that very class.
 */
final class CompositeInterface implements InvocationHandler {
  private final List<Object> parts;

  private CompositeInterface(List<Object> parts) {
    this.parts = parts;
  }

  /** An instance of the proxy class; null if one of its interfaces has no implementation. */
  static <T> @Nullable T implement(
      Class<T> proxyClass, Function<Class<?>, @Nullable Object> implementations) {
    List<Object> parts = new ArrayList<>();
    for (Class<?> type : proxyClass.getInterfaces()) {
      Object part = implementations.apply(type);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return proxyClass.cast(
        Proxy.newProxyInstance(
            proxyClass.getClassLoader(),
            proxyClass.getInterfaces(),
            new CompositeInterface(parts)));
  }

  @Override
  public @Nullable Object invoke(
      Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    if (method.getDeclaringClass() == Object.class && arguments != null) {
      return proxy == arguments[0];
    }
    Object part =
        parts.stream().filter(method.getDeclaringClass()::isInstance).findFirst().orElseThrow();
    try {
      // An interface need not be public.
      method.trySetAccessible();
      return method.invoke(part, arguments);
    } catch (InvocationTargetException thrown) {
      throw Objects.requireNonNull(thrown.getCause());
    }
  }
}
