package dev.inlay.internal.library.time;

import com.google.common.base.Splitter;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Symbol;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Time and Date share: a moment, and what a calendar and a clock show at it. */
@Builtins(CoreClass.TIME)
public abstract class Dated extends RubyObject {
  /** The day and the time of day at a place that is {@code offset} seconds ahead of UTC. */
  record Reading(Moment moment, Moment local, Day day, int offset) {
    int hour() {
      return local.secondOfDay() / 3600;
    }

    int minute() {
      return local.secondOfDay() / 60 % 60;
    }

    int second() {
      return local.secondOfDay() % 60;
    }
  }

  private @Nullable Object javaSource;
  private boolean derived;

  Dated(RubyClass type) {
    super(type);
  }

  /** The host's value that this one was made or worked out from. */
  public final @Nullable Object javaSource() {
    return javaSource;
  }

  /** The host's value that this one was made from, unless a script has changed it since. */
  public final @Nullable Object javaOriginal() {
    return derived ? null : javaSource;
  }

  public final void setJavaOriginal(Object original) {
    javaSource = original;
    derived = false;
  }

  final void markDerivedFrom(Dated other) {
    javaSource = other.javaSource;
    derived = true;
  }

  final void markCopiedFrom(Dated other) {
    javaSource = other.javaSource;
    derived = other.derived;
  }

  abstract Reading reading(Evaluation evaluation);

  /** What {@code %Z} shows. */
  abstract String zoneText(Evaluation evaluation);

  final Moment moment(Evaluation evaluation) {
    return reading(evaluation).moment();
  }

  /** What its clock shows, also at an offset that is beyond Java's. */
  public final LocalDateTime toJavaLocal(Evaluation evaluation) {
    return reading(evaluation).local().toJava(0).toLocalDateTime();
  }

  final Day day(Evaluation evaluation) {
    return reading(evaluation).day();
  }

  @Builtin(
      value = "year",
      on = {CoreClass.TIME, CoreClass.DATE})
  static long year(Evaluation evaluation, Dated self) {
    return self.day(evaluation).year();
  }

  @Builtin(
      value = {"month", "mon"},
      on = {CoreClass.TIME, CoreClass.DATE})
  static int month(Evaluation evaluation, Dated self) {
    return self.day(evaluation).month();
  }

  @Builtin(
      value = {"day", "mday"},
      on = {CoreClass.TIME, CoreClass.DATE})
  static int dayOfMonth(Evaluation evaluation, Dated self) {
    return self.day(evaluation).day();
  }

  @Builtin(
      value = "yday",
      on = {CoreClass.TIME, CoreClass.DATE})
  static int dayOfYear(Evaluation evaluation, Dated self) {
    return self.day(evaluation).dayOfYear();
  }

  @Builtin(
      value = "wday",
      on = {CoreClass.TIME, CoreClass.DATE})
  static int weekday(Evaluation evaluation, Dated self) {
    return self.day(evaluation).weekday();
  }

  @Builtin(
      value = "sunday?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isSunday(Evaluation evaluation, Dated self) {
    return weekday(evaluation, self) == 0;
  }

  @Builtin(
      value = "monday?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isMonday(Evaluation evaluation, Dated self) {
    return weekday(evaluation, self) == 1;
  }

  @Builtin(
      value = "tuesday?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isTuesday(Evaluation evaluation, Dated self) {
    return weekday(evaluation, self) == 2;
  }

  @Builtin(
      value = "wednesday?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isWednesday(Evaluation evaluation, Dated self) {
    return weekday(evaluation, self) == 3;
  }

  @Builtin(
      value = "thursday?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isThursday(Evaluation evaluation, Dated self) {
    return weekday(evaluation, self) == 4;
  }

  @Builtin(
      value = "friday?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isFriday(Evaluation evaluation, Dated self) {
    return weekday(evaluation, self) == 5;
  }

  @Builtin(
      value = "saturday?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isSaturday(Evaluation evaluation, Dated self) {
    return weekday(evaluation, self) == 6;
  }

  @Builtin(
      value = "hour",
      on = {CoreClass.TIME, CoreClass.DATE_TIME})
  static int hour(Evaluation evaluation, Dated self) {
    return self.reading(evaluation).hour();
  }

  @Builtin(
      value = "min",
      on = {CoreClass.TIME, CoreClass.DATE_TIME})
  static int minute(Evaluation evaluation, Dated self) {
    return self.reading(evaluation).minute();
  }

  @Builtin(
      value = "sec",
      on = {CoreClass.TIME, CoreClass.DATE_TIME})
  static int second(Evaluation evaluation, Dated self) {
    return self.reading(evaluation).second();
  }

  @Builtin(
      value = {"ctime", "asctime"},
      on = {CoreClass.TIME, CoreClass.DATE})
  static String ctime(Evaluation evaluation, Dated self) {
    return Strftime.format(evaluation, self, "%c");
  }

  @Builtin(
      value = "hash",
      on = {CoreClass.TIME, CoreClass.DATE})
  static long hash(Evaluation evaluation, Dated self) {
    return self.moment(evaluation).hash(evaluation);
  }

  @Builtin(
      value = "eql?",
      on = {CoreClass.TIME, CoreClass.DATE})
  static boolean isSame(Evaluation evaluation, Dated self, Object other) {
    return other instanceof Dated dated
        && (self instanceof RubyTime) == (other instanceof RubyTime)
        && self.moment(evaluation).compare(evaluation, dated.moment(evaluation)) == 0;
  }

  @Builtin(
      value = "deconstruct_keys",
      on = {CoreClass.TIME, CoreClass.DATE})
  static RubyHash parts(Evaluation evaluation, Dated self, Object wanted) {
    if (wanted != Nil.NIL && !(wanted instanceof RubyArray)) {
      throw Errors.wrongType(evaluation, wanted, "Array or nil");
    }
    String clock =
        self instanceof RubyTime
            ? " hour min sec subsec dst zone"
            : ((RubyDate) self).hasTimeOfDay() ? " hour min sec sec_fraction zone" : "";
    List<Symbol> known =
        Splitter.on(' ').splitToList("year month day yday wday" + clock).stream()
            .map(Symbol::of)
            .toList();
    RubyHash parts = RubyHash.empty(evaluation);
    for (Object key :
        wanted instanceof RubyArray keys ? keys.toArray(evaluation) : known.toArray()) {
      if (!(key instanceof Symbol name)) {
        break;
      } else if (known.contains(name)) {
        parts.put(
            evaluation,
            name,
            evaluation.call(self, name.name().equals("dst") ? "dst?" : name.name()));
      }
    }
    return parts;
  }
}
