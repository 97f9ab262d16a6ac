package dev.inlay.internal.library.time;

import com.google.common.math.LongMath;
import dev.inlay.internal.library.number.IntegerArithmetic;
import dev.inlay.internal.library.number.Operands;
import dev.inlay.internal.library.number.Rounding;
import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.Values;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Moving and comparing dates. */
@Builtins(CoreClass.DATE)
final class DateArithmetic {
  private DateArithmetic() {}

  @Builtin("+")
  static RubyDate plus(Evaluation evaluation, RubyDate self, Object days) {
    Moment moment = self.moment(evaluation);
    if (days instanceof Long whole) {
      return self.at(
          evaluation, moment.plus(evaluation, LongMath.saturatedMultiply(whole, Moment.DAY)));
    } else if (days instanceof Duration duration && self.hasTimeOfDay()) {
      return self.at(evaluation, moment.plus(evaluation, Moment.secondsIn(evaluation, duration)));
    }
    RubyRational exact =
        RubyRational.ofExact(evaluation, evaluation.call(numeric(evaluation, days), "to_r"));
    if (exact == null) {
      throw notNumeric(evaluation);
    }
    RubyRational seconds = exact.times(evaluation, Moment.ratio(evaluation, Moment.DAY, 1));
    return self.at(
        evaluation,
        moment.plus(evaluation, days instanceof Double ? toNanos(evaluation, seconds) : seconds));
  }

  static RubyRational toNanos(Evaluation evaluation, RubyRational seconds) {
    return (RubyRational) Rounding.toPlaces(evaluation, seconds, 9L, RoundingMode.HALF_UP);
  }

  @Builtin("-")
  static Object minus(Evaluation evaluation, RubyDate self, Object other) {
    if (other instanceof Duration duration && self.hasTimeOfDay()) {
      RubyRational back = Moment.secondsIn(evaluation, duration).negate(evaluation);
      return self.at(evaluation, self.moment(evaluation).plus(evaluation, back));
    }
    return other instanceof RubyDate earlier
        ? inDays(evaluation, self.moment(evaluation).since(evaluation, earlier.moment(evaluation)))
        : plus(evaluation, self, negated(evaluation, other));
  }

  static RubyRational inDays(Evaluation evaluation, RubyRational seconds) {
    return seconds.times(evaluation, Moment.ratio(evaluation, 1, Moment.DAY));
  }

  /** A day that the month lacks becomes its last. */
  @Builtin(">>")
  static RubyDate plusMonths(Evaluation evaluation, RubyDate self, Object count) {
    Day day = self.day(evaluation);
    Object months =
        evaluation.call(
            IntegerArithmetic.add(evaluation, day.year() * 12 + day.month() - 1, count), "floor");
    long year =
        TimeCreation.year(
            evaluation,
            IntegerArithmetic.divide(evaluation, Coerce.toInteger(evaluation, months), 12L));
    Day found = null;
    for (int date = day.day(); found == null && date > 0; date--) {
      found =
          Day.civil(
              year, Math.floorMod(Coerce.toLong(evaluation, months), 12) + 1, date, day.reform());
    }
    return plus(evaluation, self, DateCreation.valid(evaluation, found).number() - day.number());
  }

  @Builtin("<<")
  static RubyDate minusMonths(Evaluation evaluation, RubyDate self, Object count) {
    return plusMonths(evaluation, self, negated(evaluation, count));
  }

  @Builtin({"succ", "next"})
  static RubyDate successor(Evaluation evaluation, RubyDate self) {
    return plus(evaluation, self, 1L);
  }

  @Builtin("next_day")
  static RubyDate nextDay(Evaluation evaluation, RubyDate self, @Nullable Object count) {
    return plus(evaluation, self, orOne(count));
  }

  @Builtin("prev_day")
  static Object previousDay(Evaluation evaluation, RubyDate self, @Nullable Object count) {
    return minus(evaluation, self, orOne(count));
  }

  @Builtin("next_month")
  static RubyDate nextMonth(Evaluation evaluation, RubyDate self, @Nullable Object count) {
    return plusMonths(evaluation, self, orOne(count));
  }

  @Builtin("prev_month")
  static RubyDate previousMonth(Evaluation evaluation, RubyDate self, @Nullable Object count) {
    return minusMonths(evaluation, self, orOne(count));
  }

  @Builtin("next_year")
  static RubyDate nextYear(Evaluation evaluation, RubyDate self, @Nullable Object count) {
    return plusMonths(evaluation, self, evaluation.call(orOne(count), "*", 12L));
  }

  @Builtin("prev_year")
  static RubyDate previousYear(Evaluation evaluation, RubyDate self, @Nullable Object count) {
    return minusMonths(evaluation, self, evaluation.call(orOne(count), "*", 12L));
  }

  private static Object orOne(@Nullable Object count) {
    return count == null ? Values.integer(1) : count;
  }

  private static Object negated(Evaluation evaluation, Object count) {
    return evaluation.call(numeric(evaluation, count), "-@");
  }

  private static Object numeric(Evaluation evaluation, Object value) {
    if (!evaluation.realm().isA(value, CoreClass.NUMERIC)) {
      throw notNumeric(evaluation);
    }
    return value;
  }

  private static RubyError notNumeric(Evaluation evaluation) {
    return Errors.type(evaluation, "expected numeric");
  }

  @Builtin(value = "step", enumerator = Builtin.Enumerator.UNSIZED)
  static RubyDate step(
      Evaluation evaluation, RubyDate self, Object limit, @Nullable Object given, Proc block) {
    Object step = orOne(given);
    if (!(evaluation.call(step, "<=>", 0L) instanceof Long direction)) {
      throw Errors.argument(
          evaluation, Values.inspect(evaluation, step) + " not comparable with 0");
    }
    for (RubyDate date = self;
        Values.compare(evaluation, date, limit) * direction <= 0;
        date = plus(evaluation, date, step)) {
      block.call(evaluation, date);
    }
    return self;
  }

  @Builtin(value = "upto", enumerator = Builtin.Enumerator.UNSIZED)
  static RubyDate upTo(Evaluation evaluation, RubyDate self, Object limit, Proc block) {
    return step(evaluation, self, limit, 1L, block);
  }

  @Builtin(value = "downto", enumerator = Builtin.Enumerator.UNSIZED)
  static RubyDate downTo(Evaluation evaluation, RubyDate self, Object limit, Proc block) {
    return step(evaluation, self, limit, -1L, block);
  }

  /** A number counts as an astronomical Julian day. */
  @Builtin("<=>")
  static Object compare(Evaluation evaluation, RubyDate self, Object other) {
    if (other instanceof RubyDate date) {
      return Values.integer(self.moment(evaluation).compare(evaluation, date.moment(evaluation)));
    }
    return evaluation.realm().isA(other, CoreClass.NUMERIC)
        ? evaluation.call(DateParts.astronomicalDay(evaluation, self), "<=>", other)
        : Operands.compare(evaluation, self, other);
  }

  @Builtin("===")
  static @Nullable Boolean isSameDay(Evaluation evaluation, RubyDate self, Object other) {
    Object number = other instanceof RubyDate date ? date.day(evaluation).number() : other;
    return evaluation.realm().isA(number, CoreClass.NUMERIC)
        ? Values.equal(evaluation, self.day(evaluation).number(), number)
        : null;
  }
}
