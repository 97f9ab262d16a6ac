package dev.inlay.internal.library.time;

import com.google.common.base.CharMatcher;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a text by a format of {@code %} directives. */
final class Strptime {
  private static final TextForm ZONE =
      new TextForm(
          "\\A(?<zone>(?:gmt|utc?)?[-+]\\d+(?:[,.:]\\d+(?::\\d+)?)?|[a-z.\\s]+(?:standard|daylight)\\s+time\\b|[a-z]+(?:\\s+dst)?\\b)");
  private static final CharMatcher SPACE = CharMatcher.anyOf(" \t\n\u000B\f\r");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final int ANY_LENGTH = Integer.MAX_VALUE;

  private final Evaluation evaluation;
  private final String text;
  private final Fragments found;
  private int offset;

  private Strptime(Evaluation evaluation, String text) {
    this.evaluation = evaluation;
    this.text = text;
    this.found = new Fragments(evaluation);
  }

  /** Null if the text does not follow the format. */
  static @Nullable Fragments read(Evaluation evaluation, String text, String format) {
    evaluation.budget().work((long) text.length() + format.length());
    Strptime reader = new Strptime(evaluation, text);
    return reader.follows(format) ? reader.finish() : null;
  }

  private Fragments finish() {
    if (offset < text.length()) {
      found.put("leftover", RubyString.of(evaluation, text.substring(offset)));
    }
    long century = found.take("_century");
    for (String key : List.of("year", "cwyear")) {
      if (century != 0 && found.has(key)) {
        found.put(key, found.get(key) + 100 * century);
      }
    }
    if (found.has("_noon") && found.has("hour")) {
      found.put("hour", found.get("hour") % 12 + found.get("_noon"));
    }
    found.take("_noon");
    found.addOffset();
    return found;
  }

  private boolean follows(String format) {
    for (int index = 0; index < format.length(); index++) {
      char expected = format.charAt(index);
      int end = expected == '%' ? directiveEnd(format, index) : index;
      if (SPACE.matches(expected)) {
        skip(SPACE, ANY_LENGTH);
      } else if (end == index
          ? !accept(expected)
          : !directive(format.charAt(end), startsNumber(format, end + 1))) {
        return false;
      }
      index = end;
    }
    return true;
  }

  /**
   * Where the directive's letter is, past the modifiers that mean nothing here; its own start if it
   * has none.
   */
  private static int directiveEnd(String format, int start) {
    int letter = CharMatcher.noneOf(":EO").indexIn(format, start + 1);
    return letter < 0 ? start : letter;
  }

  /** Whether digits follow at once, so that a number must keep to its usual length. */
  private static boolean startsNumber(String format, int index) {
    return index < format.length()
        && (DIGIT.matches(format.charAt(index))
            || (format.charAt(index) == '%'
                && "CDdeFGgHIjkLlMmNQRrSsTUuVvWwXxYy"
                        .indexOf(format.charAt(directiveEnd(format, index)))
                    >= 0));
  }

  private boolean directive(char letter, boolean crowded) {
    return switch (letter) {
      case 'Y', 'G' -> year(letter == 'Y' ? "year" : "cwyear", crowded);
      case 'y', 'g' -> shortYear(letter == 'y' ? "year" : "cwyear");
      case 'C' -> signed("_century", crowded ? 2 : ANY_LENGTH);
      case 'm' -> number("mon", 2, 1, 12);
      case 'B', 'b', 'h' -> name("mon", Day.MONTHS);
      case 'U', 'W' -> spaced(letter == 'U' ? "wnum0" : "wnum1", 0, 53);
      case 'V' -> number("cweek", 2, 1, 53);
      case 'd', 'e' -> spaced("mday", 1, 31);
      case 'j' -> number("yday", 3, 1, 366);
      case 'A', 'a' -> name("wday", Day.WEEKDAYS);
      case 'u' -> number("cwday", 1, 1, 7);
      case 'w' -> number("wday", 1, 0, 6);
      case 'H', 'k' -> spaced("hour", 0, 24);
      case 'I', 'l' -> spaced("hour", 1, 12);
      case 'p', 'P' -> halfOfDay();
      case 'M' -> number("min", 2, 0, 59);
      case 'S' -> number("sec", 2, 0, 60);
      case 'L', 'N' -> signed("sec_fraction", !crowded ? ANY_LENGTH : letter == 'L' ? 3 : 9);
      case 's' -> signed("seconds", ANY_LENGTH);
      case 'Q' -> milliseconds();
      case 'z', 'Z' -> zone();
      case 'n', 't' -> follows(" ");
      case '%' -> accept('%');
      default -> combination(letter);
    };
  }

  private boolean combination(char letter) {
    String parts = Strftime.expansion(letter);
    return parts != null ? follows(parts.replace("^", "")) : accept('%') && accept(letter);
  }

  private boolean year(String key, boolean crowded) {
    found.take("_century");
    return signed(key, crowded ? 4 : ANY_LENGTH);
  }

  private boolean shortYear(String key) {
    boolean read = number(key, 2, 0, 99);
    if (!found.has("_century")) {
      found.put("_century", found.get(key) >= 69 ? 19L : 20L);
    }
    return read;
  }

  private boolean milliseconds() {
    boolean read = signed("seconds", ANY_LENGTH);
    found.put(
        "seconds", found.exact("seconds").times(evaluation, Moment.ratio(evaluation, 1, 1000)));
    return read;
  }

  private boolean halfOfDay() {
    for (String word : List.of("a.m.", "p.m.", "am", "pm")) {
      if (acceptWord(word)) {
        found.put("_noon", word.startsWith("a") ? 0L : 12L);
        return true;
      }
    }
    return false;
  }

  private boolean zone() {
    TextForm.Match match =
        ZONE.match(evaluation, text.substring(offset, Math.min(offset + 100, text.length())));
    if (match != null) {
      found.read(match);
      offset += match.text("zone").length();
    }
    return match != null;
  }

  private boolean name(String key, List<String> names) {
    for (String name : names) {
      if (acceptWord(name) || acceptWord(name.substring(0, 3))) {
        found.read(key, name);
        return true;
      }
    }
    return false;
  }

  /** Two digits, or a space and one. */
  private boolean spaced(String key, int lowest, int highest) {
    return number(key, accept(' ') ? 1 : 2, lowest, highest);
  }

  private boolean number(String key, int length, int lowest, int highest) {
    String digits = skip(DIGIT, length);
    found.read(key, digits);
    return !digits.isEmpty() && found.get(key) >= lowest && found.get(key) <= highest;
  }

  private boolean signed(String key, int length) {
    String sign = !accept('+') && accept('-') ? "-" : "";
    String digits = skip(DIGIT, length);
    found.read(key, sign + digits);
    return !digits.isEmpty();
  }

  private String skip(CharMatcher kind, int most) {
    int start = offset;
    while (offset < text.length() && offset - start < most && kind.matches(text.charAt(offset))) {
      offset++;
    }
    return text.substring(start, offset);
  }

  private boolean accept(char expected) {
    return !skip(CharMatcher.is(expected), 1).isEmpty();
  }

  private boolean acceptWord(String word) {
    boolean there = text.regionMatches(true, offset, word, 0, word.length());
    offset += there ? word.length() : 0;
    return there;
  }
}
