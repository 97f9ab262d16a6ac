package dev.inlay.internal.library.time;

import com.google.common.base.Strings;
import com.google.common.math.LongMath;
import dev.inlay.internal.runtime.Evaluation;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Time or a Date by a format of {@code %} directives. One that it does not know stays as
 * it is.
 */
final class Strftime {
  private final Evaluation evaluation;
  private final Dated subject;
  private final Dated.Reading clock;
  private final String format;
  private int offset;

  // The flags of the directive at hand. A padding of zero, or a width of zero, is its own default.
  private char padding;
  private boolean unpadded;
  private boolean upcase;
  private boolean swapCase;
  private int width;

  private Strftime(Evaluation evaluation, Dated subject, String format) {
    this.evaluation = evaluation;
    this.subject = subject;
    this.clock = subject.reading(evaluation);
    this.format = format;
  }

  static String format(Evaluation evaluation, Dated subject, String format) {
    return new Strftime(evaluation, subject, format).write();
  }

  /** The format of a time of day with so many decimal places. */
  static String clock(@Nullable Integer places) {
    return places == null || places <= 0 ? "%T" : "%T.%" + places + "N";
  }

  /** The format that a directive is short for, if it is one of those. */
  static @Nullable String expansion(char directive) {
    return switch (directive) {
      case 'c' -> "%a %b %e %H:%M:%S %Y";
      case 'D', 'x' -> "%m/%d/%y";
      case 'F' -> "%Y-%m-%d";
      case 'R' -> "%H:%M";
      case 'r' -> "%I:%M:%S %p";
      case 'T', 'X' -> "%H:%M:%S";
      case 'v' -> "%e-%^b-%Y";
      case '+' -> "%a %b %e %H:%M:%S %Z %Y";
      default -> null;
    };
  }

  private String write() {
    evaluation.budget().work(format.length());
    StringBuilder text = new StringBuilder();
    while (offset < format.length()) {
      int start = offset++;
      String written = format.charAt(start) == '%' ? directive() : null;
      if (written == null) {
        text.append(format.charAt(start));
        offset = start + 1;
      } else {
        evaluation.budget().reserve(2L * text.length());
        text.append(upcase ? written.toUpperCase(Locale.ROOT) : written);
      }
    }
    return text.toString();
  }

  private char next() {
    return offset < format.length() ? format.charAt(offset++) : 0;
  }

  private @Nullable String directive() {
    padding = 0;
    unpadded = false;
    upcase = false;
    swapCase = false;
    char letter = next();
    for (; letter != 0 && "-0_^#".indexOf(letter) >= 0; letter = next()) {
      padding = letter == '0' ? '0' : letter == '_' ? ' ' : padding;
      unpadded |= letter == '-';
      upcase |= letter == '^';
      swapCase |= letter == '#';
    }
    long wanted = 0;
    for (; letter >= '0' && letter <= '9' && wanted < Integer.MAX_VALUE; letter = next()) {
      wanted = 10 * wanted + letter - '0';
    }
    int colons = 0;
    for (; letter == ':'; letter = next()) {
      colons++;
    }
    if (letter == 'E' || letter == 'O') {
      String allowed = letter == 'E' ? "cCxXyY" : "deHkIlmMSuUVwWy";
      letter = next();
      letter = allowed.indexOf(letter) < 0 ? 0 : letter;
    }
    if (wanted >= Integer.MAX_VALUE
        || colons > (letter == 'z' ? 3 : 0)
        || (subject instanceof RubyTime && (letter == '+' || letter == 'Q'))) {
      return null;
    }
    width = evaluation.budget().allocateChars(wanted);
    return letter == 'z' ? zoneOffset(colons) : field(letter);
  }

  private @Nullable String field(char letter) {
    Day day = clock.day();
    return switch (letter) {
      case 'Y' -> number(day.year(), day.year() < 0 ? 5 : 4, '0');
      case 'C' -> number(Math.floorDiv(day.year(), 100), 2, '0');
      case 'y' -> number(Math.floorMod(day.year(), 100), 2, '0');
      case 'G' -> number(day.commercialYear(), day.commercialYear() < 0 ? 5 : 4, '0');
      case 'g' -> number(Math.floorMod(day.commercialYear(), 100), 2, '0');
      case 'm' -> number(day.month(), 2, '0');
      case 'B' -> name(Day.MONTHS.get(day.month() - 1));
      case 'b', 'h' -> name(Day.MONTHS.get(day.month() - 1).substring(0, 3));
      case 'U' -> number(day.week(0), 2, '0');
      case 'W' -> number(day.week(1), 2, '0');
      case 'V' -> number(day.commercialWeek(), 2, '0');
      case 'd', 'e' -> number(day.day(), 2, letter == 'd' ? '0' : ' ');
      case 'j' -> number(day.dayOfYear(), 3, '0');
      case 'A' -> name(Day.WEEKDAYS.get(day.weekday()));
      case 'a' -> name(Day.WEEKDAYS.get(day.weekday()).substring(0, 3));
      case 'u' -> number(day.commercialWeekday(), 1, '0');
      case 'w' -> number(day.weekday(), 1, '0');
      case 'H', 'k' -> number(clock.hour(), 2, letter == 'H' ? '0' : ' ');
      case 'I', 'l' -> number((clock.hour() + 11) % 12 + 1, 2, letter == 'I' ? '0' : ' ');
      case 'p' -> name(clock.hour() < 12 ? "AM" : "PM");
      case 'P' -> name(clock.hour() < 12 ? "am" : "pm");
      case 'M' -> number(clock.minute(), 2, '0');
      case 'S' -> number(clock.second(), 2, '0');
      case 'L', 'N' -> clock.local().digits(evaluation, width > 0 ? width : letter == 'L' ? 3 : 9);
      case 's' -> number(clock.moment().seconds(), 1, '0');
      case 'Q' ->
          number(
              LongMath.saturatedMultiply(clock.moment().seconds(), 1000)
                  + clock.moment().nanos() / 1_000_000,
              1,
              '0');
      case 'Z' -> subject.zoneText(evaluation).isEmpty() ? "" : name(subject.zoneText(evaluation));
      case 'n' -> name("\n");
      case 't' -> name("\t");
      case '%' -> name("%");
      default -> combination(expansion(letter));
    };
  }

  private @Nullable String combination(@Nullable String parts) {
    if (parts == null) {
      return null;
    }
    String text = format(evaluation, subject, parts);
    return unpadded && subject instanceof RubyDate
        ? text
        : Strings.padStart(text, width, padding == 0 ? ' ' : padding);
  }

  private String name(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    String cased = !swapCase ? name : name.equals(upper) ? name.toLowerCase(Locale.ROOT) : upper;
    upcase &= !swapCase;
    return unpadded ? cased : Strings.padStart(cased, width, padding == 0 ? ' ' : padding);
  }

  private String number(long value, int usualWidth, char usualPadding) {
    return padded(
        value < 0 ? "-" : "",
        Math.abs(value),
        unpadded ? 0 : width > 0 ? width : usualWidth,
        padding == 0 ? usualPadding : padding);
  }

  private static String padded(String sign, long magnitude, int width, char padding) {
    return padding == '0'
        ? sign + Strings.padStart(Long.toString(magnitude), width - sign.length(), '0')
        : Strings.padStart(sign + magnitude, width, ' ');
  }

  /** Three colons show only as much as is needed. */
  private String zoneOffset(int givenColons) {
    int seconds = Math.abs(clock.offset());
    int colons =
        givenColons < 3 ? givenColons : seconds % 60 != 0 ? 2 : seconds % 3600 != 0 ? 1 : 3;
    String minutes =
        colons == 3 ? "" : (colons == 0 ? "" : ":") + padded("", seconds / 60 % 60, 2, '0');
    String rest = minutes + (colons == 2 ? ":" + padded("", seconds % 60, 2, '0') : "");
    // RFC 3339 writes a time in UTC whose place is unknown as -00:00.
    boolean negative =
        clock.offset() < 0
            || (unpadded && subject instanceof RubyTime time && RubyTime.isUtc(evaluation, time));
    int least = unpadded && (subject instanceof RubyDate || padding == ' ') ? 2 : 3;
    return padded(
            negative ? "-" : "+",
            seconds / 3600,
            Math.max(width - rest.length(), least),
            padding == 0 ? '0' : padding)
        + rest;
  }
}
