package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.proxy.Implementations;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The table of conversions from script values to Java types. {@link #between} picks the row, which
 * then says both how well the value fits and what it becomes, so the two cannot disagree.
 *
 * <p>The rows are a switch and not classes of their own, which would slow an engine's start.
 */
enum Conversion {
  NONE,
  /** The value's natural form is an instance of the type. */
  NATURAL,
  OPTIONAL,
  NUMBER,
  TEXT,
  TIME,
  /** An Array, a Hash or a Set; or a Java collection, for an array. */
  CONTAINER,
  CALLABLE,
  TO_INT,
  TO_STR;

  private static final int SUPERTYPE = 20;
  private static final int ANY_OBJECT = 30;
  private static final int WRAPPING = 40;
  private static final int IMPLICIT = 50;

  static Conversion between(Evaluation evaluation, Object value, Class<?> type) {
    if (type == Optional.class && !(value instanceof Optional<?>)) {
      return OPTIONAL;
    } else if (value == Nil.NIL) {
      return type.isPrimitive() ? NONE : NATURAL;
    } else if (type == Object.class || (value instanceof Boolean && type == boolean.class)) {
      return NATURAL;
    } else if (NumberConversions.isNumber(evaluation, value) && NumberConversions.isNumeric(type)) {
      return NUMBER;
    } else if (value instanceof RubyString || value instanceof Symbol) {
      return TextConversions.cost(value, type) == ToJava.UNFIT ? NONE : TEXT;
    } else if (value instanceof RubyObject object) {
      return ofObject(evaluation, object, type);
    } else if (fitsNaturally(evaluation, value, type)) {
      return NATURAL;
    }
    return type.isArray() && value instanceof List<?> ? CONTAINER : NONE;
  }

  private static Conversion ofObject(Evaluation evaluation, RubyObject object, Class<?> type) {
    if (ContainerConversions.isContainer(object)) {
      return CONTAINER;
    } else if (TimeConversions.isTime(object)
        && TimeConversions.cost(object, type) != ToJava.UNFIT) {
      return TIME;
    } else if (Implementations.isCallable(evaluation, object)
        && Implementations.isFunctional(type)) {
      return CALLABLE;
    } else if (fitsNaturally(evaluation, object, type)) {
      return NATURAL;
    } else if (NumberConversions.isNumeric(type)) {
      return Dispatch.respondsTo(evaluation, object, "to_int", false) ? TO_INT : NONE;
    }
    return type.isAssignableFrom(String.class)
            && Dispatch.respondsTo(evaluation, object, "to_str", false)
        ? TO_STR
        : NONE;
  }

  /** A primitive type takes the box that {@code to_java} made. */
  private static boolean fitsNaturally(Evaluation evaluation, Object value, Class<?> type) {
    return (type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type)
        .isInstance(ToJava.natural(evaluation, value));
  }

  /** How far the value is from the type: 0 for a perfect fit, or {@link ToJava#UNFIT}. */
  int cost(Evaluation evaluation, Object value, Class<?> type) {
    return switch (this) {
      case NONE -> ToJava.UNFIT;
      case NATURAL -> naturalCost(evaluation, value, type);
      case OPTIONAL -> WRAPPING;
      case NUMBER -> NumberConversions.cost(evaluation, value, type);
      case TEXT -> TextConversions.cost(value, type);
      case TIME -> TimeConversions.cost((RubyObject) value, type);
      case CONTAINER -> ContainerConversions.cost(evaluation, value, type);
      case CALLABLE -> 1;
      case TO_INT -> IMPLICIT + NumberConversions.cost(evaluation, 0L, type);
      case TO_STR -> IMPLICIT + (type == String.class ? 0 : SUPERTYPE);
    };
  }

  private static int naturalCost(Evaluation evaluation, Object value, Class<?> type) {
    if (value == Nil.NIL || type.isPrimitive()) {
      return 0;
    } else if (type == Object.class) {
      return ANY_OBJECT;
    }
    return Objects.requireNonNull(ToJava.natural(evaluation, value)).getClass() == type
        ? 1
        : SUPERTYPE;
  }

  /** The value as the type. Raises if it does not fit, or would lose something. */
  @Nullable Object apply(Evaluation evaluation, Object value, Type type, Class<?> raw) {
    return switch (this) {
      case NONE -> throw Errors.noConversion(evaluation, value, raw.getTypeName());
      case NATURAL -> ToJava.natural(evaluation, value);
      case OPTIONAL ->
          value == Nil.NIL
              ? Optional.empty()
              : Optional.ofNullable(
                  ToJava.convert(
                      evaluation, value, GenericTypes.argumentOf(type, Optional.class, 0)));
      case NUMBER -> NumberConversions.convert(evaluation, value, raw);
      case TEXT -> TextConversions.convert(evaluation, value, raw);
      case TIME -> TimeConversions.convert(evaluation, (RubyObject) value, raw);
      case CONTAINER -> ContainerConversions.convert(evaluation, value, type);
      case CALLABLE -> Implementations.ofCallable(evaluation, (RubyObject) value, type);
      case TO_INT -> ToJava.convert(evaluation, Coerce.toInteger(evaluation, value), type);
      case TO_STR -> ToJava.convert(evaluation, Coerce.toRubyString(evaluation, value), type);
    };
  }
}
