package dev.inlay.internal.host.convert;

import dev.inlay.internal.library.time.Dated;
import dev.inlay.internal.library.time.RubyDate;
import dev.inlay.internal.library.time.RubyTime;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times at the boundary. A {@code LocalDateTime} is a time in the JVM's zone. A value
 * from the host goes back as the very same object, wherever that fits.
 */
final class TimeConversions {
  /** Best first. The types of {@code java.sql} follow. */
  private static final List<Class<?>> TARGETS =
      List.of(
          OffsetDateTime.class,
          ZonedDateTime.class,
          Instant.class,
          LocalDateTime.class,
          Date.class,
          LocalDate.class);

  /** Lower costs are for the host's own value: 0 as its class, and 1 as a superclass. */
  private static final int SQL_DATE_AS_LOCAL = 2;

  private static final int FIRST_TARGET = 3;
  private static final int SQL = FIRST_TARGET + TARGETS.size();

  /** For an interface that only some other form of the value has. {@code Object} comes first. */
  private static final int INTERFACE = 31;

  private TimeConversions() {}

  /** What Ruby's calendar cannot show stays the Java object that it is. */
  static Object toScript(Evaluation evaluation, Object value) {
    try {
      Object read = value instanceof Date legacy ? LegacyDates.read(legacy) : value;
      if (read == null) {
        return value;
      }
      Dated converted =
          read instanceof LocalDate date
              ? RubyDate.of(evaluation, date)
              : RubyTime.of(evaluation, zoned(read));
      converted.setJavaOriginal(value);
      return converted;
    } catch (DateTimeException beyondTheCalendar) {
      return value;
    }
  }

  private static ZonedDateTime zoned(Object value) {
    if (value instanceof OffsetDateTime time) {
      return time.toZonedDateTime();
    } else if (value instanceof Instant instant) {
      return instant.atZone(ZoneOffset.UTC);
    } else if (value instanceof LocalDateTime time) {
      return time.atZone(ZoneId.systemDefault());
    }
    return (ZonedDateTime) value;
  }

  /** The host's value, if neither side has changed what it stands for. */
  private static @Nullable Object originalOf(Dated value) {
    Object original = value.javaOriginal();
    if (!(original instanceof Date mutable)) {
      return original;
    }
    Object now = LegacyDates.read(mutable);
    boolean same =
        value instanceof RubyDate date
            ? date.toJava().equals(now)
            : now instanceof ZonedDateTime time && time.isEqual(((RubyTime) value).toJava());
    return same ? original : null;
  }

  /** The value as the kind of Java value that it came from; null if it was made in Ruby. */
  static @Nullable Object asSource(Evaluation evaluation, Dated value) {
    Object source = value.javaSource();
    return source == null
        ? null
        : convert(
            evaluation,
            value,
            source instanceof Date legacy ? LegacyDates.kindOf(legacy) : source.getClass());
  }

  private static boolean isDay(Dated value) {
    return value instanceof RubyDate date && !date.hasTimeOfDay();
  }

  /** A Date stands for its first moment in the JVM's zone. */
  private static ZonedDateTime moment(Dated value) {
    if (value instanceof RubyDate date) {
      return isDay(date)
          ? date.toJava().atStartOfDay(ZoneId.systemDefault())
          : date.toJavaDateTime().toZonedDateTime();
    }
    return ((RubyTime) value).toJava();
  }

  /** It leaves the interfaces of the value's natural form to that form. */
  static int cost(Dated value, Class<?> type) {
    Object original = originalOf(value);
    if (type.isInterface()) {
      boolean natural =
          original != null ? type.isInstance(original) : type.isAssignableFrom(naturalType(value));
      return natural || implementerOf(value, type) == null ? ToJava.UNFIT : INTERFACE;
    } else if (original != null && type.isInstance(original)) {
      return original.getClass() == type ? 0 : 1;
    } else if (isDay(value) && type == LocalDate.class) {
      return original == null ? 0 : SQL_DATE_AS_LOCAL;
    } else if (LegacyDates.isSqlDate(type)) {
      return isDay(value) ? SQL : Conversion.INEXACT;
    } else if (LegacyDates.isTimestamp(type)) {
      return SQL + 1;
    }
    return TARGETS.contains(type) ? FIRST_TARGET + TARGETS.indexOf(type) : ToJava.UNFIT;
  }

  /** The best form of the value that has the interface, and that loses no time of day. */
  private static @Nullable Class<?> implementerOf(Dated value, Class<?> type) {
    if (type.isAssignableFrom(naturalType(value))) {
      return naturalType(value);
    }
    for (Class<?> target : TARGETS) {
      if (type.isAssignableFrom(target) && target != LocalDate.class) {
        return target;
      }
    }
    return null;
  }

  private static Class<?> naturalType(Dated value) {
    return isDay(value) ? LocalDate.class : OffsetDateTime.class;
  }

  static Object natural(Evaluation evaluation, Dated value) {
    Object original = originalOf(value);
    return original != null ? original : make(evaluation, value, naturalType(value));
  }

  static Object convert(Evaluation evaluation, Dated value, Class<?> type) {
    Object original = originalOf(value);
    if (original != null && type.isInstance(original)) {
      return original;
    }
    return make(
        evaluation,
        value,
        type.isInterface() ? Objects.requireNonNull(implementerOf(value, type)) : type);
  }

  private static Object make(Evaluation evaluation, Dated value, Class<?> type) {
    Object made;
    try {
      made = makeIfExact(evaluation, value, type);
    } catch (DateTimeException | ArithmeticException | IllegalArgumentException tooFar) {
      made = null;
    }
    if (made == null) {
      throw Errors.range(
          evaluation, Values.inspect(evaluation, value) + " does not fit Java's " + nameOf(type));
    }
    return made;
  }

  private static String nameOf(Class<?> type) {
    return LegacyDates.isSqlDate(type) ? type.getName() : type.getSimpleName();
  }

  private static @Nullable Object makeIfExact(Evaluation evaluation, Dated value, Class<?> type) {
    if (type == LocalDate.class || type == LocalDateTime.class || LegacyDates.isSqlDate(type)) {
      LocalDateTime clock = value.toJavaLocal(evaluation);
      if (type == LocalDate.class) {
        return clock.toLocalDate();
      } else if (type == LocalDateTime.class) {
        return isDay(value) ? moment(value).toLocalDateTime() : clock;
      }
      return isDay(value) || clock.toLocalTime().toNanoOfDay() == 0
          ? LegacyDates.sqlDate(type, clock.toLocalDate())
          : null;
    }
    ZonedDateTime time = moment(value);
    if (type == Instant.class) {
      return time.toInstant();
    } else if (Date.class.isAssignableFrom(type)) {
      return type == Date.class
          ? Date.from(time.toInstant())
          : LegacyDates.timestamp(type, time.toInstant());
    }
    return type == ZonedDateTime.class ? time : time.toOffsetDateTime();
  }
}
