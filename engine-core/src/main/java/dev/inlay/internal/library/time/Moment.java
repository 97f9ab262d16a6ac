package dev.inlay.internal.library.time;

import com.google.common.base.Strings;
import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import dev.inlay.internal.library.number.Rounding;
import dev.inlay.internal.library.number.RubyRational;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/**
 * An exact count of seconds since 1970, within the years that {@code java.time} can hold.
 *
 * @param fraction from zero up to one
 */
record Moment(long seconds, RubyRational fraction) {
  static final int DAY = 86_400;
  static final long NANOS = 1_000_000_000;
  private static final long FIRST = LocalDateTime.MIN.toEpochSecond(ZoneOffset.UTC);
  private static final long LAST = LocalDateTime.MAX.toEpochSecond(ZoneOffset.UTC);

  static Moment of(Evaluation evaluation, long seconds, RubyRational fraction) {
    if (seconds < FIRST || seconds > LAST) {
      throw tooFar(evaluation);
    }
    return new Moment(seconds, fraction);
  }

  static Moment of(Evaluation evaluation, long seconds) {
    return of(evaluation, seconds, ratio(evaluation, 0, 1));
  }

  static Moment of(Evaluation evaluation, Instant instant) {
    return of(evaluation, instant.getEpochSecond(), ratio(evaluation, instant.getNano(), NANOS));
  }

  static Moment of(Evaluation evaluation, RubyRational seconds) {
    if (!(Rounding.floor(evaluation, seconds, null) instanceof Long whole)) {
      throw tooFar(evaluation);
    }
    return of(evaluation, whole, seconds.minus(evaluation, ratio(evaluation, whole, 1)));
  }

  static RubyError tooFar(Evaluation evaluation) {
    return Errors.range(evaluation, "year out of range: it can have at most nine digits");
  }

  static RubyRational ratio(Evaluation evaluation, long numerator, long denominator) {
    return RubyRational.of(
        evaluation, BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  static RubyRational secondsIn(Evaluation evaluation, Duration duration) {
    return ratio(evaluation, duration.getSeconds(), 1)
        .plus(evaluation, ratio(evaluation, duration.getNano(), NANOS));
  }

  /** An Integer if it is whole. */
  static Object simplified(Evaluation evaluation, RubyRational number) {
    return number.isWhole() ? Values.integer(evaluation, number.numerator()) : number;
  }

  Moment plus(Evaluation evaluation, long more) {
    return of(evaluation, LongMath.saturatedAdd(seconds, more), fraction);
  }

  Moment plus(Evaluation evaluation, RubyRational more) {
    return more.isWhole() && more.numerator().bitLength() < Long.SIZE
        ? plus(evaluation, more.numerator().longValue())
        : of(evaluation, exact(evaluation).plus(evaluation, more));
  }

  RubyRational since(Evaluation evaluation, Moment earlier) {
    return ratio(evaluation, seconds - earlier.seconds, 1)
        .plus(evaluation, fraction.minus(evaluation, earlier.fraction));
  }

  RubyRational exact(Evaluation evaluation) {
    return fraction.plus(evaluation, ratio(evaluation, seconds, 1));
  }

  int compare(Evaluation evaluation, Moment other) {
    return seconds != other.seconds
        ? Long.compare(seconds, other.seconds)
        : fraction.compare(evaluation, other.fraction);
  }

  long hash(Evaluation evaluation) {
    return HashCodes.combine(
        evaluation,
        HashCodes.combine(seconds, fraction.denominator().longValue()),
        fraction.numerator());
  }

  int nanos() {
    return fraction
        .numerator()
        .multiply(BigInteger.valueOf(NANOS))
        .divide(fraction.denominator())
        .intValue();
  }

  /** The first digits of the fraction. */
  String digits(Evaluation evaluation, int count) {
    RubyRational shifted =
        fraction.times(
            evaluation,
            RubyRational.scaled(
                evaluation, BigInteger.ONE, evaluation.budget().allocateChars(count)));
    return count == 0
        ? ""
        : Strings.padStart(
            Values.display(evaluation, Rounding.floor(evaluation, shifted, null)), count, '0');
  }

  /** The second to ask a zone's rules about. At the very ends of time they overflow. */
  Instant forZoneRules() {
    return Instant.ofEpochSecond(Longs.constrainToRange(seconds, FIRST + 2 * DAY, LAST - 2 * DAY));
  }

  long julianDay() {
    return Math.floorDiv(seconds, DAY) + Day.EPOCH;
  }

  int secondOfDay() {
    return Math.floorMod(seconds, DAY);
  }

  OffsetDateTime toJava(int offset) {
    boolean fits = Math.abs(offset) <= ZoneOffset.MAX.getTotalSeconds();
    return Instant.ofEpochSecond(seconds, nanos())
        .atOffset(ZoneOffset.ofTotalSeconds(fits ? offset : 0));
  }
}
