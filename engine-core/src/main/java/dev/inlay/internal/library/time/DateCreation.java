package dev.inlay.internal.library.time;

import com.google.common.collect.ImmutableList;
import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Visibility;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Making a Date or a DateTime from numbers. */
@Builtins(CoreClass.DATE)
final class DateCreation {
  private static final List<String> CLOCK_PARTS = List.of("hour", "minute", "second");
  private static final long FIRST_YEAR = -4712;

  /**
   * The ways to name a day. A DateTime takes a time of day and an offset after the parts; last
   * comes the day of the reform.
   */
  private enum Naming {
    NUMBER("jd"),
    ORDINAL("year", "yday"),
    CIVIL("year", "month", "day"),
    COMMERCIAL("year", "cweek", "cwday");

    private final ImmutableList<String> parts;

    Naming(String... parts) {
      this.parts = ImmutableList.copyOf(parts);
    }

    @Nullable Day find(Evaluation evaluation, long[] values, double reform) {
      if (this == NUMBER) {
        return numbered(evaluation, values[0], reform);
      }
      long year = TimeCreation.year(evaluation, values[0]);
      return this == ORDINAL
          ? Day.ordinal(year, values[1], reform)
          : this == CIVIL
              ? Day.civil(year, values[1], values[2], reform)
              : Day.commercial(year, values[1], values[2], reform);
    }
  }

  private DateCreation() {}

  @Builtin(value = "initialize", visibility = Visibility.PRIVATE)
  static void initialize(Evaluation evaluation, RubyDate self, Object[] arguments) {
    RubyDate.copy(evaluation, self, civil(evaluation, self.realClass(), arguments));
  }

  @Builtin(value = "civil", singleton = true)
  static RubyDate civil(Evaluation evaluation, RubyClass self, Object[] arguments) {
    return create(evaluation, self, Naming.CIVIL, arguments);
  }

  @Builtin(value = "ordinal", singleton = true)
  static RubyDate ordinal(Evaluation evaluation, RubyClass self, Object[] arguments) {
    return create(evaluation, self, Naming.ORDINAL, arguments);
  }

  @Builtin(value = "commercial", singleton = true)
  static RubyDate commercial(Evaluation evaluation, RubyClass self, Object[] arguments) {
    return create(evaluation, self, Naming.COMMERCIAL, arguments);
  }

  @Builtin(value = "jd", singleton = true)
  static RubyDate byNumber(Evaluation evaluation, RubyClass self, Object[] arguments) {
    return create(evaluation, self, Naming.NUMBER, arguments);
  }

  @Builtin(
      value = {"valid_civil?", "valid_date?"},
      singleton = true)
  static boolean isCivil(Evaluation evaluation, Object self, Object[] arguments) {
    return exists(evaluation, Naming.CIVIL, arguments);
  }

  @Builtin(value = "valid_ordinal?", singleton = true)
  static boolean isOrdinal(Evaluation evaluation, Object self, Object[] arguments) {
    return exists(evaluation, Naming.ORDINAL, arguments);
  }

  @Builtin(value = "valid_commercial?", singleton = true)
  static boolean isCommercial(Evaluation evaluation, Object self, Object[] arguments) {
    return exists(evaluation, Naming.COMMERCIAL, arguments);
  }

  @Builtin(value = "valid_jd?", singleton = true)
  static boolean isNumber(
      Evaluation evaluation, Object self, Object number, @Nullable Object reform) {
    return Dispatch.respondsTo(evaluation, number, "to_int", false);
  }

  private static boolean exists(Evaluation evaluation, Naming naming, Object[] arguments) {
    int count = naming.parts.size();
    if (arguments.length < count || arguments.length > count + 1) {
      throw Errors.argumentCount(evaluation, arguments.length, count, count + 1, "");
    }
    List<Object> parts = Arrays.asList(arguments).subList(0, count);
    return parts.stream().allMatch(part -> isNumber(evaluation, Nil.NIL, part, null))
        && naming.find(
                evaluation,
                parts.stream().mapToLong(part -> Coerce.toLong(evaluation, part)).toArray(),
                reform(evaluation, at(arguments, count)))
            != null;
  }

  private static RubyDate create(
      Evaluation evaluation, RubyClass type, Naming naming, Object[] arguments) {
    boolean timed = type.inherits(evaluation.realm().type(CoreClass.DATE_TIME));
    int dayParts = naming.parts.size();
    int count = dayParts + (timed ? CLOCK_PARTS.size() : 0);
    int last = timed ? count + 1 : count;
    if (arguments.length > last + 1) {
      throw Errors.argumentCount(evaluation, arguments.length, 0, last + 1, "");
    }
    long[] values = new long[dayParts + CLOCK_PARTS.size()];
    Arrays.fill(values, 0, dayParts, 1);
    values[0] = naming == Naming.NUMBER ? 0 : FIRST_YEAR;
    RubyRational extra = Moment.ratio(evaluation, 0, 1);
    for (int index = Math.min(count, arguments.length) - 1; index >= 0; index--) {
      if (arguments[index] instanceof Long whole) {
        values[index] = whole;
        continue;
      } else if (!evaluation.realm().isA(arguments[index], CoreClass.NUMERIC)) {
        throw Errors.type(
            evaluation,
            "invalid "
                + (index < dayParts ? naming.parts.get(index) : CLOCK_PARTS.get(index - dayParts))
                + " (not numeric)");
      }
      Moment part = Moment.of(evaluation, TimeCreation.exact(evaluation, arguments[index]));
      values[index] = part.seconds();
      if (part.fraction().signum() != 0
          && index >= dayParts - 1
          && (timed || naming == Naming.NUMBER)) {
        if (index < Math.min(count, arguments.length) - 1) {
          throw Errors.of(evaluation, CoreClass.DATE_ERROR, "invalid fraction");
        }
        extra =
            part.fraction()
                .times(
                    evaluation,
                    Moment.ratio(
                        evaluation,
                        index < dayParts ? Moment.DAY : IntMath.pow(60, count - 1 - index),
                        1));
      }
    }
    Day day =
        valid(evaluation, naming.find(evaluation, values, reform(evaluation, at(arguments, last))));
    RubyDate date =
        withClock(
            evaluation,
            type,
            day,
            secondOfDay(evaluation, values[dayParts], values[dayParts + 1], values[dayParts + 2]),
            timed ? offset(evaluation, at(arguments, count)) : 0);
    return extra.signum() == 0
        ? date
        : date.at(
            evaluation,
            date.moment(evaluation).plus(evaluation, DateArithmetic.toNanos(evaluation, extra)));
  }

  private static @Nullable Object at(Object[] arguments, int index) {
    return index < arguments.length ? arguments[index] : null;
  }

  static RubyDate withClock(
      Evaluation evaluation, RubyClass type, Day day, long secondOfDay, int offset) {
    return RubyDate.of(
        evaluation,
        type,
        Moment.of(evaluation, (day.number() - Day.EPOCH) * Moment.DAY + secondOfDay - offset),
        offset,
        day.reform());
  }

  /** Negative parts count back from the end of their unit. */
  static long secondOfDay(Evaluation evaluation, long hour, long minute, long second) {
    if (hour < -24
        || hour > 24
        || minute < -60
        || minute > 59
        || second < -60
        || second > 59
        || (hour == 24 && (minute != 0 || second != 0))) {
      throw invalid(evaluation);
    }
    return (hour < 0 ? hour + 24 : hour) * 3600
        + Math.floorMod(minute, 60) * 60L
        + Math.floorMod(second, 60);
  }

  static Day numbered(Evaluation evaluation, long number, double reform) {
    return Day.of(
        Moment.of(
                evaluation,
                LongMath.saturatedMultiply(
                    LongMath.saturatedSubtract(number, Day.EPOCH), Moment.DAY))
            .julianDay(),
        reform);
  }

  /**
   * The seconds of an offset given as a text or as a fraction of a day. One that makes no sense
   * counts as zero.
   */
  static int offset(Evaluation evaluation, @Nullable Object given) {
    if (given instanceof RubyString text) {
      return offset(Objects.requireNonNullElse(Offsets.loose(evaluation, text.text()), 0));
    }
    return given == null ? 0 : offset(Coerce.toDouble(evaluation, given) * Moment.DAY);
  }

  static int offset(double seconds) {
    return Math.abs(seconds) <= Moment.DAY ? (int) Math.round(seconds) : 0;
  }

  /** The day of the reform. One outside the years in which countries made it counts as Italy's. */
  static double reform(Evaluation evaluation, @Nullable Object given) {
    double reform = given == null ? Day.ITALY : Coerce.toDouble(evaluation, given);
    return Double.isInfinite(reform) || (reform >= 2_298_874 && reform <= 2_426_355)
        ? reform
        : Day.ITALY;
  }

  static Day valid(Evaluation evaluation, @Nullable Day day) {
    if (day == null) {
      throw invalid(evaluation);
    }
    return day;
  }

  static RubyError invalid(Evaluation evaluation) {
    return Errors.of(evaluation, CoreClass.DATE_ERROR, "invalid date");
  }

  @Builtin(value = "today", singleton = true)
  static RubyDate today(Evaluation evaluation, RubyClass self, @Nullable Object reform) {
    return RubyDate.of(evaluation, self, today(reform(evaluation, reform)));
  }

  static Day today(double reform) {
    return Day.of(LocalDate.now(ZoneId.systemDefault()).toEpochDay() + Day.EPOCH, reform);
  }

  @Builtin(value = "now", singleton = true, on = CoreClass.DATE_TIME)
  static RubyDate now(Evaluation evaluation, RubyClass self, @Nullable Object reform) {
    OffsetDateTime now = OffsetDateTime.now(ZoneId.systemDefault());
    return RubyDate.of(
        evaluation,
        self,
        Moment.of(evaluation, now.toInstant()),
        now.getOffset().getTotalSeconds(),
        reform(evaluation, reform));
  }

  @Builtin(
      value = {"leap?", "gregorian_leap?"},
      singleton = true)
  static boolean isGregorianLeap(Evaluation evaluation, Object self, Object year) {
    return isJulianLeap(evaluation, self, year) && Year.isLeap(Coerce.toLong(evaluation, year));
  }

  @Builtin(value = "julian_leap?", singleton = true)
  static boolean isJulianLeap(Evaluation evaluation, Object self, Object year) {
    if (!evaluation.realm().isA(year, CoreClass.NUMERIC)) {
      throw Errors.type(evaluation, "invalid year (not numeric)");
    }
    return Coerce.toLong(evaluation, year) % 4 == 0;
  }
}
