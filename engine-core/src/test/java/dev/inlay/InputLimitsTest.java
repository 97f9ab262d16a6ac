package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.SyntaxException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input of any size that people write is taken, and beyond that it is refused with the reason. */
class InputLimitsTest extends OnBothTiers {
  private Object eval(String script) {
    return builder().withoutDefaultLimits().build().eval(script);
  }

  @Test
  void aScriptMayHaveAMillionCharacters() {
    String longest = "#".repeat(999_998) + "\n1";
    assertThat(eval(longest)).isEqualTo(1L);
    assertThatThrownBy(() -> eval(longest + "1"))
        .isInstanceOf(SyntaxException.class)
        .hasMessageContaining("longer than 1000000 characters");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eval('[' * 100 + ']' * 100)",
        "eval('1' + ' + 1' * 500)",
        "Regexp.new('(' * 150 + ')' * 150)",
        "Regexp.union((1..20_000).map { \"word#{it}\" })",
        "require 'json'; JSON.parse('[' * 100 + ']' * 100)",
        "format('%1000000d', 1)",
        "require 'bigdecimal'; BigDecimal(1).div(2, 99_000)"
      })
  void largeInputIsTaken(String script) {
    assertThat(eval(script + "; :taken")).isEqualTo("taken");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      eval('1;' * 600_000)                            | longer than 1000000 characters
      eval('[' * 100_000)                             | nested too deeply
      eval('1' + ' + 1' * 3000)                       | more than 2500 operations
      eval('/(?:(?:ab?){300}){300}/;' * 1000)         | too big together
      Regexp.new('a' * 250_001)                       | over 250000 characters
      Regexp.new('(' * 201 + ')' * 201)               | parse depth limit over
      Regexp.new('(((a{100}){100}){100}){100}')       | too big
      require 'json'; JSON.parse('[' * 101)           | nesting of 101 is too deep
      format('%9999999999d', 1)                       | width too big
      require 'bigdecimal'; BigDecimal('7' * 100_001) | more than 100000 digits
      """)
  void beyondThatItIsRefused(String script, String reason) {
    assertThatThrownBy(() -> eval(script)).hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "ar-EG", "de-DE", "th-TH-u-nu-thai"})
  void theDefaultLocaleChangesNothing(String tag) {
    String script =
        """
        require "bigdecimal"; require "time"; require "json"
        ["TITLE".downcase, "title".upcase, "I".casecmp?("i"), "TITLE".match?(/\\p{ASCII}itle/i), format("%.2f %d %X %E", 1234.5, 1234, 255, 1.5),
         BigDecimal("1234.5").to_s, Time.parse("FRI, 05 APRIL 2024 UTC").strftime("%^a %^B %F %I %P"), Date.strptime("APRIL 2024", "%B %Y").to_s,
         "i".encode("us-ascii"), JSON.generate([1.5]), Time.utc(2024).inspect, "\\e\\u0001".inspect].join(" ")
        """;
    Object usual = eval(script);
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(eval(script))
          .isEqualTo(usual)
          .asString()
          .startsWith("title TITLE true true 1234.50 1234 FF");
    } finally {
      Locale.setDefault(original);
    }
  }
}
