package dev.inlay.internal.library.time;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import dev.inlay.internal.runtime.Evaluation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code Date._parse}: picks the weekday, the time of day and then the date out of a text in no
 * stated format.
 */
final class DateGuessing {
  private static final CharMatcher MEANINGFUL =
      CharMatcher.anyOf("-+',./:@[]").or(CharMatcher.forPredicate(Character::isLetterOrDigit));
  private static final String MONTH = "(?<_month>" + TextForm.MONTH + ")";
  private static final String ERA =
      "(?:(?<_bc>b(?:ce?|\\.c\\.(?:e\\.)?))|ce|c\\.e\\.|ad|a\\.d\\.)?";
  private static final String HALF_DAY = "\\s*(?<_half>[ap])(?:m\\b|\\.m\\.)";
  private static final TextForm WEEKDAY =
      new TextForm("\\b(?<wday>" + TextForm.WEEKDAY + ")[^-/\\d\\s]*");

  private static final TextForm CLOCK =
      new TextForm(
          "(?<!\\d)(?<hour>\\d+)"
              + "(?:(?:\\s*:\\s*(?<min>\\d+)(?:\\s*:\\s*(?<sec>\\d+)(?:[,.](?<sec_fraction>\\d+)?)?(?:\\s*s\\b)?)?"
              + "|\\s*h(?:\\s*(?<min>\\d+)m(?:\\s*(?<sec>\\d+)s)?)?\\b)(?:"
              + HALF_DAY
              + ")?|"
              + HALF_DAY
              + ")"
              + "(?:\\s*(?<zone>(?:gmt|utc?)?[-+]\\d+(?:[,.:]\\d+(?::\\d+)?)?|[a-z.\\s]+(?:standard|daylight)\\stime\\b|[a-z]+(?:\\sdst)?\\b))?");

  /**
   * The first that matches counts. Its year, month and day change places where their lengths say
   * so.
   */
  private static final List<TextForm> DATES =
      Stream.of(
              "(?<_day>'?(?<!\\d)\\d+)[^-\\d\\s]*\\s*"
                  + MONTH
                  + "[^-\\d\\s']*(?:\\s*"
                  + ERA
                  + "\\s*(?<_year>'?-?\\d+(?:(?:st|nd|rd|th)\\b)?))?",
              "\\b"
                  + MONTH
                  + "[^-\\d\\s']*\\s*(?<_day>'?\\d+)[^-\\d\\s']*(?:\\s*,?\\s*"
                  + ERA
                  + "\\s*(?<_year>'?-?\\d+))?",
              "(?<_year>'?[-+]?(?<!\\d)\\d+)-(?<_month>\\d+)-(?<_day>'?-?\\d+)",
              "\\b(?<_era>[mtshr])(?<year>\\d+)\\.(?<mon>\\d+)\\.(?<mday>\\d+)",
              "(?<_day>'?-?(?<!\\d)\\d+)-" + MONTH + "[^-.]*-(?<_year>'?-?\\d+)",
              "\\b" + MONTH + "[^-.]*-(?<_day>'?-?\\d+)(?:-(?<_year>'?-?\\d+))?",
              "(?<_year>'?-?(?<!\\d)\\d+)/\\s*(?<_month>'?\\d+)(?:\\D\\s*(?<_day>'?-?\\d+))?",
              "(?<_year>'?-?(?<!\\d)\\d+)\\.\\s*(?<_month>'?\\d+)\\.\\s*(?<_day>'?-?\\d+)",
              "\\b(?<cwyear>\\d{2}|\\d{4})?-?w(?<cweek>\\d{2})(?:-?(?<cwday>\\d))?\\b",
              "-w-(?<cwday>\\d)\\b",
              "--(?<mon>\\d{2})?-(?<mday>\\d{2})\\b",
              "--(?<mon>\\d{2})(?<mday>\\d{2})?\\b",
              "(?<![,.])\\b(?<year>\\d{2}|\\d{4})-(?<yday>\\d{3})\\b",
              "\\B-(?<yday>\\d{3})\\b",
              "'(?<year>\\d+)\\b",
              "\\b(?<mon>" + TextForm.MONTH + ")\\S*",
              "(?<!\\d)(?<mday>\\d+)(?:st|nd|rd|th)\\b",
              "(?<_sign>'?-?)(?<_digits>(?<!\\d)\\d{2,14})(?:\\s*t?\\s*(?<_clock>\\d{2,6})?(?:[,.](?<_fraction>\\d*))?)?(?:\\s*(?:(?<zone>z\\b|[-+]\\d{1,4}\\b)|\\[(?<_offset>[-+]?\\d[^\\]:]*)(?::(?<zone>[^\\]]*))?\\]))?")
          .map(TextForm::new)
          .toList();

  /**
   * What a run of digits means, by its length: each letter is a digit of a year, month, day, day of
   * the year, hour, minute or second.
   */
  private static final ImmutableMap<Integer, String> RUNS =
      ImmutableMap.<Integer, String>builder()
          .put(2, "dd")
          .put(3, "jjj")
          .put(4, "mmdd")
          .put(5, "yyjjj")
          .put(6, "yymmdd")
          .put(7, "yyyyjjj")
          .put(8, "yyyymmdd")
          .put(10, "yymmddHHMM")
          .put(12, "yymmddHHMMSS")
          .put(14, "yyyymmddHHMMSS")
          .build();

  private static final ImmutableMap<Character, String> RUN_KEYS =
      ImmutableMap.<Character, String>builder()
          .put('y', "year")
          .put('m', "mon")
          .put('d', "mday")
          .put('j', "yday")
          .put('H', "hour")
          .put('M', "min")
          .put('S', "sec")
          .build();
  private static final TextForm BEFORE_CHRIST = new TextForm("\\b(?:bce?\\b|b\\.c\\.(?:e\\.)?)");
  private static final TextForm LONE_NUMBER = new TextForm("\\A\\s*(?<_number>\\d\\d?)\\s*\\z");

  private final Evaluation evaluation;
  private final Fragments found;
  private String rest;
  private boolean addsCentury;

  private DateGuessing(Evaluation evaluation, String text, boolean addsCentury) {
    this.evaluation = evaluation;
    this.found = new Fragments(evaluation);
    this.rest = MEANINGFUL.negate().collapseFrom(text, ' ');
    this.addsCentury = addsCentury;
  }

  static Fragments read(Evaluation evaluation, String text, boolean addsCentury) {
    evaluation.budget().work(text.length());
    return new DateGuessing(evaluation, text, addsCentury).read();
  }

  private Fragments read() {
    take(WEEKDAY);
    TextForm.Match clock = take(CLOCK);
    if (clock != null && clock.has("_half")) {
      found.put(
          "hour", found.get("hour") % 12 + (clock.text("_half").equalsIgnoreCase("p") ? 12 : 0));
    }
    boolean beforeChrist = takeDate() || take(BEFORE_CHRIST) != null;
    takeLoneNumber();
    for (String key : List.of("cwyear", "year")) {
      if (beforeChrist && found.has(key)) {
        found.put(key, 1 - found.get(key));
      } else if (addsCentury) {
        found.completeYear(key, 69);
      }
    }
    found.addOffset();
    return found;
  }

  /** Takes the form's parts, and leaves a space where it stood. */
  private TextForm.@Nullable Match take(TextForm form) {
    TextForm.Match match = form.match(evaluation, rest);
    if (match != null) {
      rest = match.before() + " " + match.after();
      found.read(match);
    }
    return match;
  }

  /** Says whether the date's year was marked as one before Christ. */
  private boolean takeDate() {
    for (TextForm form : DATES) {
      TextForm.Match match = take(form);
      if (match == null) {
        continue;
      } else if (match.has("_month")) {
        sortOut(match.text("_year"), match.text("_month"), match.text("_day"));
      } else if (match.has("_era")) {
        found.put("year", found.get("year") + JapaneseEra.of(match.text("_era")).yearZero);
      } else if (match.has("_digits")) {
        splitRuns(match);
      }
      return match.has("_bc");
    }
    return false;
  }

  /** An empty part is missing. */
  private void sortOut(String year, String month, String day) {
    if (day.isEmpty() && !year.isEmpty() && !isYear(year)) {
      assign(isYear(month) ? month : "", year, isYear(month) ? "" : month);
    } else if (year.matches(".*\\D\\D")) {
      assign(day, month, year);
    } else if (isYear(month)) {
      assign(month, day, year);
    } else if (isYear(day)) {
      assign(day, month, year);
    } else {
      assign(year, month, day);
    }
  }

  private static boolean isYear(String part) {
    return part.startsWith("'") || (part.length() > 2 && !Character.isLetter(part.charAt(0)));
  }

  private void assign(String year, String month, String day) {
    addsCentury &= year.replace("'", "").length() <= 2 && !year.startsWith("-");
    ImmutableMap.of("year", year, "mon", month, "mday", day.replace("-", ""))
        .forEach(
            (key, text) -> {
              if (!text.isEmpty()) {
                found.read(key, text);
              }
            });
  }

  /** A run that ends in a fraction ends in seconds, and is read from there. */
  private void splitRuns(TextForm.Match match) {
    String digits = match.text("_digits");
    String clock = match.text("_clock");
    boolean fromSeconds = match.has("_fraction");
    String layout =
        fromSeconds && clock.isEmpty()
            ? "yyyymmddHHMMSS".substring(14 - digits.length())
            : match.text("_sign").equals("'") && digits.length() == 4
                ? "yymm"
                : RUNS.getOrDefault(digits.length(), "");
    split(digits, layout);
    split(
        clock,
        fromSeconds
            ? "HHMMSS".substring(6 - clock.length())
            : clock.length() % 2 == 0 ? "HHMMSS".substring(0, clock.length()) : "");
    addsCentury &= !layout.startsWith("yyyy");
    if (match.text("_sign").endsWith("-") && found.has("year")) {
      found.put("year", -found.get("year"));
    }
    if (!match.text("_fraction").isEmpty()) {
      found.read("sec_fraction", match.text("_fraction"));
    }
    if (match.has("_offset")) {
      String offset = match.text("_offset");
      found.read("zone", Character.isDigit(offset.charAt(0)) ? "+" + offset : offset);
      found.addOffset();
      found.read("zone", match.has("zone") ? match.text("zone") : offset);
    }
  }

  private void split(String digits, String layout) {
    RUN_KEYS.forEach(
        (letter, key) -> {
          if (layout.indexOf(letter) >= 0) {
            found.read(
                key, digits.substring(layout.indexOf(letter), layout.lastIndexOf(letter) + 1));
          }
        });
  }

  /** A number that is left over is the day or the hour, whichever is missing. */
  private void takeLoneNumber() {
    TextForm.Match match = take(LONE_NUMBER);
    long number = match == null ? -1 : Long.parseLong(match.text("_number"));
    if (found.has("hour") && !found.has("mday") && number >= 1 && number <= 31) {
      found.put("mday", number);
    } else if (found.has("mday") && !found.has("hour") && number >= 0 && number <= 24) {
      found.put("hour", number);
    }
  }
}
