package dev.inlay.internal.host;

import dev.inlay.internal.host.proxy.CallbackSignature;
import dev.inlay.internal.host.proxy.Callbacks;
import dev.inlay.internal.runtime.Environment;
import org.jspecify.annotations.Nullable;

/**
 * The way into an engine for an entry that is not compiled, kept out of its callers' machine code.
 *
 * <p>An entry's first thousands of runs come this way, so the JVM takes it for hot. Inlined, it
 * uses up the caller's allowance, and the compiled entry stays a call with boxed arguments. This is
 * a Throwable only because HotSpot does not inline a Throwable's methods.
 */
@SuppressWarnings("serial") // It has no instances.
public final class InterpretedEntry extends Throwable {
  private InterpretedEntry() {}

  static @Nullable Object run(
      HostInterop interop, Environment environment, @Nullable Object receiver, HostScript script) {
    return interop.<@Nullable Object>evaluate(environment, receiver, script);
  }

  public static @Nullable Object callBack(
      CallbackContext context,
      CallbackSignature signature,
      @Nullable Object[] arguments,
      Callbacks.Answer answer) {
    return context.enter(evaluation -> Callbacks.convert(evaluation, signature, arguments, answer));
  }
}
