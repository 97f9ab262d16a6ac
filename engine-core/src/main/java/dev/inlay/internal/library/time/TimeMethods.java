package dev.inlay.internal.library.time;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import dev.inlay.internal.library.number.Rounding;
import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reckoning with a Time, and its other forms. */
@Builtins(CoreClass.TIME)
final class TimeMethods {
  private TimeMethods() {}

  @Builtin("+")
  static RubyTime plus(Evaluation evaluation, RubyTime self, Object seconds) {
    if (seconds instanceof RubyTime) {
      throw Errors.type(evaluation, "time + time?");
    }
    return moved(evaluation, self, span(evaluation, seconds));
  }

  @Builtin("-")
  static Object minus(Evaluation evaluation, RubyTime self, Object other) {
    if (other instanceof RubyTime earlier) {
      return self.moment(evaluation)
          .since(evaluation, earlier.moment(evaluation))
          .toDouble(evaluation);
    }
    return moved(evaluation, self, span(evaluation, other).negate(evaluation));
  }

  private static RubyRational span(Evaluation evaluation, Object value) {
    return value instanceof Duration duration
        ? Moment.secondsIn(evaluation, duration)
        : TimeCreation.exact(evaluation, value);
  }

  private static RubyTime moved(Evaluation evaluation, RubyTime time, RubyRational seconds) {
    return time.derive(
        evaluation,
        evaluation.realm().type(CoreClass.TIME),
        time.moment(evaluation).plus(evaluation, seconds),
        time.zone(evaluation));
  }

  @Builtin("<=>")
  static @Nullable Integer compare(Evaluation evaluation, RubyTime self, Object other) {
    if (other instanceof RubyTime time) {
      return self.moment(evaluation).compare(evaluation, time.moment(evaluation));
    }
    Object reversed =
        Visits.once(evaluation, "<=>", self, Nil.NIL, () -> evaluation.call(other, "<=>", self));
    return reversed == Nil.NIL ? null : -Values.sign(evaluation, reversed, self, other);
  }

  @Builtin("round")
  static RubyTime round(Evaluation evaluation, RubyTime self, @Nullable Object places) {
    return rounded(evaluation, self, places, RoundingMode.HALF_UP);
  }

  @Builtin("floor")
  static RubyTime floor(Evaluation evaluation, RubyTime self, @Nullable Object places) {
    return rounded(evaluation, self, places, RoundingMode.FLOOR);
  }

  @Builtin("ceil")
  static RubyTime ceiling(Evaluation evaluation, RubyTime self, @Nullable Object places) {
    return rounded(evaluation, self, places, RoundingMode.CEILING);
  }

  private static RubyTime rounded(
      Evaluation evaluation, RubyTime time, @Nullable Object given, RoundingMode mode) {
    long places = given == null || given == Nil.NIL ? 0 : Coerce.toLong(evaluation, given);
    if (places < 0) {
      throw Errors.argument(evaluation, "negative ndigits given");
    }
    RubyRational fraction = time.moment(evaluation).fraction();
    return moved(
        evaluation,
        time,
        TimeCreation.exact(evaluation, Rounding.toPlaces(evaluation, fraction, places, mode))
            .minus(evaluation, fraction));
  }

  @Builtin({"to_i", "tv_sec"})
  static long seconds(Evaluation evaluation, RubyTime self) {
    return self.moment(evaluation).seconds();
  }

  @Builtin("to_f")
  static double toFloat(Evaluation evaluation, RubyTime self) {
    return toRational(evaluation, self).toDouble(evaluation);
  }

  @Builtin("to_r")
  static RubyRational toRational(Evaluation evaluation, RubyTime self) {
    return self.moment(evaluation).exact(evaluation);
  }

  @Builtin({"usec", "tv_usec"})
  static int micros(Evaluation evaluation, RubyTime self) {
    return nanos(evaluation, self) / 1000;
  }

  @Builtin({"nsec", "tv_nsec"})
  static int nanos(Evaluation evaluation, RubyTime self) {
    return self.moment(evaluation).nanos();
  }

  @Builtin("subsec")
  static Object fraction(Evaluation evaluation, RubyTime self) {
    return Moment.simplified(evaluation, self.moment(evaluation).fraction());
  }

  @Builtin("to_a")
  static RubyArray toArray(Evaluation evaluation, RubyTime self) {
    Dated.Reading clock = self.reading(evaluation);
    Day day = clock.day();
    RubyArray parts =
        RubyArray.copyOf(
            evaluation,
            Longs.asList(
                clock.second(),
                clock.minute(),
                clock.hour(),
                day.day(),
                day.month(),
                day.year(),
                day.weekday(),
                day.dayOfYear()));
    parts.add(evaluation, RubyTime.isDaylightSaving(evaluation, self));
    parts.add(evaluation, RubyTime.zoneName(evaluation, self));
    return parts;
  }

  @Builtin("strftime")
  static String format(Evaluation evaluation, RubyTime self, String format) {
    return Strftime.format(evaluation, self, format);
  }

  @Builtin("to_s")
  static String text(Evaluation evaluation, RubyTime self) {
    return format(evaluation, self, RubyTime.isUtc(evaluation, self) ? "%F %T UTC" : "%F %T %z");
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyTime self) {
    Moment moment = self.moment(evaluation);
    boolean decimal =
        BigInteger.valueOf(Moment.NANOS).mod(moment.fraction().denominator()).signum() == 0;
    String fraction =
        decimal
            ? CharMatcher.anyOf(".0").trimTrailingFrom("." + moment.digits(evaluation, 9))
            : " " + Values.display(evaluation, moment.fraction());
    String zone =
        RubyTime.isUtc(evaluation, self)
            ? "UTC"
            : format(evaluation, self, self.reading(evaluation).offset() % 60 == 0 ? "%z" : "%::z")
                .replace(":", "");
    return format(evaluation, self, "%F %T") + fraction + " " + zone;
  }

  @Builtin({"iso8601", "xmlschema"})
  static String iso8601(Evaluation evaluation, RubyTime self, @Nullable Integer places) {
    return format(
        evaluation,
        self,
        "%FT" + Strftime.clock(places) + (RubyTime.isUtc(evaluation, self) ? "Z" : "%:z"));
  }
}
