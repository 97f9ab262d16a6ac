package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the script tests cannot show: zones, the host's values, and agreement with the JDK. */
class MoneyAndDatesTest {
  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  private static Object eval(String script, Object value) {
    return Inlay.create().eval(script, Context.of(Map.of("value", value)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time.local(2024, 7, 1) | 2024-07-01 00:00:00 -0400 EDT",
        "Time.local(2024, 3, 9, 12) + 86_400 | 2024-03-10 13:00:00 -0400 EDT",
        "Time.local(2024, 3, 10, 2, 30) | 2024-03-10 03:30:00 -0400 EDT",
        "Time.new(2024, 11, 3, 1, 30) | 2024-11-03 01:30:00 -0500 EST",
        "Time.local(0, 30, 1, 3, 11, 2024, nil, nil, true, nil) | 2024-11-03 01:30:00 -0400 EDT",
        "Time.parse('2024-07-01 10:00 -0400') | 2024-07-01 10:00:00 -0400 EDT",
        "Date.new(2024, 1, 1).to_time | 2024-01-01 00:00:00 -0500 EST",
        "Time.local(999_999_999, 12, 31) | 999999999-12-31 00:00:00 -0500 EST"
      })
  void localTimeIsInTheZoneOfTheJvm(String time, String shown) {
    TimeZone usual = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(NEW_YORK));
    try {
      assertThat(Inlay.create().eval("require 'time'; (" + time + ").strftime('%F %T %z %Z')"))
          .isEqualTo(shown);
    } finally {
      TimeZone.setDefault(usual);
    }
  }

  @Test
  void aHostTimeKeepsTheRulesOfItsRegion() {
    ZonedDateTime beforeSummer = ZonedDateTime.of(2024, 3, 9, 12, 0, 0, 5, NEW_YORK);
    assertThat(eval("value + 86_400", beforeSummer))
        .isEqualTo(beforeSummer.plusHours(24).toOffsetDateTime());
  }

  @Test
  void aDateTimeReachesTheHostWithItsTimeOfDay() {
    assertThat(Inlay.create().eval("require 'date'; DateTime.new(2024, 3, 5, 14, 30, 0, '+09:00')"))
        .isEqualTo(OffsetDateTime.parse("2024-03-05T14:30+09:00"));
  }

  @Test
  void everyHostDateHasTheSamePartsInAScript() {
    List<LocalDate> dates = new ArrayList<>(List.of(LocalDate.MIN, LocalDate.MAX));
    new SplittableRandom(1)
        .longs(2000, -2_000_000, 2_000_000)
        .mapToObj(LocalDate::ofEpochDay)
        .forEach(dates::add);
    CompiledRuby parts =
        Inlay.create()
            .compile(
                "parts",
                "[value.year, value.month, value.day, value.cwday, value.leap?, value.class.new(value.year, value.month, value.day, value.start)]");
    for (LocalDate date : dates) {
      assertThat(parts.run(Context.of(Map.of("value", date))))
          .isEqualTo(
              List.of(
                  (long) date.getYear(),
                  (long) date.getMonthValue(),
                  (long) date.getDayOfMonth(),
                  (long) date.getDayOfWeek().getValue(),
                  Year.isLeap(date.getYear()),
                  date));
    }
  }

  @Test
  void moneyKeepsItsScaleWithoutARequire() {
    BigDecimal price = new BigDecimal("19.90");
    assertThat(eval("value", price)).isEqualTo(price);
    assertThat(eval("value * 10", price)).isEqualTo(new BigDecimal("199.00"));
    assertThat(eval("(value / 3).round(2)", price)).isEqualTo(new BigDecimal("6.63"));
  }

  @Test
  void theRoundingModeBelongsToItsEngine() {
    Inlay bank = Inlay.create();
    bank.eval("require 'bigdecimal'; BigDecimal.mode(BigDecimal::ROUND_MODE, :banker)");
    assertThat(bank.eval("BigDecimal('2.5').round")).isEqualTo(2L);
    assertThat(eval("value.round", new BigDecimal("2.5"))).isEqualTo(3L);
  }

  @Test
  void aFloatPrintsAsTheShortestTextThatReadsBack() {
    CompiledRuby print = Inlay.create().compile("print", "value.to_s");
    new SplittableRandom(2)
        .longs(5000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(
            value -> {
              BigDecimal shown =
                  new BigDecimal((String) print.run(Context.of(Map.of("value", value))))
                      .stripTrailingZeros();
              assertThat(shown.doubleValue()).isEqualTo(value);
              assertThat(shown.round(new MathContext(shown.precision() - 1)).doubleValue())
                  .isNotEqualTo(value);
            });
  }
}
