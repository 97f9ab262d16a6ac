package dev.inlay.internal.library.time;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.Visibility;
import java.time.LocalDate;
import java.time.OffsetDateTime;

/**
 * A Date or a DateTime. Both are a moment with an offset, though a Date's are mostly midnight and
 * zero.
 */
@Builtins(CoreClass.DATE)
public final class RubyDate extends Dated {
  private Reading reading;

  private RubyDate(RubyClass type, Reading reading) {
    super(type);
    this.reading = reading;
  }

  @Allocator
  static RubyDate allocate(Evaluation evaluation, RubyClass type) {
    return of(evaluation, type, Day.of(0, Day.ITALY));
  }

  /** The date with the same year, month and day: before 1582 too, its calendar is Gregorian. */
  public static RubyDate of(Evaluation evaluation, LocalDate date) {
    long number = date.toEpochDay() + Day.EPOCH;
    return of(
        evaluation,
        evaluation.realm().type(CoreClass.DATE),
        Day.of(number, number < Day.ITALY ? Day.GREGORIAN : Day.ITALY));
  }

  static RubyDate of(Evaluation evaluation, RubyClass type, Day day) {
    Moment midnight = Moment.of(evaluation, (day.number() - Day.EPOCH) * Moment.DAY);
    return evaluation
        .budget()
        .track(new RubyDate(type, new Reading(midnight, midnight, day, 0)), 150);
  }

  static RubyDate of(
      Evaluation evaluation, RubyClass type, Moment moment, int offset, double reform) {
    Moment local = moment.plus(evaluation, offset);
    return evaluation
        .budget()
        .track(
            new RubyDate(
                type, new Reading(moment, local, Day.of(local.julianDay(), reform), offset)),
            150);
  }

  /** The same day in the ISO calendar. */
  public LocalDate toJava() {
    return LocalDate.ofEpochDay(reading.day().number() - Day.EPOCH);
  }

  /** Whether it is a DateTime. */
  public boolean hasTimeOfDay() {
    RubyClass type = realClass();
    return type.inherits(type.realm().type(CoreClass.DATE_TIME));
  }

  public OffsetDateTime toJavaDateTime() {
    return reading.moment().toJava(reading.offset());
  }

  @Override
  Reading reading(Evaluation evaluation) {
    return reading;
  }

  @Override
  String zoneText(Evaluation evaluation) {
    return Strftime.format(evaluation, this, "%:z");
  }

  /** Another moment, with the same class, offset and calendar. */
  RubyDate at(Evaluation evaluation, Moment moment) {
    RubyDate date = of(evaluation, realClass(), moment, reading.offset(), reading.day().reform());
    date.markDerivedFrom(this);
    return date;
  }

  @Builtin(value = "initialize_copy", visibility = Visibility.PRIVATE)
  static RubyDate copy(Evaluation evaluation, RubyDate self, Object original) {
    self.checkMutable(evaluation);
    if (!(original instanceof RubyDate date)) {
      throw Errors.type(evaluation, "initialize_copy should take same class object");
    }
    self.reading = date.reading;
    self.markCopiedFrom(date);
    return self;
  }
}
