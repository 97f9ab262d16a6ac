package dev.inlay;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Work on huge numbers is charged before it is done, and what cannot be done is a script's error.
 */
class NumberLimitsTest extends OnBothTiers {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3**50_000_000",
        "x = 3; loop { x *= x }",
        "(1 << 20_000_000).to_s",
        "(1 << 20_000_000).digits",
        "Integer.sqrt(1 << 40_000_000)",
        "((1 << 40_000_000) - 1) / ((1 << 20_000_000) + 3)",
        "3.pow(1 << 100_000, (1 << 100_000) + 1)",
        "Rational('1e50000000')",
        "1r.round(50_000_000)",
        "Random.bytes(50_000_000)",
        "require 'bigdecimal'; 5.times { BigDecimal('1').div(3, 90_000) }",
        "require 'bigdecimal'; BigMath.log(BigDecimal('3'), 40_000)",
        "require 'date'; Date.today.step(Date.today + 1, 0) {}"
      })
  void theStepLimitStopsIt(String script) {
    Inlay inlay = builder().withoutDefaultLimits().stepLimit(1_000_000).build();
    assertThatThrownBy(() -> inlay.eval(script)).hasMessageContaining("inlay.limits.steps");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 << 2_000_000_000", "Time.now.strftime('%1000000000N')"})
  void theMemoryLimitRefusesIt(String script) {
    Inlay inlay = builder().memoryLimit(16 << 20).build();
    assertThatThrownBy(() -> inlay.eval(script)).hasMessageContaining("inlay.limits.memory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1 << 2**40 | shift width too big",
        "(-8)**0.5 | Complex is left out",
        "require 'bigdecimal'; BigDecimal('1e999999999') + 1 | more than 100000 digits",
        "Time.at(10**30) | year out of range",
        "require 'date'; Date.today >> 10**30 | year out of range",
        "require 'date'; Date.strptime('9' * 30, '%Q') | year out of range"
      })
  void itIsBeyondWhatCanBeHeld(String script, String complaint) {
    assertThatThrownBy(() -> builder().build().eval(script)).hasMessageContaining(complaint);
  }
}
