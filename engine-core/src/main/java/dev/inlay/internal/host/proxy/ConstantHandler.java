package dev.inlay.internal.host.proxy;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * A template, of which each {@link InterfaceSite} defines a hidden copy. The JVM inlines through a
 * handle only if it is in a static field, so each needs a class of its own.
 */
final class ConstantHandler implements InvocationHandler {
  private static final MethodHandle TARGET = target();

  private static MethodHandle target() {
    try {
      return MethodHandles.classData(
          MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, MethodHandle.class);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("cannot read the handler's target", impossible);
    }
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    return TARGET.invokeExact(proxy, method, given);
  }
}
