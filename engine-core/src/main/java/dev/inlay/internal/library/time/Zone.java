package dev.inlay.internal.library.time;

import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a Time is. It tells how many seconds the clocks there are ahead of UTC. */
sealed interface Zone {

  RubyRational offsetAt(Evaluation evaluation, Moment moment);

  /**
   * The offset when the clocks show this. Where they show it twice, it is the earlier time unless
   * {@code later}.
   */
  default RubyRational offsetShowing(Evaluation evaluation, Moment local, boolean later) {
    return offsetAt(evaluation, local);
  }

  /** What {@code Time#zone} answers. */
  Object name(Evaluation evaluation, Moment moment);

  default boolean isDaylightSaving(Evaluation evaluation, Moment moment) {
    return false;
  }

  static Zone local() {
    return new Region(ZoneId.systemDefault());
  }

  /** The zone that an argument stands for. The class may know zones by name. */
  static Zone of(Evaluation evaluation, RubyClass type, @Nullable Object given) {
    if (given == null || given == Nil.NIL) {
      return local();
    } else if (Dispatch.respondsTo(evaluation, given, "utc_to_local", false)
        || Dispatch.respondsTo(evaluation, given, "local_to_utc", false)) {
      return new Scripted(given);
    }
    RubyString text = Coerce.tryString(evaluation, given);
    if (text == null) {
      return new Fixed(checked(evaluation, TimeCreation.exact(evaluation, given)));
    } else if (List.of("UTC", "Z", "-00:00", "-0000", "-00").contains(text.text())) {
      return new Utc();
    }
    Integer offset = Offsets.strict(evaluation, text.text());
    Object found =
        offset != null ? null : Dispatch.tryCall(evaluation, type, "find_timezone", text);
    if (offset == null && (found == null || found == Nil.NIL)) {
      throw Errors.argument(
          evaluation,
          "\"+HH:MM\", \"-HH:MM\", \"UTC\" or \"A\"..\"I\",\"K\"..\"Z\" expected for utc_offset: "
              + text.text());
    }
    return offset != null
        ? new Fixed(checked(evaluation, Moment.ratio(evaluation, offset, 1)))
        : new Scripted(Nil.ifNull(found));
  }

  private static RubyRational checked(Evaluation evaluation, RubyRational offset) {
    if (Math.abs(offset.toDouble(evaluation)) >= Moment.DAY) {
      throw Errors.argument(evaluation, "utc_offset out of range");
    }
    return offset;
  }

  /** Ruby tells UTC from an offset of zero. */
  record Utc() implements Zone {
    @Override
    public RubyRational offsetAt(Evaluation evaluation, Moment moment) {
      return Moment.ratio(evaluation, 0, 1);
    }

    @Override
    public Object name(Evaluation evaluation, Moment moment) {
      return RubyString.of(evaluation, "UTC");
    }
  }

  record Fixed(RubyRational offset) implements Zone {
    @Override
    public RubyRational offsetAt(Evaluation evaluation, Moment moment) {
      return offset;
    }

    @Override
    public Object name(Evaluation evaluation, Moment moment) {
      return Nil.NIL;
    }
  }

  /** One of the JDK's zones: the JVM's own, or that of a time from the host. */
  record Region(ZoneId id) implements Zone {
    @Override
    public RubyRational offsetAt(Evaluation evaluation, Moment moment) {
      return Moment.ratio(
          evaluation, id.getRules().getOffset(moment.forZoneRules()).getTotalSeconds(), 1);
    }

    @Override
    public RubyRational offsetShowing(Evaluation evaluation, Moment local, boolean later) {
      ZonedDateTime time =
          LocalDateTime.ofEpochSecond(local.seconds(), 0, ZoneOffset.UTC).atZone(id);
      return Moment.ratio(
          evaluation,
          local.seconds() - (later ? time.withLaterOffsetAtOverlap() : time).toEpochSecond(),
          1);
    }

    @Override
    public Object name(Evaluation evaluation, Moment moment) {
      return RubyString.of(
          evaluation,
          TimeZone.getTimeZone(id)
              .getDisplayName(isDaylightSaving(evaluation, moment), TimeZone.SHORT, Locale.US));
    }

    @Override
    public boolean isDaylightSaving(Evaluation evaluation, Moment moment) {
      return id.getRules().isDaylightSavings(moment.forZoneRules());
    }
  }

  /**
   * A script's object with {@code utc_to_local} and {@code local_to_utc}, which get the clock's
   * reading as a time in UTC.
   */
  record Scripted(Object rules) implements Zone {
    @Override
    public RubyRational offsetAt(Evaluation evaluation, Moment moment) {
      RubyTime local = ask(evaluation, "utc_to_local", moment);
      return checked(
          evaluation,
          Moment.ratio(
              evaluation, local.reading(evaluation).local().seconds() - moment.seconds(), 1));
    }

    @Override
    public RubyRational offsetShowing(Evaluation evaluation, Moment local, boolean later) {
      RubyTime utc = ask(evaluation, "local_to_utc", local);
      return checked(
          evaluation,
          Moment.ratio(evaluation, local.seconds() - utc.moment(evaluation).seconds(), 1));
    }

    private RubyTime ask(Evaluation evaluation, String conversion, Moment moment) {
      Object answer = Dispatch.tryCall(evaluation, rules, conversion, inUtc(evaluation, moment));
      if (answer == null) {
        throw TimeCreation.notExact(evaluation, rules);
      } else if (answer instanceof RubyTime time) {
        return time;
      } else if (Dispatch.respondsTo(evaluation, answer, "year", false)) {
        Object[] parts =
            Stream.of("year", "mon", "mday", "hour", "min", "sec")
                .map(part -> evaluation.call(answer, part))
                .toArray();
        return TimeCreation.utc(
            evaluation,
            evaluation.realm().type(CoreClass.TIME),
            parts[0],
            Arrays.copyOfRange(parts, 1, parts.length));
      }
      return inUtc(
          evaluation,
          Moment.of(evaluation, Coerce.toLong(evaluation, evaluation.call(answer, "to_i"))));
    }

    static RubyTime inUtc(Evaluation evaluation, Moment moment) {
      return RubyTime.of(
          evaluation,
          evaluation.realm().type(CoreClass.TIME),
          Moment.of(evaluation, moment.seconds()),
          new Utc());
    }

    @Override
    public Object name(Evaluation evaluation, Moment moment) {
      return rules;
    }

    @Override
    public boolean isDaylightSaving(Evaluation evaluation, Moment moment) {
      return Values.isTruthy(
          Nil.ifNull(Dispatch.tryCall(evaluation, rules, "dst?", inUtc(evaluation, moment))));
    }
  }
}
