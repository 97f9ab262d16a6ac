package dev.inlay.internal.host.proxy;

import dev.inlay.error.InlayException;
import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.host.InterpretedEntry;
import dev.inlay.internal.host.ThreadState;
import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.runtime.Evaluation;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A Java method's call, carried into script code and back. */
public final class Callbacks {
  /** The script code that answers a Java method. */
  public interface Answer {
    Object give(Evaluation evaluation, Object[] arguments);
  }

  private Callbacks() {}

  /** Answers a call from Java, by the compiled entry if there is one that may start. */
  static @Nullable Object run(
      CallbackContext context,
      Method method,
      Type owner,
      @Nullable Object[] arguments,
      Answer answer)
      throws Throwable {
    Compiled compiled = answer instanceof ImplementedMethod entry ? entry.compiled() : null;
    int[] state = ThreadState.state();
    try {
      // With a copy going there, the JVM need not allocate the array for a compiled entry.
      return compiled != null && context.interop().mayStart(state, compiled)
          ? context.start(state, compiled, arguments)
          : InterpretedEntry.callBack(
              context, new CallbackSignature(method, owner), arguments.clone(), answer);
    } catch (InlayException failure) {
      throw thrownBy(method, failure);
    }
  }

  /** A Java exception that the script lets through leaves as itself, if the method may throw it. */
  static Throwable thrownBy(Method method, InlayException failure) {
    Throwable cause = failure.javaException().orElse(null);
    return cause != null && mayThrow(method, cause) ? cause : failure;
  }

  public static @Nullable Object convert(
      Evaluation evaluation,
      CallbackSignature signature,
      @Nullable Object[] arguments,
      Answer answer) {
    Object[] values = new Object[arguments.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = signature.argument(evaluation, index, arguments[index]);
    }
    Object result = answer.give(evaluation, values);
    evaluation.budget().checkNotStopped();
    return signature.result(evaluation, result);
  }

  private static boolean mayThrow(Method method, Throwable cause) {
    return cause instanceof RuntimeException
        || cause instanceof Error
        || Arrays.stream(method.getExceptionTypes())
            .anyMatch(declared -> declared.isInstance(cause));
  }

  /**
   * Runs an interface's own body of a default method. The JDK's way refuses an interface that is
   * not public.
   */
  static @Nullable Object runDefault(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    Class<?> declarer = method.getDeclaringClass();
    if (Modifier.isPublic(declarer.getModifiers())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return lookupIn(declarer)
        .unreflectSpecial(method, declarer)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }

  public static MethodHandles.Lookup lookupIn(Class<?> type) throws IllegalAccessException {
    Callbacks.class.getModule().addReads(type.getModule());
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
  }
}
