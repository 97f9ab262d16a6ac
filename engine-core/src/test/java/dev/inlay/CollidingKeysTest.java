package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keys that share one of Java's hash codes cost a Hash no more than others. */
class CollidingKeysTest extends OnBothTiers {
  private static final String TEXTS = "%w[Aa BB].repeated_permutation(13).map(&:join)";
  private static final String NUMBERS = "Array.new(8192) { it << 32 | it }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        TEXTS,
        TEXTS + ".map { Class.new(String).new(it) }",
        TEXTS + ".map { [it] }",
        TEXTS + ".map { { it => 1 } }",
        TEXTS + ".map { Wrapper.new(it) }",
        TEXTS + ".map { Record.new(it) }",
        TEXTS + ".map { Set[it] }",
        TEXTS + ".map { Regexp.new(it) }",
        NUMBERS + ".map { [it] }",
        NUMBERS + ".map { it..it }",
        NUMBERS + ".map { Wrapper.new(it) }",
        NUMBERS + ".map { Rational(it) }",
        NUMBERS + ".map { Time.at(it) }",
        NUMBERS + ".map { BigDecimal(it) }",
        "Array.new(8192) { ((1 << 20) - it << 64) + (31 * it << 32) }"
      })
  void fillingAHashTakesLinearSteps(String keys) {
    Inlay engine = builder().withoutDefaultLimits().stepLimit(3_000_000).build();
    engine.eval(
        """
        require "bigdecimal"
        Record = Struct.new(:key)
        class Wrapper < Record
          def hash = key.hash
        end
        """);
    assertThat(engine.eval(keys + ".to_h { [it, 1] }.size")).isEqualTo(8192L);
  }
}
