package dev.inlay.internal.host.convert;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * {@code java.util.Date} and its subclasses. Those of {@code java.sql} are known by name, since a
 * runtime need not have that module.
 */
@SuppressWarnings("JavaUtilDate") // The host's choice.
final class LegacyDates {
  /**
   * The start of the year 1 in UTC. A {@code java.sql.Date} reads earlier years without their era.
   */
  private static final long YEAR_ONE_MILLIS = -62_135_769_600_000L;

  private static final long ZONE_MILLIS = 18 * 3_600_000L;

  private LegacyDates() {}

  static boolean isTimestamp(Class<?> type) {
    return type.getName().equals("java.sql.Timestamp");
  }

  static boolean isSqlDate(Class<?> type) {
    return type.getName().equals("java.sql.Date");
  }

  /** The JDK's class that the value's is or extends. */
  static Class<?> kindOf(Date value) {
    Class<?> type = value.getClass();
    while (type != Date.class && !type.getPackageName().equals("java.sql")) {
      type = type.getSuperclass();
    }
    return type;
  }

  /** The day, or the time in the JVM's zone; null if it is neither, as a {@code java.sql.Time}. */
  static @Nullable Temporal read(Date value) {
    Class<?> kind = kindOf(value);
    try {
      if (isSqlDate(kind)) {
        return value.getTime() < YEAR_ONE_MILLIS - ZONE_MILLIS ? null : dayOf(value);
      }
      return kind == Date.class || isTimestamp(kind)
          ? value.toInstant().atZone(ZoneId.systemDefault())
          : null;
    } catch (RuntimeException unreadable) {
      // A subclass may refuse, and the Julian calendar has days that java.time lacks.
      return null;
    }
  }

  @SuppressWarnings("deprecation") // These are what its toLocalDate reads.
  private static LocalDate dayOf(Date value) {
    return LocalDate.of(value.getYear() + 1900, value.getMonth() + 1, value.getDate());
  }

  /** Null if it would be another day. */
  static @Nullable Date sqlDate(Class<?> type, LocalDate day) {
    Date made = make(type, "valueOf", day);
    return day.equals(read(made)) ? made : null;
  }

  /** Null if it would be another moment. */
  static @Nullable Date timestamp(Class<?> type, Instant moment) {
    Date made = make(type, "from", moment);
    return made.toInstant().equals(moment) ? made : null;
  }

  private static Date make(Class<?> type, String factory, Temporal value) {
    try {
      return (Date) type.getMethod(factory, value.getClass()).invoke(null, value);
    } catch (ReflectiveOperationException refused) {
      throw new IllegalArgumentException(refused);
    }
  }
}
