package dev.inlay.internal.library.time;

import dev.inlay.internal.runtime.Evaluation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The standard forms of a date, each of which a text must follow from end to end. */
@SuppressWarnings("ImmutableEnumChecker") // A form only compiles itself.
enum DateStandard {
  ISO8601(
      69,
      "(?:(?:(?<year>[-+]?\\d{2,})|-)-(?<mon>\\d\\d)(?:-(?<mday>\\d\\d))?|---(?<mday>\\d\\d)|(?<year>[-+]?\\d{2,})?-(?<yday>\\d{3})|(?<cwyear>\\d{4}|\\d\\d)?-w(?<cweek>\\d\\d)-(?<cwday>\\d)|-w-(?<cwday>\\d))(?:t"
          + Parts.EXTENDED_CLOCK
          + ")?",
      "(?:(?:(?<year>\\d{4}|\\d\\d)|--)(?<mon>\\d\\d)(?<mday>\\d\\d)|---(?<mday>\\d\\d)|(?<year>\\d{4}|\\d\\d)(?<yday>\\d{3})|(?<cwyear>\\d{4}|\\d\\d)w(?<cweek>\\d\\d)(?<cwday>\\d)|-w(?:(?<cweek>\\d\\d)|-)(?<cwday>\\d))(?:t?"
          + Parts.BASIC_CLOCK
          + ")?",
      Parts.EXTENDED_CLOCK,
      Parts.BASIC_CLOCK),
  RFC3339(
      0,
      "(?<year>-?\\d{4})-(?<mon>\\d\\d)-(?<mday>\\d\\d)(?:t|\\s)"
          + Parts.CLOCK
          + "(?:\\.(?<sec_fraction>\\d+))?"
          + Parts.ZONE),
  XMLSCHEMA(
      0,
      "(?<year>-?\\d{4,})(?:-(?<mon>\\d\\d)(?:-(?<mday>\\d\\d))?)?(?:t"
          + Parts.CLOCK
          + "(?:\\.(?<sec_fraction>\\d+))?)?"
          + Parts.ZONE
          + "?",
      Parts.CLOCK + "(?:\\.(?<sec_fraction>\\d+))?" + Parts.ZONE + "?",
      "(?:--(?<mon>\\d\\d)(?:-(?<mday>\\d\\d))?|---(?<mday>\\d\\d))" + Parts.ZONE + "?"),
  RFC2822(
      50,
      "(?:"
          + Parts.WEEKDAY
          + "\\s*,\\s+)?(?<mday>\\d\\d?)\\s+"
          + Parts.MONTH
          + "\\s+(?<year>-?\\d{2,})\\s+(?<hour>\\d\\d):(?<min>\\d\\d)(?::(?<sec>\\d\\d))?\\s*(?<zone>[-+]\\d{4}|[a-z]+\\b)"),
  HTTP(
      69,
      Parts.WEEKDAY
          + "\\s*,\\s+(?<mday>\\d\\d)\\s+"
          + Parts.MONTH
          + "\\s+(?<year>-?\\d{4})\\s+"
          + Parts.CLOCK
          + "\\s+(?<zone>gmt)",
      Parts.WEEKDAY
          + "[a-z]*day\\s*,\\s+(?<mday>\\d\\d)\\s*-\\s*"
          + Parts.MONTH
          + "\\s*-\\s*(?<year>\\d\\d)\\s+"
          + Parts.CLOCK
          + "\\s+(?<zone>gmt)",
      Parts.WEEKDAY
          + "\\s+"
          + Parts.MONTH
          + "\\s+(?<mday>\\d\\d?)\\s+"
          + Parts.CLOCK
          + "\\s+(?<year>\\d{4})"),
  JISX0301(
      0,
      "(?<_era>[mtshr]?)(?<year>\\d\\d)\\.(?<mon>\\d\\d)\\.(?<mday>\\d\\d)(?:t(?:"
          + Parts.EXTENDED_CLOCK
          + ")?)?");

  private static final class Parts {
    static final String MONTH = "(?<mon>" + TextForm.MONTH + ")";
    static final String WEEKDAY = "(?<wday>" + TextForm.WEEKDAY + ")";
    static final String CLOCK = "(?<hour>\\d\\d):(?<min>\\d\\d):(?<sec>\\d\\d)";
    static final String ZONE = "(?<zone>z|[-+]\\d\\d:\\d\\d)";
    static final String EXTENDED_CLOCK =
        "(?<hour>\\d\\d):(?<min>\\d\\d)(?::(?<sec>\\d\\d)(?:[,.](?<sec_fraction>\\d+))?)?(?<zone>z|[-+]\\d+(?::?\\d\\d)?)?";
    static final String BASIC_CLOCK =
        "(?<hour>\\d\\d)(?<min>\\d\\d)(?:(?<sec>\\d\\d)(?:[,.](?<sec_fraction>\\d+))?)?(?<zone>z|[-+]\\d+(?::?\\d\\d)?)?";
  }

  /** A year of two digits that is below this is in this century. */
  private final int pivot;

  private final List<TextForm> forms;

  DateStandard(int pivot, String... forms) {
    this.pivot = pivot;
    this.forms = Stream.of(forms).map(form -> new TextForm("\\A\\s*" + form + "\\s*\\z")).toList();
  }

  /** There are no fragments if the text follows none of the forms. */
  Fragments read(Evaluation evaluation, String text) {
    TextForm.Match match =
        forms.stream()
            .map(form -> form.match(evaluation, text))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    Fragments found = new Fragments(evaluation);
    if (match == null) {
      return this == JISX0301 ? ISO8601.read(evaluation, text) : found;
    }
    found.read(match);
    if (match.has("_era")) {
      found.put("year", found.get("year") + JapaneseEra.of(match.text("_era")).yearZero);
    }
    Stream.of("year", "cwyear")
        .filter(key -> match.text(key).length() < 4)
        .forEach(key -> found.completeYear(key, pivot));
    found.addOffset();
    return found;
  }
}
