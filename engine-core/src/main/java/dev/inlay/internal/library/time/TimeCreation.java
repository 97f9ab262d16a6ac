package dev.inlay.internal.library.time;

import com.google.common.collect.Lists;
import dev.inlay.internal.library.number.KernelNumbers;
import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.time.Instant;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Making a Time. */
@Builtins(CoreClass.TIME)
final class TimeCreation {
  private static final TextForm WRITTEN =
      new TextForm(
          "\\A(?<year>[-+]?\\d{4,})(?:-(?<mon>\\d\\d)(?:-(?<mday>\\d\\d)(?:(?:\\s+|T)(?<clock>(?<hour>\\d\\d)(?::(?<min>\\d\\d)(?::(?<sec>\\d\\d)(?:\\.(?<fraction>\\d+))?)?)?)(?:\\s*(?<zone>[^\\s\\d.:]\\S*))?)?)?)?\\z");

  private static final TextForm MISCOUNTED =
      new TextForm(
          "\\A\\d{4,}(?=(?<mon>-.{0,10}))(?:-\\d\\d(?=(?<mday>-.{0,10}))(?:-\\d\\d(?=(?<hour>[ T].{0,10}))(?:.\\d\\d(?=(?<min>:.{0,10}))(?::\\d\\d(?=(?<sec>:.{0,10})))?)?)?)?.(?!\\d\\d(?!\\d))");

  /** The places of the parts, from the year down to the microsecond. */
  private static final int PARTS = 7;

  private TimeCreation() {}

  @Builtin(value = "now", singleton = true)
  static RubyTime now(Evaluation evaluation, RubyClass self, Keywords keywords) {
    return RubyTime.of(
        evaluation,
        self,
        Moment.of(evaluation, Instant.now()),
        Zone.of(evaluation, self, keywords.allowOnly(evaluation, "in").get(evaluation, "in")));
  }

  @Builtin(value = "at", singleton = true)
  static RubyTime at(
      Evaluation evaluation,
      RubyClass self,
      Object seconds,
      @Nullable Object part,
      @Nullable Object unit,
      Keywords keywords) {
    Object zone = Nil.ifNull(keywords.allowOnly(evaluation, "in").get(evaluation, "in"));
    if (seconds instanceof RubyTime time && part == null) {
      return RubyTime.of(
          evaluation,
          self,
          time.moment(evaluation),
          zone == Nil.NIL ? time.zone(evaluation) : Zone.of(evaluation, self, zone));
    }
    RubyRational perSecond =
        Moment.ratio(evaluation, unit == null ? 1_000_000 : perSecond(evaluation, unit), 1);
    Moment moment = Moment.of(evaluation, exact(evaluation, seconds));
    return RubyTime.of(
        evaluation,
        self,
        part == null
            ? moment
            : moment.plus(evaluation, exact(evaluation, part).over(evaluation, perSecond)),
        Zone.of(evaluation, self, zone));
  }

  private static long perSecond(Evaluation evaluation, Object unit) {
    return switch (unit instanceof Symbol name ? name.name() : "") {
      case "millisecond" -> 1000;
      case "usec", "microsecond" -> 1_000_000;
      case "nsec", "nanosecond" -> Moment.NANOS;
      default ->
          throw Errors.argument(evaluation, "unexpected unit: " + Values.display(evaluation, unit));
    };
  }

  @Builtin(
      value = {"utc", "gm"},
      singleton = true)
  static RubyTime utc(Evaluation evaluation, RubyClass self, Object first, Object[] rest) {
    return fromParts(evaluation, self, Lists.asList(first, rest), new Zone.Utc());
  }

  @Builtin(
      value = {"local", "mktime"},
      singleton = true)
  static RubyTime local(Evaluation evaluation, RubyClass self, Object first, Object[] rest) {
    return fromParts(evaluation, self, Lists.asList(first, rest), Zone.local());
  }

  /** Ten parts are in the order of {@code to_a}. */
  private static RubyTime fromParts(
      Evaluation evaluation, RubyClass type, List<Object> parts, Zone zone) {
    RubyTime time = RubyTime.allocate(evaluation, type);
    if (parts.size() == 10) {
      return show(
          evaluation,
          time,
          wallClock(evaluation, Lists.reverse(parts.subList(0, 6))),
          zone,
          !Values.isTruthy(parts.get(8)));
    } else if (parts.size() > PARTS + 1) {
      throw Errors.argumentCount(evaluation, parts.size(), 1, PARTS + 1, "");
    }
    return show(
        evaluation,
        time,
        wallClock(evaluation, parts.size() > PARTS ? parts.subList(0, 6) : parts),
        zone,
        true);
  }

  @Builtin(value = "initialize", visibility = Visibility.PRIVATE)
  static void initialize(
      Evaluation evaluation, RubyTime self, Object[] arguments, Keywords keywords) {
    Object zone =
        Nil.ifNull(keywords.allowOnly(evaluation, "in", "precision").get(evaluation, "in"));
    Object last = arguments.length == PARTS ? arguments[PARTS - 1] : Nil.NIL;
    if (arguments.length > PARTS) {
      throw Errors.argumentCount(evaluation, arguments.length, 0, PARTS, "");
    } else if (last != Nil.NIL && zone != Nil.NIL) {
      throw Errors.argument(
          evaluation, "timezone argument given as positional and keyword arguments");
    } else if (arguments.length == 0) {
      RubyTime.copy(
          evaluation,
          self,
          RubyTime.of(
              evaluation,
              self.realClass(),
              Moment.of(evaluation, Instant.now()),
              Zone.of(evaluation, self.realClass(), zone)));
    } else if (arguments.length == 1 && arguments[0] instanceof RubyString text) {
      read(
          evaluation,
          self,
          text,
          zone,
          Objects.requireNonNullElse(keywords.get(evaluation, "precision"), 9L));
    } else {
      Moment local =
          wallClock(evaluation, Arrays.asList(arguments).subList(0, Math.min(arguments.length, 6)));
      boolean seasonal = last == Symbol.of("dst") || last == Symbol.of("std");
      show(
          evaluation,
          self,
          local,
          Zone.of(evaluation, self.realClass(), seasonal || last == Nil.NIL ? zone : last),
          last != Symbol.of("dst"));
    }
  }

  private static void read(
      Evaluation evaluation, RubyTime self, RubyString text, Object zone, Object precision) {
    long kept = precision == Nil.NIL ? -1 : Coerce.toLong(evaluation, precision);
    TextForm.Match match = WRITTEN.match(evaluation, text.text());
    if (match == null) {
      throw unreadable(evaluation, text);
    } else if (match.has("mon") && !match.has("sec")) {
      throw Errors.argument(
          evaluation,
          match.has("hour")
              ? "missing "
                  + (match.has("min") ? "sec" : "min")
                  + " part: "
                  + match.text("clock")
                  + (match.has("zone") ? " " : "")
              : "no time information");
    }
    List<Object> parts =
        Stream.of("year", "mon", "mday", "hour", "min", "sec")
            .filter(match::has)
            .map(name -> Fragments.integer(evaluation, match.text(name)))
            .toList();
    String fraction = match.text("fraction");
    Moment local =
        wallClock(evaluation, parts)
            .plus(
                evaluation,
                Fragments.fraction(
                    evaluation,
                    kept < 0 || kept > fraction.length()
                        ? fraction
                        : fraction.substring(0, (int) kept)));
    show(
        evaluation,
        self,
        local,
        Zone.of(
            evaluation,
            self.realClass(),
            match.has("zone") ? RubyString.of(evaluation, match.text("zone")) : zone),
        true);
  }

  private static RubyError unreadable(Evaluation evaluation, RubyString text) {
    TextForm.Match match = MISCOUNTED.match(evaluation, text.text());
    if (match == null) {
      return Errors.argument(evaluation, "can't parse: " + Values.inspect(evaluation, text));
    }
    String part = List.copyOf(match.groups().keySet()).get(match.groups().size() - 1);
    String after = part.equals("hour") ? "" : " after '" + match.text(part).charAt(0) + "'";
    return Errors.argument(
        evaluation, "two digits " + part + " is expected" + after + ": " + match.text(part));
  }

  /**
   * Sets the time to when the zone's clocks show this. A reading that they skip moves on by the
   * gap.
   */
  static RubyTime show(
      Evaluation evaluation, RubyTime time, Moment local, Zone zone, boolean later) {
    RubyRational offset = zone.offsetShowing(evaluation, local, later);
    Moment moment = local.plus(evaluation, offset.negate(evaluation));
    return time.set(
        evaluation,
        moment,
        zone,
        zone instanceof Zone.Region ? zone.offsetAt(evaluation, moment) : offset);
  }

  /** The moment that these parts name in UTC. */
  private static Moment wallClock(Evaluation evaluation, List<Object> given) {
    List<Object> parts = new ArrayList<>(given);
    parts.addAll(Collections.nCopies(PARTS - given.size(), Nil.NIL));
    if (parts.get(0) == Nil.NIL) {
      throw Errors.noConversion(evaluation, Nil.NIL, "Integer");
    }
    long year = year(evaluation, Coerce.toInteger(evaluation, number(evaluation, parts.get(0))));
    RubyString name = Coerce.tryString(evaluation, parts.get(1));
    long named = name != null && name.units() == 3 ? Day.indexOf(Day.MONTHS, name.text()) + 1 : 0;
    int month =
        part(evaluation, named > 0 ? named : name != null ? name : parts.get(1), "mon", 1, 12);
    int day = part(evaluation, parts.get(2), "mday", 1, 31);
    int hour = part(evaluation, parts.get(3), "hour", 0, 24);
    int minute = part(evaluation, parts.get(4), "min", 0, hour == 24 ? 0 : 59);
    Moment second =
        Moment.of(
            evaluation,
            exact(evaluation, parts.get(5) == Nil.NIL ? 0L : number(evaluation, parts.get(5))));
    long seconds =
        hour * 3600L
            + minute * 60L
            + part(evaluation, second.seconds(), "sec", 0, hour == 24 ? 0 : 60);
    RubyRational fraction = second.fraction();
    if (parts.get(6) != Nil.NIL) {
      fraction =
          exact(evaluation, number(evaluation, parts.get(6)))
              .times(evaluation, Moment.ratio(evaluation, 1, 1_000_000));
      if (Moment.of(evaluation, fraction).seconds() != 0) {
        throw Errors.argument(evaluation, "subsecx out of range");
      }
    }
    return Moment.of(
        evaluation,
        (Day.numberOf(year, month, day, Day.GREGORIAN) - Day.EPOCH) * Moment.DAY + seconds,
        fraction);
  }

  static long year(Evaluation evaluation, Object integer) {
    if (integer instanceof Long year && year >= Year.MIN_VALUE && year <= Year.MAX_VALUE) {
      return year;
    }
    throw Moment.tooFar(evaluation);
  }

  /**
   * As in CRuby, a part goes unnamed in the error when it does not even fit the bits of its field.
   */
  private static int part(
      Evaluation evaluation, Object value, String name, int lowest, int highest) {
    int part = value == Nil.NIL ? lowest : Coerce.toInt(evaluation, number(evaluation, value));
    if (part < lowest || part > highest) {
      boolean fits = part >= 0 && part < (highest == 0 ? 64 : 2 * Integer.highestOneBit(highest));
      throw Errors.argument(evaluation, (fits ? name : "argument") + " out of range");
    }
    return part;
  }

  private static Object number(Evaluation evaluation, Object value) {
    return value instanceof RubyString ? KernelNumbers.toInteger(evaluation, value, 10L) : value;
  }

  /**
   * A number of seconds. A String has {@code to_r} too, so it takes {@code to_int} to count as a
   * number.
   */
  static RubyRational exact(Evaluation evaluation, Object value) {
    RubyRational exact = RubyRational.ofExact(evaluation, value);
    if (exact == null && Dispatch.respondsTo(evaluation, value, "to_int", false)) {
      Object fraction = Dispatch.tryCall(evaluation, value, "to_r");
      exact =
          RubyRational.ofExact(
              evaluation, fraction != null ? fraction : evaluation.call(value, "to_int"));
    }
    if (exact == null) {
      throw notExact(evaluation, value);
    }
    return exact;
  }

  static RubyError notExact(Evaluation evaluation, Object value) {
    return Errors.type(
        evaluation,
        "can't convert " + Errors.className(evaluation, value) + " into an exact number");
  }
}
