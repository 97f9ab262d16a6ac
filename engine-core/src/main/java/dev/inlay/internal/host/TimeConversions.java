package dev.inlay.internal.host;

import dev.inlay.internal.library.time.RubyDate;
import dev.inlay.internal.library.time.RubyTime;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyObject;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dates and times at the boundary. A {@code LocalDateTime} is a time in the JVM's zone. */
final class TimeConversions {
  private static final List<Class<?>> FOR_TIMES =
      List.of(
          OffsetDateTime.class,
          ZonedDateTime.class,
          Instant.class,
          LocalDateTime.class,
          java.util.Date.class);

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
    } else if (value.getClass() == java.util.Date.class) {
      return ((java.util.Date) value).toInstant().atZone(ZoneId.systemDefault());
    }
    return value instanceof ZonedDateTime time ? time : null;
  }

  static boolean isTime(RubyObject value) {
    return value instanceof RubyTime || value instanceof RubyDate;
  }

  static Object natural(RubyObject value) {
    return isDay(value) ? ((RubyDate) value).toJava() : momentOf(value).toOffsetDateTime();
  }

  private static boolean isDay(RubyObject value) {
    return value instanceof RubyDate date && !date.hasTimeOfDay();
  }

  private static ZonedDateTime momentOf(RubyObject value) {
    return value instanceof RubyDate date
        ? date.toJavaDateTime().toZonedDateTime()
        : ((RubyTime) value).toJava();
  }

  static int cost(RubyObject value, Class<?> type) {
    return isDay(value) ? ToJava.UNFIT : FOR_TIMES.indexOf(type);
  }

  static Object convert(Evaluation evaluation, RubyObject value, Class<?> type) {
    ZonedDateTime time = momentOf(value);
    if (type == java.util.Date.class) {
      return Failures.guard(evaluation, () -> java.util.Date.from(time.toInstant()));
    }
    return type == ZonedDateTime.class
        ? time
        : type == Instant.class
            ? time.toInstant()
            : type == LocalDateTime.class ? time.toLocalDateTime() : time.toOffsetDateTime();
  }
}
