package dev.inlay.internal.library.time;

import com.google.common.base.CharMatcher;
import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.library.text.StringNumbers;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a date that a text gave, under the keys that {@code Date._parse} uses, and the day
 * that they come to.
 */
final class Fragments {
  private static final List<String> CLOCK = List.of("hour", "min", "sec");

  /**
   * The sets of parts that name a day, from the largest unit down. The one that the text says most
   * about is completed.
   */
  private static final List<List<String>> NAMINGS =
      List.of(
          List.of(),
          List.of("jd"),
          List.of("year", "yday"),
          List.of("year", "mon", "mday"),
          List.of("cwyear", "cweek", "cwday"),
          List.of("wday"),
          List.of("year", "wnum0", "wday"),
          List.of("year", "wnum1", "wday"),
          List.of("cwyear", "cweek", "wday"),
          List.of("year", "wnum0", "cwday"),
          List.of("year", "wnum1", "cwday"));

  private final Evaluation evaluation;
  private final Map<String, Object> parts = new LinkedHashMap<>();

  Fragments(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** The Integer of digits that may have a sign. */
  static Object integer(Evaluation evaluation, String text) {
    return StringNumbers.parseDigits(
        evaluation, "0" + CharMatcher.inRange('0', '9').retainFrom(text), 10, text.contains("-"));
  }

  /** The value of the digits after a point. */
  static RubyRational fraction(Evaluation evaluation, String digits) {
    return RubyRational.scaled(
        evaluation, Values.big(integer(evaluation, digits)), -digits.length());
  }

  boolean has(String key) {
    return parts.containsKey(key);
  }

  /** A whole part; zero if it is missing. */
  long get(String key) {
    return parts.get(key) instanceof Number number
        ? (number instanceof Long ? number.longValue() : Integer.MAX_VALUE)
        : 0;
  }

  RubyRational exact(String key) {
    return TimeCreation.exact(evaluation, parts.getOrDefault(key, 0L));
  }

  void put(String key, Object value) {
    parts.put(key, value);
  }

  long take(String key) {
    long value = get(key);
    parts.remove(key);
    return value;
  }

  /** Takes a part as it was written. */
  void read(String key, String text) {
    boolean named = !text.isEmpty() && Character.isLetter(text.charAt(0));
    put(
        key,
        switch (key) {
          case "zone" -> RubyString.of(evaluation, text);
          case "sec_fraction" -> fraction(evaluation, text);
          case "mon" ->
              named ? Values.integer(Day.indexOf(Day.MONTHS, text) + 1) : integer(evaluation, text);
          case "wday" ->
              named ? Values.integer(Day.indexOf(Day.WEEKDAYS, text)) : integer(evaluation, text);
          default -> integer(evaluation, text);
        });
  }

  /** Takes the groups of a match, except those whose names start with an underscore. */
  void read(TextForm.Match match) {
    match
        .groups()
        .forEach(
            (key, text) -> {
              if (!key.startsWith("_")) {
                read(key, text);
              }
            });
  }

  /** Gives a year of two digits its century: those below the pivot are in this one. */
  void completeYear(String key, int pivot) {
    if (has(key) && get(key) >= 0 && get(key) <= 99) {
      put(key, get(key) + (get(key) < pivot ? 2000 : 1900));
    }
  }

  /** Adds the offset that goes with the zone. */
  void addOffset() {
    if (parts.get("zone") instanceof RubyString zone) {
      Integer offset = Offsets.loose(evaluation, zone.text());
      parts.putIfAbsent(
          "offset",
          offset == null || Math.abs(offset) >= Moment.DAY ? Nil.NIL : Values.integer(offset));
    }
  }

  RubyHash toHash() {
    RubyHash hash = RubyHash.empty(evaluation);
    parts.forEach((key, value) -> hash.put(evaluation, Symbol.of(key), value));
    return hash;
  }

  RubyDate toDate(RubyClass type, double reform) {
    boolean timed = type.inherits(evaluation.realm().type(CoreClass.DATE_TIME));
    int offset = DateCreation.offset((double) get("offset"));
    if (has("seconds")) {
      RubyDate date =
          RubyDate.of(evaluation, type, Moment.of(evaluation, exact("seconds")), offset, reform);
      return timed ? withFraction(date) : RubyDate.of(evaluation, type, date.day(evaluation));
    }
    complete(timed);
    Day day = DateCreation.valid(evaluation, day(reform));
    return timed
        ? withFraction(
            DateCreation.withClock(
                evaluation,
                type,
                day,
                DateCreation.secondOfDay(
                    evaluation, get("hour"), get("min"), Math.min(get("sec"), 59)),
                offset))
        : RubyDate.of(evaluation, type, day);
  }

  private RubyDate withFraction(RubyDate date) {
    return parts.get("sec_fraction") instanceof RubyRational fraction
        ? date.at(evaluation, date.moment(evaluation).plus(evaluation, fraction))
        : date;
  }

  /**
   * Takes the missing large units from today, and starts the missing small ones at their beginning.
   */
  private void complete(boolean timed) {
    List<String> naming =
        Collections.max(
            NAMINGS, Comparator.comparingLong(keys -> keys.stream().filter(this::has).count()));
    if (naming.isEmpty()
        ? !timed || CLOCK.stream().noneMatch(this::has)
        : naming.stream().allMatch(this::has) && naming.size() > 1) {
      return;
    }
    Day today = DateCreation.today(Day.ITALY);
    if (naming.size() <= 1) {
      parts.putIfAbsent("jd", today.number() + (has("wday") ? get("wday") - today.weekday() : 0));
      return;
    }
    Map<String, Number> current =
        Map.of(
            "year",
            today.year(),
            "mon",
            today.month(),
            "cwyear",
            today.commercialYear(),
            "cweek",
            today.commercialWeek(),
            "wnum0",
            today.week(0),
            "wnum1",
            today.week(1));
    boolean leading = true;
    for (String key : naming) {
      leading &= !has(key);
      long first =
          key.startsWith("wnum") || (key.equals("wday") && naming.contains("wnum0")) ? 0 : 1;
      parts.putIfAbsent(key, leading ? current.getOrDefault(key, first).longValue() : first);
    }
  }

  private @Nullable Day day(double reform) {
    if (has("jd")) {
      return DateCreation.numbered(evaluation, get("jd"), reform);
    }
    long year = TimeCreation.year(evaluation, get("year"));
    long weekday = has("cwday") ? get("cwday") : has("wday") && get("wday") == 0 ? 7 : get("wday");
    Day day = has("year") && has("yday") ? Day.ordinal(year, get("yday"), reform) : null;
    if (day == null && has("year")) {
      day = Day.civil(year, get("mon"), get("mday"), reform);
    }
    if (day == null && has("cwyear")) {
      day =
          Day.commercial(
              TimeCreation.year(evaluation, get("cwyear")), get("cweek"), weekday, reform);
    }
    for (int first = 0; day == null && first <= 1; first++) {
      day =
          has("year") && has("wnum" + first) && weekday != 0
              ? Day.inWeek(year, get("wnum" + first), weekday, first, reform)
              : null;
    }
    return day;
  }
}
