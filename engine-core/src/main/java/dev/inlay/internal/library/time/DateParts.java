package dev.inlay.internal.library.time;

import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.BuiltinConstant;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a date tells of itself and its calendar, and its relatives in other calendars and classes.
 */
@Builtins(CoreClass.DATE)
final class DateParts {
  private static final long MODIFIED_EPOCH = 2_400_001;

  private DateParts() {}

  @BuiltinConstant("ITALY")
  static long italy() {
    return Day.ITALY;
  }

  @BuiltinConstant("ENGLAND")
  static long england() {
    return Day.ENGLAND;
  }

  @BuiltinConstant("JULIAN")
  static double julian() {
    return Day.JULIAN;
  }

  @BuiltinConstant("GREGORIAN")
  static double gregorian() {
    return Day.GREGORIAN;
  }

  @BuiltinConstant("MONTHNAMES")
  static RubyArray months(Evaluation evaluation) {
    return names(evaluation, Day.MONTHS, 1, false);
  }

  @BuiltinConstant("ABBR_MONTHNAMES")
  static RubyArray shortMonths(Evaluation evaluation) {
    return names(evaluation, Day.MONTHS, 1, true);
  }

  @BuiltinConstant("DAYNAMES")
  static RubyArray weekdays(Evaluation evaluation) {
    return names(evaluation, Day.WEEKDAYS, 0, false);
  }

  @BuiltinConstant("ABBR_DAYNAMES")
  static RubyArray shortWeekdays(Evaluation evaluation) {
    return names(evaluation, Day.WEEKDAYS, 0, true);
  }

  private static RubyArray names(
      Evaluation evaluation, List<String> names, int firstIndex, boolean abbreviated) {
    RubyArray array = RubyArray.empty(evaluation);
    array.padTo(evaluation, firstIndex);
    names.forEach(
        name ->
            array.add(
                evaluation,
                RubyString.frozen(evaluation, abbreviated ? name.substring(0, 3) : name)));
    array.freeze();
    return array;
  }

  @Builtin("jd")
  static long number(Evaluation evaluation, RubyDate self) {
    return self.day(evaluation).number();
  }

  @Builtin("mjd")
  static long modifiedNumber(Evaluation evaluation, RubyDate self) {
    return number(evaluation, self) - MODIFIED_EPOCH;
  }

  @Builtin("ld")
  static long lilianNumber(Evaluation evaluation, RubyDate self) {
    return number(evaluation, self) - Day.ITALY + 1;
  }

  @Builtin("ajd")
  static RubyRational astronomicalDay(Evaluation evaluation, RubyDate self) {
    return astronomicalModifiedDay(evaluation, self)
        .plus(evaluation, Moment.ratio(evaluation, 2 * MODIFIED_EPOCH - 1, 2));
  }

  @Builtin("amjd")
  static RubyRational astronomicalModifiedDay(Evaluation evaluation, RubyDate self) {
    return DateArithmetic.inDays(evaluation, self.moment(evaluation).exact(evaluation))
        .plus(evaluation, Moment.ratio(evaluation, Day.EPOCH - MODIFIED_EPOCH, 1));
  }

  @Builtin("cwyear")
  static long commercialYear(Evaluation evaluation, RubyDate self) {
    return self.day(evaluation).commercialYear();
  }

  @Builtin("cweek")
  static int commercialWeek(Evaluation evaluation, RubyDate self) {
    return self.day(evaluation).commercialWeek();
  }

  @Builtin("cwday")
  static int commercialWeekday(Evaluation evaluation, RubyDate self) {
    return self.day(evaluation).commercialWeekday();
  }

  @Builtin("day_fraction")
  static Object dayFraction(Evaluation evaluation, RubyDate self) {
    Moment local = self.reading(evaluation).local();
    RubyRational fraction =
        DateArithmetic.inDays(
            evaluation, new Moment(local.secondOfDay(), local.fraction()).exact(evaluation));
    return self.hasTimeOfDay() ? fraction : Moment.simplified(evaluation, fraction);
  }

  @Builtin("leap?")
  static boolean isLeap(Evaluation evaluation, RubyDate self) {
    Day day = self.day(evaluation);
    return Day.civil(day.year(), 2, 29, day.reform()) != null;
  }

  @Builtin("infinite?")
  static boolean isInfinite(RubyDate self) {
    return false;
  }

  @Builtin("start")
  static double reform(Evaluation evaluation, RubyDate self) {
    return self.day(evaluation).reform();
  }

  @Builtin("julian?")
  static boolean isJulian(Evaluation evaluation, RubyDate self) {
    return number(evaluation, self) < reform(evaluation, self);
  }

  @Builtin("gregorian?")
  static boolean isGregorian(Evaluation evaluation, RubyDate self) {
    return !isJulian(evaluation, self);
  }

  @Builtin("new_start")
  static RubyDate withReform(Evaluation evaluation, RubyDate self, @Nullable Object reform) {
    return RubyDate.of(
        evaluation,
        self.realClass(),
        self.moment(evaluation),
        self.reading(evaluation).offset(),
        DateCreation.reform(evaluation, reform));
  }

  @Builtin("italy")
  static RubyDate inItaly(Evaluation evaluation, RubyDate self) {
    return withReform(evaluation, self, Day.ITALY);
  }

  @Builtin("england")
  static RubyDate inEngland(Evaluation evaluation, RubyDate self) {
    return withReform(evaluation, self, Day.ENGLAND);
  }

  @Builtin("julian")
  static RubyDate asJulian(Evaluation evaluation, RubyDate self) {
    return withReform(evaluation, self, Day.JULIAN);
  }

  @Builtin("gregorian")
  static RubyDate asGregorian(Evaluation evaluation, RubyDate self) {
    return withReform(evaluation, self, Day.GREGORIAN);
  }

  @Builtin(value = "minute", on = CoreClass.DATE_TIME)
  static int minute(Evaluation evaluation, RubyDate self) {
    return Dated.minute(evaluation, self);
  }

  @Builtin(value = "second", on = CoreClass.DATE_TIME)
  static int second(Evaluation evaluation, RubyDate self) {
    return Dated.second(evaluation, self);
  }

  @Builtin(
      value = {"sec_fraction", "second_fraction"},
      on = CoreClass.DATE_TIME)
  static RubyRational secondFraction(Evaluation evaluation, RubyDate self) {
    return self.moment(evaluation).fraction();
  }

  @Builtin(value = "offset", on = CoreClass.DATE_TIME)
  static RubyRational offset(Evaluation evaluation, RubyDate self) {
    return Moment.ratio(evaluation, self.reading(evaluation).offset(), Moment.DAY);
  }

  @Builtin(value = "zone", on = CoreClass.DATE_TIME)
  static String zone(Evaluation evaluation, RubyDate self) {
    return self.zoneText(evaluation);
  }

  @Builtin(value = "new_offset", on = CoreClass.DATE_TIME)
  static RubyDate withOffset(Evaluation evaluation, RubyDate self, @Nullable Object offset) {
    return RubyDate.of(
        evaluation,
        self.realClass(),
        self.moment(evaluation),
        DateCreation.offset(evaluation, offset),
        reform(evaluation, self));
  }

  @Builtin(
      value = "to_date",
      on = {CoreClass.DATE, CoreClass.TIME})
  static RubyDate toDate(Evaluation evaluation, Dated self) {
    return self instanceof RubyDate date && !date.hasTimeOfDay()
        ? date
        : RubyDate.of(
            evaluation,
            evaluation.realm().type(CoreClass.DATE),
            Day.of(self.day(evaluation).number(), reformOf(evaluation, self)));
  }

  @Builtin(
      value = "to_datetime",
      on = {CoreClass.DATE, CoreClass.TIME})
  static RubyDate toDateTime(Evaluation evaluation, Dated self) {
    RubyClass type = evaluation.realm().type(CoreClass.DATE_TIME);
    if (self instanceof RubyDate date) {
      return date.hasTimeOfDay() ? date : RubyDate.of(evaluation, type, date.day(evaluation));
    }
    return RubyDate.of(
        evaluation, type, self.moment(evaluation), self.reading(evaluation).offset(), Day.ITALY);
  }

  private static double reformOf(Evaluation evaluation, Dated dated) {
    return dated instanceof RubyDate date ? reform(evaluation, date) : Day.ITALY;
  }

  @Builtin(
      value = "to_time",
      on = {CoreClass.DATE, CoreClass.TIME})
  static Dated toTime(Evaluation evaluation, Dated self) {
    RubyClass type = evaluation.realm().type(CoreClass.TIME);
    if (!(self instanceof RubyDate date)) {
      return self;
    } else if (date.hasTimeOfDay()) {
      return RubyTime.of(
          evaluation,
          type,
          date.moment(evaluation),
          new Zone.Fixed(Moment.ratio(evaluation, date.reading(evaluation).offset(), 1)));
    }
    return TimeCreation.show(
        evaluation,
        RubyTime.allocate(evaluation, type),
        Moment.of(evaluation, (number(evaluation, date) - Day.EPOCH) * Moment.DAY),
        Zone.local(),
        true);
  }
}
