package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.error.StoppedException;
import dev.inlay.policy.Limit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The collections' built-ins spend the budget, and no more of it than Ruby's costs call for. */
class CollectionLimitsTest extends OnBothTiers {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1..).each_slice(3).count",
        "(1..10**15).inject(:+)",
        "[1].cycle.include?(2)",
        "(1..).lazy.grep(String).first",
        "(1..).lazy.grep(String).next",
        "Enumerator.new { loop {} }.next",
        "(1..30).to_a.permutation.count",
        "0.0.step.max",
        "a = [1]; 60.times { a = [a, a] }; a.hash",
        "a = []; 60.times { a = [a, a] }; a.flatten",
        "a = []; 60.times { a = [a, a] }; a.join",
        "a = []; 60.times { a = [a, a] }; a.inspect",
        "a = []; b = []; 60.times { a = [a, a]; b = [b, b] }; a == b"
      })
  void endlessWorkMeetsTheStepLimit(String script) {
    assertStopped(builder().stepLimit(200_000).build(), script, Limit.STEPS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Array.new(10**9)",
        "[0] * 10**9",
        "[][10**9] = 1",
        "[].fill(0, 0, 10**9)",
        "[].values_at(0..10**9)",
        "(1..10**9).to_a",
        "(1..).first(10**9)",
        "a = (1..1000).to_a; a.product(a, a)",
        "(1..).each_with_object({}) { |key, hash| hash[key] = key }",
        "a = [0] * 100_000; (1..).map { a.to_enum(:push, *a) }"
      })
  void hoardingMeetsTheMemoryLimit(String script) {
    assertStopped(
        builder().withoutDefaultLimits().memoryLimit(16 << 20).build(), script, Limit.MEMORY);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a = []; n.times { a.unshift(it).push(it) }; n.times { a.shift }; a.size",
        "a = (1..2 * n).to_a; n.times { a = a.drop(1) }; a.size",
        "a = (1..n).to_a; n.times { a.rotate! }; a.last",
        "a = (1..n).to_a; n.times { a.dup }; a.last",
        "h = (1..2 * n).to_h { [it, it] }; n.times { h.delete(h.first[0]) }; h.size",
        "e = (1..).each_cons(2); (n - 1).times { e.next }; e.next.first"
      })
  void workAtTheEndsIsLinear(String script) {
    long count = 50_000;
    assertThat(builder().stepLimit(100 * count).build().eval("n = " + count + "; " + script))
        .isEqualTo(count);
  }

  private static void assertStopped(Inlay engine, String script, Limit limit) {
    assertThat(catchThrowableOfType(StoppedException.class, () -> engine.eval(script)).limit())
        .contains(limit);
  }
}
