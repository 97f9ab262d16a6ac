package dev.inlay.internal.library.time;

import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** A Time: a moment in a zone. Only the zone can change. */
@Builtins(CoreClass.TIME)
public final class RubyTime extends Dated {
  private record State(Reading reading, Zone zone, RubyRational offset) {}

  private @Nullable State state;

  private RubyTime(RubyClass type) {
    super(type);
  }

  @Allocator
  static RubyTime allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyTime(type), 200);
  }

  /** A time in a region keeps to that region's rules when seconds are added. */
  public static RubyTime of(Evaluation evaluation, ZonedDateTime time) {
    Zone zone =
        time.getZone() instanceof ZoneOffset offset
            ? new Zone.Fixed(Moment.ratio(evaluation, offset.getTotalSeconds(), 1))
            : new Zone.Region(time.getZone());
    return of(
        evaluation,
        evaluation.realm().type(CoreClass.TIME),
        Moment.of(evaluation, time.toInstant()),
        time.getZone().equals(ZoneOffset.UTC) ? new Zone.Utc() : zone);
  }

  static RubyTime of(Evaluation evaluation, RubyClass type, Moment moment, Zone zone) {
    return allocate(evaluation, type)
        .set(evaluation, moment, zone, zone.offsetAt(evaluation, moment));
  }

  /**
   * The time to the nanosecond. One that was allocated but never initialized counts as the start of
   * 1970.
   */
  public ZonedDateTime toJava() {
    State known = state;
    if (known == null) {
      return Instant.EPOCH.atZone(ZoneOffset.UTC);
    }
    OffsetDateTime time = known.reading().moment().toJava(known.reading().offset());
    return known.zone() instanceof Zone.Region region
        ? time.atZoneSameInstant(region.id())
        : time.toZonedDateTime();
  }

  /** Another time, worked out from this one. */
  RubyTime derive(Evaluation evaluation, RubyClass type, Moment moment, Zone zone) {
    RubyTime time = of(evaluation, type, moment, zone);
    time.markDerivedFrom(this);
    return time;
  }

  RubyTime set(Evaluation evaluation, Moment moment, Zone zone, RubyRational offset) {
    checkMutable(evaluation);
    markDerivedFrom(this);
    Moment local = moment.plus(evaluation, offset);
    state =
        new State(
            new Reading(
                moment,
                local,
                Day.of(local.julianDay(), Day.GREGORIAN),
                (int) Math.round(offset.toDouble(evaluation))),
            zone,
            offset);
    return this;
  }

  private State state(Evaluation evaluation) {
    if (state == null) {
      throw Errors.type(evaluation, "uninitialized " + Errors.className(evaluation, this));
    }
    return state;
  }

  @Override
  Reading reading(Evaluation evaluation) {
    return state(evaluation).reading();
  }

  Zone zone(Evaluation evaluation) {
    return state(evaluation).zone();
  }

  @Override
  String zoneText(Evaluation evaluation) {
    Object name = zoneName(evaluation, this);
    if (zone(evaluation) instanceof Zone.Scripted) {
      Object abbreviation =
          Dispatch.tryCall(
              evaluation, name, "abbr", Zone.Scripted.inUtc(evaluation, moment(evaluation)));
      name =
          abbreviation != null
              ? abbreviation
              : Nil.ifNull(Dispatch.tryCall(evaluation, name, "name"));
    }
    return Values.display(evaluation, name);
  }

  @Builtin(value = "initialize_copy", visibility = Visibility.PRIVATE)
  static RubyTime copy(Evaluation evaluation, RubyTime self, Object original) {
    if (!(original instanceof RubyTime time)) {
      throw Errors.type(evaluation, "initialize_copy should take same class object");
    }
    if (time != self) {
      self.set(
          evaluation,
          time.moment(evaluation),
          time.zone(evaluation),
          time.state(evaluation).offset());
      self.markCopiedFrom(time);
    }
    return self;
  }

  @Builtin("zone")
  static Object zoneName(Evaluation evaluation, RubyTime self) {
    return self.zone(evaluation).name(evaluation, self.moment(evaluation));
  }

  @Builtin({"utc_offset", "gmt_offset", "gmtoff"})
  static Object offset(Evaluation evaluation, RubyTime self) {
    return Moment.simplified(evaluation, self.state(evaluation).offset());
  }

  @Builtin({"utc?", "gmt?"})
  static boolean isUtc(Evaluation evaluation, RubyTime self) {
    return self.zone(evaluation) instanceof Zone.Utc;
  }

  @Builtin({"dst?", "isdst"})
  static boolean isDaylightSaving(Evaluation evaluation, RubyTime self) {
    return self.zone(evaluation).isDaylightSaving(evaluation, self.moment(evaluation));
  }

  @Builtin({"utc", "gmtime"})
  static RubyTime moveToUtc(Evaluation evaluation, RubyTime self) {
    return isUtc(evaluation, self) ? self : self.moveTo(evaluation, new Zone.Utc());
  }

  @Builtin("localtime")
  static RubyTime moveToZone(Evaluation evaluation, RubyTime self, @Nullable Object given) {
    Zone zone = Zone.of(evaluation, self.realClass(), given);
    return zone instanceof Zone.Region && zone.equals(self.zone(evaluation))
        ? self
        : self.moveTo(evaluation, zone);
  }

  private RubyTime moveTo(Evaluation evaluation, Zone zone) {
    return set(evaluation, moment(evaluation), zone, zone.offsetAt(evaluation, moment(evaluation)));
  }

  @Builtin({"getutc", "getgm"})
  static RubyTime inUtc(Evaluation evaluation, RubyTime self) {
    return self.derive(evaluation, self.realClass(), self.moment(evaluation), new Zone.Utc());
  }

  @Builtin("getlocal")
  static RubyTime inZone(Evaluation evaluation, RubyTime self, @Nullable Object zone) {
    return self.derive(
        evaluation,
        self.realClass(),
        self.moment(evaluation),
        Zone.of(evaluation, self.realClass(), zone));
  }
}
