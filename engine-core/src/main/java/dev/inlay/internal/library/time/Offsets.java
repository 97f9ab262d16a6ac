package dev.inlay.internal.library.time;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import dev.inlay.internal.runtime.Evaluation;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reading an offset from UTC, in seconds. Each way gives null for a text that it does not know. */
final class Offsets {
  private static final TextForm STRICT =
      new TextForm(
          "\\A(?<sign>[-+])(?<hour>\\d\\d)(?:(?<colon>:?)(?<min>[0-5]\\d)(?:\\k<colon>(?<sec>[0-5]\\d))?)?\\z");
  private static final TextForm LOOSE =
      new TextForm(
          "\\A(?:gmt|utc?)?(?<sign>[-+])(?:(?<hour>\\d\\d?):(?<min>[0-5]?\\d)(?::(?<sec>[0-5]?\\d))?|(?<hour>\\d\\d?)[.,](?<part>\\d+)|(?<hour>\\d\\d??)(?:(?<min>\\d\\d)(?<sec>\\d\\d)?)?)\\z");
  private static final TextForm NAMED =
      new TextForm(
          "\\A(?<name>.+?)(?:\\s+(?:standard\\s+time|(?<summer>daylight\\s+time|dst)))?\\z");

  /** The names of zones, by their offsets in minutes. */
  private static final ImmutableMap<String, Integer> MINUTES =
      byName(
          "-720 idlw",
          "-660 nt sst",
          "-600 hst hast ahst hawaiian",
          "-540 akst yst hadt hdt alaskan",
          "-480 pst akdt ydt pacific",
          "-420 mst pdt mountain",
          "-360 cst mdt central",
          "-300 est cdt eastern",
          "-240 edt ast clt atlantic",
          "-210 nst newfoundland",
          "-180 adt art brt clst",
          "-150 ndt",
          "-120 brst",
          "0 ut utc gmt wet greenwich",
          "60 bst cet met mez wat west",
          "120 cest mest mesz eet sast cat",
          "180 eest eat msk",
          "240 msd gst",
          "270 aft",
          "300 pkt",
          "330 ist india",
          "345 npt",
          "420 ict wib",
          "480 hkt sgt pht awst china",
          "540 jst kst tokyo korea",
          "570 acst",
          "600 aest",
          "630 acdt",
          "660 aedt",
          "720 nzst nzt idle",
          "780 nzdt");

  private Offsets() {}

  private static ImmutableMap<String, Integer> byName(String... rows) {
    ImmutableMap.Builder<String, Integer> minutes = ImmutableMap.builder();
    for (String row : rows) {
      List<String> words = Splitter.on(' ').splitToList(row);
      words
          .subList(1, words.size())
          .forEach(name -> minutes.put(name, Integer.valueOf(words.get(0))));
    }
    return minutes.build();
  }

  /** As Time takes it. */
  static @Nullable Integer strict(Evaluation evaluation, String text) {
    return text.length() == 1 ? military(text.charAt(0)) : seconds(STRICT.match(evaluation, text));
  }

  /** As Date takes it. */
  static @Nullable Integer loose(Evaluation evaluation, String text) {
    TextForm.Match named = NAMED.match(evaluation, text.strip().toLowerCase(Locale.ROOT));
    String name = named == null ? "" : named.text("name");
    Integer minutes = MINUTES.get(name);
    if (named != null && minutes != null) {
      return 60 * minutes + (named.has("summer") ? 3600 : 0);
    }
    return name.length() == 1
        ? military(Character.toUpperCase(name.charAt(0)))
        : seconds(LOOSE.match(evaluation, name));
  }

  private static @Nullable Integer military(char letter) {
    int index = "YXWVUTSRQPONZABCDEFGHIKLM".indexOf(letter);
    return index < 0 ? null : (index - 12) * 3600;
  }

  private static @Nullable Integer seconds(TextForm.@Nullable Match match) {
    if (match == null) {
      return null;
    }
    double hours = Double.parseDouble(match.text("hour") + "." + match.text("part"));
    int seconds =
        (int) Math.round(hours * 3600)
            + 60 * Integer.parseInt("0" + match.text("min"))
            + Integer.parseInt("0" + match.text("sec"));
    return match.text("sign").equals("-") ? -seconds : seconds;
  }
}
