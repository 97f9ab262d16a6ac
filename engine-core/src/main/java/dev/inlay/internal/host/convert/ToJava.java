package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.proxy.Implementations;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.host.reflect.InstanceMembers;
import dev.inlay.internal.library.number.RubyBigDecimal;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Script values as Java sees them: in their natural form, or as some parameter's type. */
public final class ToJava {
  /** The cost of a value that cannot become the type at all. */
  public static final int UNFIT = -1;

  private static final int SUPERTYPE = 20;
  private static final int ANY_OBJECT = 30;
  private static final int WRAPPING = 40;

  private ToJava() {}

  /** A result or a written-back local, which is the same script value again if it comes back. */
  public static @Nullable Object remembered(Evaluation evaluation, Object value) {
    Class<?> type = classBehind(value);
    if (type != null && !HostInterop.of(evaluation).filter().isOpen(type)) {
      // As a Class, it would come back as one that the host has bound, in any engine.
      return new OpaqueScriptObject(evaluation, value);
    } else if (!(value instanceof RubyString || value instanceof Symbol)) {
      return natural(evaluation, value);
    }
    @SuppressWarnings("StringConstructor") // Its identity is the key.
    String text = new String(value.toString());
    HostInterop.of(evaluation).originals().put(text, value);
    return text;
  }

  /** The result of an evaluation. Only a Symbol would not come back as it went. */
  public static @Nullable Object result(Evaluation evaluation, Object value) {
    return value instanceof Symbol ? remembered(evaluation, value) : natural(evaluation, value);
  }

  public static @Nullable Object natural(Evaluation evaluation, Object value) {
    if (value instanceof RubyString text) {
      return text.snapshot(evaluation);
    }
    Class<?> type = classBehind(value);
    if (type != null) {
      HostInterop.of(evaluation).filter().noteSentOut(type);
      return type;
    } else if (value instanceof RubyObject object) {
      return ofObject(evaluation, object);
    }
    return value == Nil.NIL ? null : value instanceof Symbol symbol ? symbol.name() : value;
  }

  private static @Nullable Class<?> classBehind(Object value) {
    return value instanceof RubyModule module && module.natives() instanceof InstanceMembers members
        ? members.type()
        : value instanceof Class<?> type ? type : null;
  }

  private static Object ofObject(Evaluation evaluation, RubyObject object) {
    Object counterpart = null;
    if (ContainerConversions.isContainer(object)) {
      counterpart = ContainerConversions.view(evaluation, object);
    } else if (object instanceof RubyException exception) {
      counterpart = exception.thrown();
    } else if (object instanceof RubyBigDecimal decimal) {
      counterpart = decimal.toJava();
    } else if (TimeConversions.isTime(object)) {
      counterpart = TimeConversions.natural(evaluation, object);
    }
    JavaAdapter adapter = counterpart == null ? JavaAdapter.of(evaluation, object) : null;
    return counterpart != null
        ? counterpart
        : adapter != null ? adapter.instance() : new OpaqueScriptObject(evaluation, object);
  }

  /** How far the value is from the type: 0 for a perfect fit, or {@link #UNFIT}. */
  public static int cost(Evaluation evaluation, Object value, Class<?> type) {
    if (type == Optional.class && !(value instanceof Optional<?>)) {
      return WRAPPING;
    } else if (value == Nil.NIL) {
      return type.isPrimitive() ? UNFIT : 0;
    } else if (type == Object.class) {
      return ANY_OBJECT;
    } else if (value instanceof Boolean && type == boolean.class) {
      return 0;
    } else if (NumberConversions.isNumber(evaluation, value) && NumberConversions.isNumeric(type)) {
      return NumberConversions.cost(evaluation, value, type);
    } else if (value instanceof RubyString || value instanceof Symbol) {
      return textCost(value, type);
    } else if (value instanceof RubyObject object) {
      if (ContainerConversions.isContainer(object)) {
        return ContainerConversions.cost(evaluation, object, type);
      } else if (TimeConversions.isTime(object) && TimeConversions.cost(object, type) != UNFIT) {
        return TimeConversions.cost(object, type);
      } else if (Implementations.isCallable(evaluation, object)
          && Implementations.isFunctional(type)) {
        return 1;
      }
    }
    Object natural = natural(evaluation, value);
    if (type.isPrimitive()) {
      // A box that to_java made.
      return MethodType.methodType(type).wrap().returnType().isInstance(natural) ? 0 : UNFIT;
    }
    return !type.isInstance(natural) ? UNFIT : type == natural.getClass() ? 1 : SUPERTYPE;
  }

  private static int textCost(Object value, Class<?> type) {
    if (type.isEnum()) {
      return value instanceof Symbol ? 1 : 4;
    } else if (type == char.class || type == Character.class) {
      return (value instanceof RubyString text ? text.units() : value.toString().length()) == 1
          ? 3
          : UNFIT;
    }
    return type == String.class ? 2 : type.isAssignableFrom(String.class) ? SUPERTYPE : UNFIT;
  }

  /** The value as the type. Raises if it does not fit, or would lose something. */
  public static @Nullable Object checked(Evaluation evaluation, Object value, Type type) {
    Class<?> raw = ContainerConversions.rawTypeOf(type);
    if (cost(evaluation, value, raw) == UNFIT) {
      throw Errors.noConversion(evaluation, value, raw.getTypeName());
    }
    if (raw == Optional.class && !(value instanceof Optional<?>)) {
      return Optional.ofNullable(
          checked(evaluation, value, ContainerConversions.argument(type, 0)));
    }
    return ContainerConversions.isContainer(value)
        ? ContainerConversions.convert(evaluation, value, type)
        : convert(evaluation, value, raw);
  }

  /** Converts a value, other than a container, whose cost is not {@link #UNFIT}. */
  public static @Nullable Object convert(Evaluation evaluation, Object value, Class<?> type) {
    if (value == Nil.NIL || type == Object.class) {
      return natural(evaluation, value);
    } else if (NumberConversions.isNumeric(type) && NumberConversions.isNumber(evaluation, value)) {
      return NumberConversions.convert(evaluation, value, type);
    } else if (value instanceof RubyString || value instanceof Symbol) {
      String text = String.valueOf(natural(evaluation, value));
      return type.isEnum()
          ? enumConstant(evaluation, text, type)
          : type == char.class || type == Character.class ? (Object) text.charAt(0) : text;
    } else if (value instanceof RubyObject object) {
      if (TimeConversions.isTime(object) && TimeConversions.cost(object, type) != UNFIT) {
        return TimeConversions.convert(evaluation, object, type);
      } else if (Implementations.isCallable(evaluation, object)
          && Implementations.isFunctional(type)) {
        return Implementations.ofCallable(evaluation, object, type);
      }
    }
    return natural(evaluation, value);
  }

  /** The constant of exactly this name or, failing that, of this name in any case. */
  private static Object enumConstant(Evaluation evaluation, String name, Class<?> type) {
    List<Enum<?>> constants =
        Arrays.stream(type.getEnumConstants())
            .<Enum<?>>map(constant -> (Enum<?>) constant)
            .toList();
    return constants.stream()
        .filter(constant -> constant.name().equals(name))
        .findFirst()
        .or(
            () ->
                constants.stream()
                    .filter(constant -> constant.name().equalsIgnoreCase(name))
                    .findFirst())
        .orElseThrow(
            () ->
                Errors.argument(
                    evaluation,
                    type.getName()
                        + " has no constant "
                        + name
                        + "; it has "
                        + constants.stream().map(Enum::name).collect(Collectors.joining(", "))));
  }
}
