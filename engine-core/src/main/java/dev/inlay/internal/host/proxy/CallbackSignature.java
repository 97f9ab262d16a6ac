package dev.inlay.internal.host.proxy;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.DeclaredTypes;
import dev.inlay.internal.host.convert.GenericTypes;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Java method that script code answers, as a member of the type that the script implements: the
 * result of {@code apply} is an Integer for a {@code Function<String, Integer>}.
 */
public record CallbackSignature(Method method, Type owner) {

  Type resultType() {
    try {
      return GenericTypes.resolve(method.getGenericReturnType(), owner);
    } catch (TypeNotPresentException absent) {
      return method.getReturnType();
    }
  }

  /** A parameter's type if {@link DeclaredTypes} has a use for it; else null. */
  @Nullable Type informativeType(int index) {
    try {
      Type type = GenericTypes.resolve(method.getGenericParameterTypes()[index], owner);
      // What a Consumer<? super List<Long>> is given is a List<Long>.
      Type given = Objects.requireNonNullElse(GenericTypes.storable(type), type);
      return DeclaredTypes.isInformative(given) ? given : null;
    } catch (TypeNotPresentException absent) {
      return null;
    }
  }

  /** An argument as the script sees it. */
  Object argument(Evaluation evaluation, int index, @Nullable Object given) {
    Object value = ToScript.value(evaluation, given);
    Type type = DeclaredTypes.isGeneric(value) ? informativeType(index) : null;
    return type == null ? value : HostInterop.of(evaluation).declaredTypes().note(value, type);
  }

  /** What the Java method returns for a script value. */
  @Nullable Object result(Evaluation evaluation, Object value) {
    Class<?> erased = method.getReturnType();
    if (erased == void.class || erased == boolean.class) {
      return erased == void.class ? null : (Object) Values.isTruthy(value);
    } else if (erased == double.class && value instanceof Double) {
      return value;
    }
    Type type = resultType();
    return GenericTypes.rawTypeOf(type) == Void.class
        ? null
        : ToJava.convert(evaluation, value, type);
  }
}
