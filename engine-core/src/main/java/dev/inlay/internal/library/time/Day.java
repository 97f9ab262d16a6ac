package dev.inlay.internal.library.time;

import com.google.common.collect.Iterables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A day in a calendar that is Julian before the day {@code reform} and Gregorian from it on. Each
 * factory gives null for a day that does not exist, and counts a negative number from the end.
 *
 * @param number its Julian day number
 */
record Day(long number, double reform, long year, int month, int day) {
  /** The number of the first of January 1970. */
  static final long EPOCH = 2_440_588;

  static final long ITALY = 2_299_161;
  static final long ENGLAND = 2_361_222;
  static final double GREGORIAN = Double.NEGATIVE_INFINITY;
  static final double JULIAN = Double.POSITIVE_INFINITY;
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");
  static final List<String> WEEKDAYS =
      List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");

  /**
   * The number of the first of March of the Julian year zero. Years that start in March end with
   * the leap day.
   */
  private static final long JULIAN_MARCH = 1_721_118;

  private static final long GREGORIAN_MARCH = JULIAN_MARCH + 2;
  private static final int FOUR_YEARS = 1461;
  private static final int FOUR_CENTURIES = 146_097;

  static Day of(long number, double reform) {
    long centuries = Math.floorDiv(4 * (number - GREGORIAN_MARCH) + 3, FOUR_CENTURIES);
    long days =
        number >= reform
            ? number - GREGORIAN_MARCH + droppedLeapDays(centuries)
            : number - JULIAN_MARCH;
    long quarters = 4 * days + 3;
    int sinceMarch = Math.floorMod(quarters, FOUR_YEARS) / 4;
    int months = (5 * sinceMarch + 2) / 153;
    return new Day(
        number,
        reform,
        Math.floorDiv(quarters, FOUR_YEARS) + months / 10,
        (months + 2) % 12 + 1,
        sinceMarch - (153 * months + 2) / 5 + 1);
  }

  /** The number of a day, which may lie beyond the end of its month. */
  static long numberOf(long year, int month, long day, double reform) {
    long years = month < 3 ? year - 1 : year;
    long days = Math.floorDiv(years * FOUR_YEARS, 4) + (153 * ((month + 9) % 12) + 2) / 5 + day - 1;
    long gregorian = GREGORIAN_MARCH + days - droppedLeapDays(Math.floorDiv(years, 100));
    return gregorian >= reform ? gregorian : JULIAN_MARCH + days;
  }

  /** Three in four Gregorian centuries are a day shorter than a Julian one. */
  private static long droppedLeapDays(long centuries) {
    return centuries - Math.floorDiv(centuries, 4);
  }

  static @Nullable Day civil(long year, long givenMonth, long day, double reform) {
    int month = (int) (givenMonth < 0 ? givenMonth + 13 : givenMonth);
    if (givenMonth < -12 || givenMonth == 0 || givenMonth > 12 || day < -31 || day > 31) {
      return null;
    }
    Day found =
        of(
            day < 0
                ? numberOf(year + month / 12, month % 12 + 1, 1, reform) + day
                : numberOf(year, month, day, reform),
            reform);
    return found.year == year && found.month == month && (day < 0 || found.day == day)
        ? found
        : null;
  }

  static @Nullable Day ordinal(long year, long day, double reform) {
    if (day < -366 || day > 366) {
      return null;
    }
    Day found =
        of(day < 0 ? newYear(year + 1, reform) + day : newYear(year, reform) + day - 1, reform);
    return found.year == year ? found : null;
  }

  static @Nullable Day commercial(long year, long week, long weekday, double reform) {
    if (week < -53 || week > 53 || weekday < -7 || weekday == 0 || weekday > 7) {
      return null;
    }
    long monday =
        week < 0
            ? firstMonday(year + 1, reform) + 7 * week
            : firstMonday(year, reform) + 7 * (week - 1);
    Day found = of(monday + (weekday < 0 ? weekday + 7 : weekday - 1), reform);
    return found.commercialYear() == year ? found : null;
  }

  /**
   * In weeks that start on {@code firstWeekday}, where the days before the first of those are week
   * zero.
   */
  static @Nullable Day inWeek(long year, long week, long weekday, int firstWeekday, double reform) {
    long newYear = newYear(year, reform);
    long weekOne = newYear + Math.floorMod(firstWeekday - newYear - 1, 7);
    Day found = of(weekOne + 7 * (week - 1) + Math.floorMod(weekday - firstWeekday, 7), reform);
    return found.year == year ? found : null;
  }

  private static long newYear(long year, double reform) {
    return numberOf(year, 1, 1, reform);
  }

  private static long firstMonday(long year, double reform) {
    long fourth = newYear(year, reform) + 3;
    return fourth - Math.floorMod(fourth, 7);
  }

  /** The place of the name that starts with the same three letters, or -1. */
  static int indexOf(List<String> names, String name) {
    return Iterables.indexOf(names, candidate -> candidate.regionMatches(true, 0, name, 0, 3));
  }

  /** Sunday is zero. */
  int weekday() {
    return Math.floorMod(number + 1, 7);
  }

  /** Sunday is seven. */
  int commercialWeekday() {
    return Math.floorMod(number, 7) + 1;
  }

  int dayOfYear() {
    return (int) (number - newYear(year, reform)) + 1;
  }

  long commercialYear() {
    return number >= firstMonday(year + 1, reform)
        ? year + 1
        : number >= firstMonday(year, reform) ? year : year - 1;
  }

  int commercialWeek() {
    return (int) (number - firstMonday(commercialYear(), reform)) / 7 + 1;
  }

  int week(int firstWeekday) {
    return (dayOfYear() + 6 - Math.floorMod(weekday() - firstWeekday, 7)) / 7;
  }
}
