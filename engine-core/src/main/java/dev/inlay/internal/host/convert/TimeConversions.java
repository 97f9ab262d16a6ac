package dev.inlay.internal.host.convert;

import dev.inlay.internal.library.time.RubyDate;
import dev.inlay.internal.library.time.RubyTime;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dates and times at the boundary. A {@code LocalDateTime} is a time in the JVM's zone. */
final class TimeConversions {
  private static final List<Class<?>> TARGETS =
      List.of(
          OffsetDateTime.class,
          ZonedDateTime.class,
          Instant.class,
          LocalDateTime.class,
          Date.class,
          LocalDate.class);

  private TimeConversions() {}

  static Object toScript(Evaluation evaluation, Object value) {
    try {
      if (value instanceof LocalDate date) {
        return RubyDate.of(evaluation, date);
      }
      ZonedDateTime time = zoned(value);
      return time == null ? value : RubyTime.of(evaluation, time);
    } catch (DateTimeException beyondTheCalendar) {
      return value;
    }
  }

  private static @Nullable ZonedDateTime zoned(Object value) {
    if (value instanceof OffsetDateTime time) {
      return time.toZonedDateTime();
    } else if (value instanceof Instant instant) {
      return instant.atZone(ZoneOffset.UTC);
    } else if (value instanceof LocalDateTime time) {
      return time.atZone(ZoneId.systemDefault());
    } else if (value.getClass() == Date.class) {
      return ((Date) value).toInstant().atZone(ZoneId.systemDefault());
    }
    return value instanceof ZonedDateTime time ? time : null;
  }

  static boolean isTime(RubyObject value) {
    return value instanceof RubyTime || value instanceof RubyDate;
  }

  private static boolean isDay(RubyObject value) {
    return value instanceof RubyDate date && !date.hasTimeOfDay();
  }

  /** A Date stands for its first moment in the JVM's zone. */
  private static ZonedDateTime moment(RubyObject value) {
    if (value instanceof RubyDate date) {
      return isDay(date)
          ? date.toJava().atStartOfDay(ZoneId.systemDefault())
          : date.toJavaDateTime().toZonedDateTime();
    }
    return ((RubyTime) value).toJava();
  }

  static int cost(RubyObject value, Class<?> type) {
    return isDay(value) && type == LocalDate.class
        ? 0
        : TARGETS.contains(type) ? TARGETS.indexOf(type) + 1 : ToJava.UNFIT;
  }

  static Object natural(Evaluation evaluation, RubyObject value) {
    return convert(evaluation, value, isDay(value) ? LocalDate.class : OffsetDateTime.class);
  }

  static Object convert(Evaluation evaluation, RubyObject value, Class<?> type) {
    try {
      if (type == LocalDate.class) {
        return value instanceof RubyDate date ? date.toJava() : moment(value).toLocalDate();
      }
      ZonedDateTime time = moment(value);
      if (type == Instant.class || type == Date.class) {
        return type == Instant.class ? time.toInstant() : Date.from(time.toInstant());
      }
      return type == ZonedDateTime.class
          ? time
          : type == LocalDateTime.class ? time.toLocalDateTime() : time.toOffsetDateTime();
    } catch (DateTimeException | ArithmeticException | IllegalArgumentException tooFar) {
      throw Errors.range(
          evaluation,
          Values.inspect(evaluation, value) + " does not fit Java's " + type.getSimpleName());
    }
  }
}
