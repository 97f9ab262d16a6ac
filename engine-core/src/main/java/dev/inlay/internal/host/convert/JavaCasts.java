package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.reflect.InstanceMembers;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyModule;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * {@code to_java}, which fixes a value's Java type, for choosing an overload or filling an {@code
 * Object} parameter.
 */
@Builtins(CoreClass.KERNEL)
final class JavaCasts {
  private static final Map<String, Class<?>> NAMED =
      Map.of(
          "boolean",
          boolean.class,
          "byte",
          byte.class,
          "short",
          short.class,
          "char",
          char.class,
          "int",
          int.class,
          "long",
          long.class,
          "float",
          float.class,
          "double",
          double.class,
          "string",
          String.class,
          "object",
          Object.class);

  private JavaCasts() {}

  /**
   * An Array or a Java list becomes a Java array of the type. Text, {@code long} and {@code double}
   * are what they were.
   */
  @Builtin("to_java")
  static Object toJava(Evaluation evaluation, Object self, @Nullable Object given) {
    Class<?> type =
        given == null
            ? Object.class
            : given instanceof RubyModule module
                    && module.natives() instanceof InstanceMembers members
                ? members.type()
                : given instanceof Number ? null : NAMED.get(given.toString());
    if (type == null) {
      throw Errors.argument(
          evaluation, "to_java takes a Java class or one of " + new TreeSet<>(NAMED.keySet()));
    } else if (self instanceof RubyArray || (self instanceof List<?> && !type.isInstance(self))) {
      Object array = Objects.requireNonNull(ToJava.convert(evaluation, self, type.arrayType()));
      evaluation.budget().track(array, Budget.SLOT_BYTES * Array.getLength(array));
      return HostInterop.of(evaluation).madeByScript(array);
    }
    Object converted = ToJava.convert(evaluation, self, type);
    boolean boxed =
        converted instanceof Integer
            || converted instanceof Short
            || converted instanceof Byte
            || converted instanceof Float
            || converted instanceof Character;
    return boxed ? Objects.requireNonNull(converted) : ToScript.value(evaluation, converted);
  }
}
