package dev.inlay.internal.host.proxy;

import dev.inlay.error.InlayException;
import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.host.ThreadState;
import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.runtime.Arguments;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Links a proxy straight to the compiled entries of its hot methods. The JVM then inlines the whole
 * way from the host's call, and needs neither the array of arguments nor a box for the result.
 */
final class InterfaceSite extends MutableCallSite {
  /**
   * Each costs a class. A host that makes more for one interface makes them per call or per plugin,
   * and the JVM could inline neither.
   */
  private static final int MOST_PER_INTERFACE = 8;

  private static final MethodType INVOKE =
      MethodType.methodType(Object.class, Object.class, Method.class, Object[].class);

  private static final ClassValue<AtomicInteger> REMAINING =
      new ClassValue<>() {
        @Override
        protected AtomicInteger computeValue(Class<?> type) {
          return new AtomicInteger(MOST_PER_INTERFACE);
        }
      };

  private final CallbackContext context;
  private final InterfaceHandler general;
  private final MethodHandle unlinked;

  private InterfaceSite(CallbackContext context, InterfaceHandler general)
      throws ReflectiveOperationException {
    super(INVOKE);
    this.context = context;
    this.general = general;
    unlinked = MethodHandles.lookup().bind(general, "invoke", INVOKE);
    setTarget(unlinked);
  }

  /** The handler for a proxy, which goes through a site of its own where that can pay. */
  static InvocationHandler handlerFor(
      CallbackContext context, Class<?> type, Map<Method, ImplementedMethod> methods) {
    InterfaceHandler general = new InterfaceHandler(context, type, methods);
    if (context.interop().realm().settings().warmUp() < 0
        || REMAINING.get(type).getAndUpdate(left -> Math.max(0, left - 1)) == 0) {
      return general;
    }
    try (InputStream template =
        ConstantHandler.class.getResourceAsStream(
            ConstantHandler.class.getSimpleName() + ".class")) {
      if (template == null) {
        return general;
      }
      InterfaceSite site = new InterfaceSite(context, general);
      methods.values().forEach(method -> method.linkInto(site));
      return site.newHandler(template.readAllBytes());
    } catch (IOException unreadable) {
      // A class loader need not serve its classes' bytes, and only speed is lost.
      return general;
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("cannot define a handler", impossible);
    }
  }

  private InvocationHandler newHandler(byte[] template) throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .defineHiddenClassWithClassData(template, dynamicInvoker(), true)
        .lookupClass()
        .asSubclass(InvocationHandler.class)
        .getDeclaredConstructor()
        .newInstance();
  }

  /** Links every method that is compiled by now. */
  synchronized void relink() {
    try {
      MethodHandle target = MethodHandles.dropArguments(unlinked, 0, int[].class);
      for (Map.Entry<Method, Compiled> hot : general.compiledMethods().entrySet()) {
        target = new Link(context, hot.getKey(), hot.getValue()).before(target);
      }
      MethodHandle state =
          MethodHandles.lookup()
              .findStatic(ThreadState.class, "state", MethodType.methodType(int[].class));
      setTarget(MethodHandles.foldArguments(target, state));
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("cannot link an interface", impossible);
    }
  }

  /**
   * A record, whose fields the JVM takes for constants. Its calls start with the thread's state.
   */
  @SuppressWarnings({"UnusedMethod", "UnusedVariable", "ReferenceEquality"}) // Called by handles.
  private record Link(CallbackContext context, Method method, Compiled compiled) {
    MethodHandle before(MethodHandle otherwise) throws ReflectiveOperationException {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      MethodType test = otherwise.type().dropParameterTypes(3, 4).changeReturnType(boolean.class);
      // Unlike an `if` here, each guard has a profile of its own, so the JVM can drop `otherwise`.
      return MethodHandles.guardWithTest(
          lookup.bind(this, "applies", test),
          lookup.bind(this, "run", otherwise.type()),
          otherwise);
    }

    boolean applies(int[] state, Object proxy, Method called) {
      return called == method && context.interop().mayStart(state, compiled);
    }

    @Nullable Object run(
        int[] state, Object proxy, Method called, @Nullable Object @Nullable [] given)
        throws Throwable {
      try {
        return context.start(state, compiled, given == null ? Arguments.NONE : given);
      } catch (InlayException failure) {
        throw Callbacks.thrownBy(method, failure);
      }
    }
  }
}
