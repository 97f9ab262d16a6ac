package dev.inlay.internal.library.time;

import com.google.common.collect.Lists;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Values;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writing dates in the standard forms. */
@Builtins(CoreClass.DATE)
final class DateText {
  private DateText() {}

  @Builtin("strftime")
  static String format(Evaluation evaluation, RubyDate self, @Nullable String format) {
    return format == null ? text(evaluation, self) : Strftime.format(evaluation, self, format);
  }

  @Builtin("to_s")
  static String text(Evaluation evaluation, RubyDate self) {
    return self.hasTimeOfDay() ? rfc3339(evaluation, self) : iso8601(evaluation, self);
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyDate self) {
    Moment moment = self.moment(evaluation);
    Object nanos =
        Moment.simplified(
            evaluation,
            moment.fraction().times(evaluation, Moment.ratio(evaluation, Moment.NANOS, 1)));
    double reform = self.day(evaluation).reform();
    return String.format(
        Locale.ROOT,
        "#<%s: %s ((%dj,%ds,%sn),%+ds,%sj)>",
        Errors.className(evaluation, self),
        Values.display(evaluation, self),
        moment.julianDay(),
        moment.secondOfDay(),
        Values.inspect(evaluation, nanos),
        self.reading(evaluation).offset(),
        Double.isFinite(reform) ? Long.toString((long) reform) : reform > 0 ? "Inf" : "-Inf");
  }

  @Builtin({"iso8601", "xmlschema"})
  static String iso8601(Evaluation evaluation, RubyDate self) {
    return format(evaluation, self, "%F");
  }

  @Builtin("rfc3339")
  static String rfc3339(Evaluation evaluation, RubyDate self) {
    return iso8601WithTime(evaluation, self, 0);
  }

  @Builtin(
      value = {"iso8601", "xmlschema", "rfc3339"},
      on = CoreClass.DATE_TIME)
  static String iso8601WithTime(Evaluation evaluation, RubyDate self, @Nullable Integer places) {
    return format(evaluation, self, "%FT" + Strftime.clock(places) + "%:z");
  }

  @Builtin({"rfc2822", "rfc822"})
  static String rfc2822(Evaluation evaluation, RubyDate self) {
    return format(evaluation, self, "%a, %-d %b %Y %T %z");
  }

  @Builtin("httpdate")
  static String http(Evaluation evaluation, RubyDate self) {
    return format(evaluation, DateParts.withOffset(evaluation, self, null), "%a, %d %b %Y %T GMT");
  }

  @Builtin("jisx0301")
  static String japanese(Evaluation evaluation, RubyDate self) {
    Day day = self.day(evaluation);
    for (JapaneseEra era : Lists.reverse(List.of(JapaneseEra.values()))) {
      if (day.number() >= era.firstDay) {
        return String.format(
            Locale.ROOT,
            "%c%02d.%02d.%02d",
            era.name().charAt(0),
            day.year() - era.yearZero,
            day.month(),
            day.day());
      }
    }
    return iso8601(evaluation, self);
  }

  @Builtin(value = "jisx0301", on = CoreClass.DATE_TIME)
  static String japaneseWithTime(Evaluation evaluation, RubyDate self, @Nullable Integer places) {
    return japanese(evaluation, self)
        + format(evaluation, self, "T" + Strftime.clock(places) + "%:z");
  }
}
