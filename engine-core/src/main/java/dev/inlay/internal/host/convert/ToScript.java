package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Java values as scripts see them. Whatever has no Ruby counterpart stays itself. */
public final class ToScript {
  private ToScript() {}

  /**
   * A binding or an argument from the host: a class is opened, and a value that went out comes back
   * as it was.
   */
  public static Object bound(Evaluation evaluation, @Nullable Object value) {
    if (value instanceof Class<?> type) {
      return HostInterop.of(evaluation).open(type);
    }
    Object original =
        value instanceof String ? HostInterop.of(evaluation).originals().get(value) : null;
    return original != null ? original : value(evaluation, value);
  }

  public static Object value(Evaluation evaluation, @Nullable Object value) {
    if (value == null) {
      return Nil.NIL;
    } else if (value instanceof String text) {
      return RubyString.sharing(evaluation, text);
    } else if (value instanceof Double || value instanceof Long) {
      return value;
    } else if (value instanceof Boolean truth) {
      // Reflection and serialisation make Booleans of their own.
      return truth.booleanValue();
    } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    return isPlainlyTheHosts(value) ? value : rarer(evaluation, value);
  }

  /** Whether every instance of exactly this class is a script value as it is. */
  public static boolean staysItself(Class<?> type) {
    return type == Long.class
        || type == Double.class
        || !(type.isSynthetic()
            || Stream.of(
                    String.class,
                    Number.class,
                    Boolean.class,
                    Character.class,
                    Class.class,
                    Throwable.class,
                    ScriptObjectWrapper.class,
                    Proxy.class,
                    Temporal.class,
                    Date.class)
                .anyMatch(converted -> converted.isAssignableFrom(type)));
  }

  /** Settles most host objects without loading the classes that {@link #rarer} tests for. */
  private static boolean isPlainlyTheHosts(Object value) {
    Class<?> type = value.getClass();
    return (type.getSuperclass() == Object.class || value instanceof Record)
        && type.getClassLoader() != null
        && !type.isSynthetic()
        && !(value instanceof OpaqueScriptObject);
  }

  private static Object rarer(Evaluation evaluation, Object value) {
    if (value instanceof Number number) {
      return NumberConversions.toScript(evaluation, number);
    } else if (value instanceof Character character) {
      return RubyString.of(evaluation, character.toString());
    } else if (value instanceof Throwable thrown) {
      return ExceptionTranslator.exceptionFor(evaluation, thrown);
    }
    ScriptObjectWrapper wrapper =
        isView(value)
            ? (ScriptObjectWrapper) value
            : (value instanceof Proxy || value.getClass().isSynthetic())
                ? JavaAdapter.behind(value)
                : null;
    if (wrapper != null) {
      return Objects.requireNonNullElse(wrapper.subjectIn(evaluation.realm()), value);
    }
    return isTime(value) ? TimeConversions.toScript(evaluation, value) : value;
  }

  // These name classes because a failing test for an interface is slow, and every host object comes
  // by.
  private static boolean isView(Object value) {
    return value instanceof OpaqueScriptObject
        || value instanceof ListView
        || value instanceof MapView
        || value instanceof SetView;
  }

  private static boolean isTime(Object value) {
    return value instanceof LocalDate
        || value instanceof LocalDateTime
        || value instanceof OffsetDateTime
        || value instanceof ZonedDateTime
        || value instanceof Instant
        || value instanceof Date;
  }
}
