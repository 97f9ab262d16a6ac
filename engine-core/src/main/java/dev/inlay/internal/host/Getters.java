package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Calls of Java getters that compiled code can inline: what {@link JavaMember#invoke} does, without
 * reflection.
 */
final class Getters {
  private static final MethodHandle STEP = find("step", void.class, Evaluation.class);
  private static final MethodHandle FAIL =
      find("fail", Object.class, Throwable.class, Evaluation.class);
  private static final MethodHandle FINISH =
      find("finish", Object.class, Evaluation.class, Object.class);

  private static final MethodHandle FINISH_TEXT =
      find("finishText", Object.class, Evaluation.class, Object.class);
  private static final MethodHandle KEEP =
      find("keep", Object.class, Evaluation.class, Object.class);

  private Getters() {}

  private static MethodHandle find(String name, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.lookup()
          .findStatic(Getters.class, name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(name, impossible);
    }
  }

  /**
   * A handle of type (Evaluation, receiver), for receivers that are instances of the member's
   * class.
   */
  static @Nullable MethodHandle of(JavaMember getter) {
    MethodHandle raw = getter.handle();
    if (raw == null) {
      return null;
    }
    MethodType type = MethodType.methodType(Object.class, Evaluation.class, Object.class);
    Class<?> result = raw.type().returnType() == int.class ? long.class : raw.type().returnType();
    MethodHandle call =
        MethodHandles.dropArguments(raw, 0, Evaluation.class).asType(type.changeReturnType(result));
    MethodHandle guarded =
        MethodHandles.catchException(
            call, Throwable.class, FAIL.asType(FAIL.type().changeReturnType(result)));
    // A number or a boolean is a script value as it is, and the JVM can then do without its box.
    MethodHandle finish =
        result == long.class || result == double.class || result == boolean.class
            ? KEEP
            : result == String.class ? FINISH_TEXT : FINISH;
    MethodHandle finished = MethodHandles.collectArguments(finish, 1, guarded.asType(type));
    return MethodHandles.foldArguments(
        MethodHandles.permuteArguments(finished, type, 0, 0, 1), STEP);
  }

  static void step(Evaluation evaluation) {
    evaluation.budget().step();
  }

  static Object fail(Throwable thrown, Evaluation evaluation) {
    throw Failures.forScript(evaluation, thrown);
  }

  static Object finish(Evaluation evaluation, @Nullable Object result) {
    evaluation.budget().afterHostCall();
    return ToScript.value(evaluation, result);
  }

  static Object finishText(Evaluation evaluation, @Nullable Object result) {
    evaluation.budget().afterHostCall();
    return result == null ? Nil.NIL : RubyString.sharing(evaluation, (String) result);
  }

  static Object keep(Evaluation evaluation, Object result) {
    evaluation.budget().afterHostCall();
    return result;
  }
}
