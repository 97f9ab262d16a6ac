package dev.inlay.internal.host.convert;

import dev.inlay.error.InlayException;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.proxy.Implementations;
import dev.inlay.internal.library.time.Dated;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
  /** A String or a Symbol, for a type that is written as text: a UUID, a URI and so on. */
  PARSED,
  /** A String, for a {@code byte[]}. */
  BYTES,
  TIME,
  /** An Array, a Hash or a Set; or a Java collection, for an array. */
  CONTAINER,
  CALLABLE,
  ITERABLE,
  ITERATOR,
  /** An exception that stands for no Java one. */
  EXCEPTION,
  /** What {@code java_class} gives, for a {@code Class}. */
  CLASS,
  TO_INT,
  TO_STR;

  static final int SUPERTYPE = 20;
  private static final int ANY_OBJECT = 30;
  private static final int WRAPPING = 40;
  private static final int IMPLICIT = 50;

  /** The cost of a type that cannot hold all of this value, and so is chosen last. */
  static final int INEXACT = 200;

  /** More than any other way to pass a String, spreading it over varargs included. */
  private static final int LAST_RESORT = 2000;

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
      return ofText(value, type);
    } else if (value instanceof RubyObject object) {
      return ofObject(evaluation, object, type);
    } else if (fitsNaturally(evaluation, value, type)) {
      return NATURAL;
    }
    return type.isArray() && value instanceof List<?> ? CONTAINER : NONE;
  }

  private static Conversion ofText(Object text, Class<?> type) {
    if (TextConversions.cost(text, type) != ToJava.UNFIT) {
      return TEXT;
    } else if (type == byte[].class) {
      return text instanceof RubyString ? BYTES : NONE;
    }
    return TextParsers.covers(type) ? PARSED : NONE;
  }

  private static Conversion ofObject(Evaluation evaluation, RubyObject object, Class<?> type) {
    if (ContainerConversions.isContainer(object)) {
      return object instanceof RubyHash && type == Iterable.class ? ITERABLE : CONTAINER;
    } else if (object instanceof Dated time && TimeConversions.cost(time, type) != ToJava.UNFIT) {
      return TIME;
    } else if (Implementations.isCallable(evaluation, object)
        && Implementations.isFunctional(type)) {
      return CALLABLE;
    } else if (fitsNaturally(evaluation, object, type)) {
      return NATURAL;
    } else if (type == Iterable.class) {
      return evaluation.realm().isA(object, CoreClass.ENUMERABLE) ? ITERABLE : NONE;
    } else if (type == Iterator.class) {
      return evaluation.realm().isA(object, CoreClass.ENUMERATOR) ? ITERATOR : NONE;
    } else if (Throwable.class.isAssignableFrom(type)) {
      return object instanceof RubyException exception
              && exception.thrown() == null
              && type.isAssignableFrom(InlayException.class)
          ? EXCEPTION
          : NONE;
    } else if (object instanceof JavaClassHandle) {
      return type == Class.class || type == Type.class ? CLASS : NONE;
    } else if (NumberConversions.isNumeric(type)) {
      return Dispatch.respondsTo(evaluation, object, "to_int", false) ? TO_INT : NONE;
    }
    return (type.isAssignableFrom(String.class) || TextParsers.covers(type))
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
      case PARSED, BYTES -> LAST_RESORT;
      case TIME -> TimeConversions.cost((Dated) value, type);
      case CONTAINER -> ContainerConversions.cost(evaluation, value, type);
      case CALLABLE, CLASS -> 1;
      case ITERABLE -> WRAPPING + 1;
      case ITERATOR -> WRAPPING + 2;
      case EXCEPTION -> SUPERTYPE;
      case TO_INT -> IMPLICIT + NumberConversions.cost(evaluation, 0L, type);
      case TO_STR ->
          IMPLICIT
              + (type == String.class ? 0 : TextParsers.covers(type) ? LAST_RESORT : SUPERTYPE);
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
      case NATURAL ->
          type != raw
                  && (value instanceof Collection<?>
                      || value instanceof Map<?, ?>
                      || value instanceof Optional<?>)
              ? ContainerConversions.retyped(evaluation, value, type)
              : ToJava.natural(evaluation, value);
      case OPTIONAL ->
          value == Nil.NIL
              ? Optional.empty()
              : Optional.ofNullable(
                  ToJava.convert(
                      evaluation, value, GenericTypes.argumentOf(type, Optional.class, 0)));
      case NUMBER -> NumberConversions.convert(evaluation, value, raw);
      case TEXT -> TextConversions.convert(evaluation, value, raw);
      case PARSED -> TextParsers.parse(evaluation, value, raw);
      case BYTES -> ByteConversions.ofAscii(evaluation, (RubyString) value);
      case TIME -> TimeConversions.convert(evaluation, (Dated) value, raw);
      case CONTAINER -> ContainerConversions.convert(evaluation, value, type);
      case CALLABLE -> Implementations.ofCallable(evaluation, (RubyObject) value, type);
      case ITERABLE ->
          new IterableView(evaluation, value, GenericTypes.argumentOf(type, Iterable.class, 0));
      case ITERATOR ->
          new IteratorView(evaluation, value, GenericTypes.argumentOf(type, Iterator.class, 0));
      case EXCEPTION -> ExceptionTranslator.asArgument(evaluation, (RubyException) value);
      case CLASS -> ToJava.natural(evaluation, ((JavaClassHandle) value).javaType());
      case TO_INT -> ToJava.convert(evaluation, Coerce.toInteger(evaluation, value), type);
      case TO_STR -> ToJava.convert(evaluation, Coerce.toRubyString(evaluation, value), type);
    };
  }
}
