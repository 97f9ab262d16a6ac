package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The host's times and decimals become Ruby's, keep Java's methods, and go back unchanged. */
@SuppressWarnings("JavaUtilDate")
class HostValuesTest extends OnBothTiers {
  private static final Instant MOMENT = Instant.parse("2026-03-01T12:00:00.123456789Z");

  private final TimeZone usual = TimeZone.getDefault();
  private final Map<String, Object> names = new HashMap<>();

  public static class Desk {
    public @Nullable Object kept;

    public String stamp(Timestamp at) {
      return at.toInstant().toString();
    }

    public String day(java.sql.Date day) {
      return day.toString();
    }

    public String local(LocalDateTime at) {
      return at.toString();
    }

    public float narrow(float number) {
      return number;
    }

    public void take(LocalDateTime value) {
      kept = value;
    }

    public void take(OffsetDateTime value) {
      kept = value;
    }

    public void take(ZonedDateTime value) {
      kept = value;
    }

    public void take(Instant value) {
      kept = value;
    }

    public void take(LocalDate value) {
      kept = value;
    }

    public void take(Date value) {
      kept = value;
    }

    public void take(BigDecimal value) {
      kept = value;
    }

    public void postpone(Date value) {
      value.setTime(0);
    }
  }

  @BeforeEach
  void bind() {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    names.put("desk", new Desk());
    names.put("stamp", Timestamp.from(MOMENT));
    names.put("sql_date", java.sql.Date.valueOf("2026-03-01"));
    names.put("sql_time", java.sql.Time.valueOf("12:30:00"));
    names.put("instant", MOMENT);
    names.put("day", LocalDate.of(2026, 3, 1));
    names.put("in_gap", LocalDateTime.parse("2026-03-29T02:30"));
    names.put("grace", Duration.ofMinutes(90).plusNanos(1));
    names.put("price", new BigDecimal("19.90"));
    names.put("vast", new BigDecimal("1e2000000000"));
  }

  @AfterEach
  void restoreTheZone() {
    TimeZone.setDefault(usual);
  }

  private Object eval(String script) {
    return builder()
        .build()
        .eval("require 'date'; require 'bigdecimal'; " + script, Context.of(names));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [stamp.class, stamp.year, stamp.hour, stamp.nsec] | [Time, 2026, 13, 123456789]
          [sql_date.class, sql_date + 1 == Date.new(2026, 3, 2)] | [Date, true]
          [sql_time.class, sql_time.to_local_time.minute] | [java.sql.Time, 30]
          desk.stamp(Time.at(1, 5, :nsec)) | "1970-01-01T00:00:01.000000005Z"
          desk.stamp(Time.at(-1, 5, :nsec)) | "1969-12-31T23:59:59.000000005Z"
          desk.day(Date.new(2026, 3, 1)) | "2026-03-01"
          desk.day(Time.utc(2026, 3, 1)) | "2026-03-01"
          [stamp.get_time, stamp.getNanos, stamp.to_instant.utc?] | [1772366400123, 123456789, true]
          [sql_date.to_local_date.to_s, stamp.after(sql_date)] | ["2026-03-01", true]
          Time.utc(2026) + grace | 2026-01-01 01:30:00.000000001 UTC
          Time.utc(2026) - grace | 2025-12-31 22:29:59.999999999 UTC
          [DateTime.new(2026) + grace, DateTime.new(2026) - grace].map(&:hour) | [1, 22]
          [day.plus_days(1).to_s, day.is_before(day + 1), day.day_of_week == :sunday] | ["2026-03-02", true, true]
          [day.month, day.get_month.to_s] | [3, "MARCH"]
          [(day + 1).length_of_month, (instant + 1).to_epoch_milli, (stamp + 1).get_nanos] | [31, 1772366401123, 123456789]
          in_gap.plus_days(1).to_string | "2026-03-30T02:30"
          in_gap.is_before(Time.utc(2027)) | true
          [instant.dup.localtime('+09:00').get_epoch_second, instant.getlocal.nano] | [1772366400, 123456789]
          [day.respond_to?(:plus_days), day.respond_to?(:plus_dogs), day.method(:plus_days).call(1).day] | [true, false, 2]
          [stamp.respond_to?(:set_time), stamp.respond_to?(:time=), day.respond_to?(:get_class)] | [false, false, false]
          [Time.now.respond_to?(:plus_days), Date.today.respond_to?(:plus_days)] | [false, false]
          class Object; def method_missing(name, *) = name; end; [day.nothing, day.plus_days(1).day] | [:nothing, 2]
          [price.set_scale(1, :half_up).to_plain_string, (price * 2).set_scale(3).to_plain_string] | ["19.9", "39.800"]
          [price.multiply(1_000_000).to_i, price.scale, price.respond_to?(:signum)] | [19900000, 1, true]
          BigDecimal('NaN').respond_to?(:signum) | false
          desk.local(in_gap) | "2026-03-29T02:30"
          desk.local(in_gap.dup) | "2026-03-29T02:30"
          desk.local(in_gap.utc) | "2026-03-29T01:30"
          desk.local(Time.new(2026, 1, 1, 0, 0, 0, '+23:00')) | "2026-01-01T00:00"
          time = stamp; desk.postpone(time); desk.stamp(time) | "2026-03-01T12:00:00.123456789Z"
          """)
  void aScriptSees(String script, String shown) {
    assertThat(eval("begin; " + script + "; end.inspect")).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          stamp.set_time(0) | would change the host's date
          stamp.nanos = 0 | would change the host's date
          sql_date.setYear(1) | would change the host's date
          Time.now.plus_days(1) | undefined method 'plus_days' for an instance of Time
          day.plus_dogs | undefined method 'plus_dogs' for an instance of Date
          class Time; private :year; end; stamp.year | private method 'year'
          class Time; undef year; end; stamp.year | undefined method 'year'
          day + grace | expected numeric
          desk.day(Time.utc(2026, 3, 1, 12)) | does not fit Java's java.sql.Date (RangeError)
          desk.day(Date.new(-5, 3, 1)) | does not fit Java's java.sql.Date (RangeError)
          desk.stamp(Time.utc(999_999_999)) | does not fit Java's Timestamp (RangeError)
          desk.narrow(1e-60) | does not fit Java's float
          vast | cannot have the scale -2000000000
          price.scale = 3 | undefined method 'scale='
          price.set_scale(0) | Rounding necessary
          price.set_scale(1_000_000_000) | limited to 10000 digits
          price.pow(99_999_999) | limited to 10000 digits
          price.divide(3, 1e9, :up) | limited to 10000 digits
          price.subtract(BigDecimal('1e999999999')) | limited to 10000 digits
          BigDecimal('1e999999999').to_plain_string | limited to 10000 digits
          """)
  void aScriptIsRefused(String script, String message) {
    assertThatThrownBy(() -> eval(script)).hasMessageContaining(message);
    assertThat(names).containsEntry("stamp", Timestamp.from(MOMENT));
  }

  static List<Object> values() {
    return List.of(
        LocalDateTime.parse("2026-03-29T02:30"),
        ZonedDateTime.parse("2026-10-25T02:30+01:00[Europe/Berlin]"),
        OffsetDateTime.parse("2026-03-01T10:00+02:00"),
        MOMENT,
        LocalDate.of(1500, 1, 1),
        Timestamp.from(MOMENT),
        new Timestamp(5) {},
        new Date(5),
        new Date(5) {},
        new java.sql.Date(5),
        new BigDecimal("1.500"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void aValueThatPassesThroughIsTheSameObject(Object value) {
    Desk desk = (Desk) names.get("desk");
    List<Object> list = new ArrayList<>();
    names.putAll(Map.of("value", value, "list", list));
    assertThat(eval("list << value; copy = value; desk.kept = value; value")).isSameAs(value);
    assertThat(List.of(list.get(0), names.get("copy"), desk.kept))
        .allSatisfy(each -> assertThat(each).isSameAs(value));
    desk.kept = null;
    assertThat(eval("desk.take(value); value.is_a?(Comparable) && !value.class.name.include?('.')"))
        .isEqualTo(true);
    assertThat(desk.kept).isSameAs(value);
  }

  @Test
  void aTimeThatHasChangedItsZoneIsNoLongerTheHosts() {
    assertThat(eval("instant.localtime('+09:00')"))
        .isEqualTo(OffsetDateTime.parse("2026-03-01T21:00:00.123456789+09:00"));
  }
}
