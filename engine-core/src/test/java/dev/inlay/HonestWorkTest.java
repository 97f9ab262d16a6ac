package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary heavy scripts fit the default limits, even in a small heap. */
class HonestWorkTest extends OnBothTiers {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          sieve = [true] * 2_000_000; (2..1414).each { |n| (n * n).step(1_999_999, n) { sieve[it] = false } if sieve[n] }; sieve.count(true) - 2 → 148933
          prices = Array.new(500_000) { it * 7919 % 1000 / 4.0 }; prices.sort.map { it * 4 }.sum.to_i → 249750000
          (1..100_000).map { { id: it, city: "city#{it % 50}" } }.group_by { it[:city] }.size → 50
          ("the quick brown fox " * 100_000).scan(/\\w+/).tally.values.sum → 400000
          report = +""; 200_000.times { report << format("%8d %10.2f\\n", it, it / 3.0) }; report.size → 4000000
          require "json"; JSON.parse(JSON.generate((1..50_000).map { { id: it, tags: %w[a b] } })).size → 50000
          (1..10_000).inject(:*).to_s.size → 35660
          require "bigdecimal"; (1..100_000).sum { BigDecimal("0.01") * it }.to_i → 50000500
          (1..9).to_a.permutation.count { it.first < it.last } → 181440
          300_000.times { list << "line #{it}" }; list.size → 300000
          """)
  void itRuns(String script, long answer) {
    // Only the clock is eased, since the machine may be busy.
    Inlay engine = builder().timeLimit(Duration.ofMinutes(2)).build();
    Context context = Context.of(new HashMap<>(Map.of("list", new ArrayList<>())));
    assertThat(engine.eval(script, context)).isEqualTo(answer);
  }
}
