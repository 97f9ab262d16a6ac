package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The memory limit counts whatever a script holds, once, and not its garbage. */
class HeldMemoryTest extends OnBothTiers {
  private Inlay engine() {
    return builder().withoutDefaultLimits().memoryLimit(8 << 20).build();
  }

  /** Each would hold several times the limit, and then end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "400.times.map { (text + it.to_s).to_sym.to_s }",
        "400.times.map { (text + it.to_s).match(/a/) }",
        "Class.new { 400.times { attr_reader(text + it.to_s) } }",
        "400.times.map { eval('proc {}', nil, text + it.to_s) }",
        "type = Class.new { attr_reader(*names) }; 300.times.map { type.dup }",
        "type = Module.new { names.each { const_set(it, 1) } }; 600.times.map { type.dup }",
        "type = Class.new { attr_reader(*names) }; 300.times.map { Class.new(type) { private(*names) } }",
        "300.times.map { object = Class.new.new; names.each { object.respond_to?(it) }; object }",
        "eval \"def scope; #{names.map { \"a#{it} = 1;\" }.join} binding; end\"; 8000.times.map { scope }",
        "partial = proc {}.curry(10**6); 3000.times.map { partial.call(*names) }",
        "list = [1] * 100_000; sorter = ->(n) { list.sort { n > 0 ? (return sorter.(n - 1)) : 0 } }; sorter.(40)",
        "inner = ->(n) { n == 0 ? return : \"#{text}#{inner.(n - 1)}\" && '' }; inner.(150)",
        "Array.new(600_000) { it + 0.5 }",
        "list = [nil] * 600_000; list.each_index { list[it] = it << 20 }",
        "Array.new(18_000) { Array.new(30) { rand } }",
        "warn [text] * 400",
        "RuntimeError.new.tap { it.set_backtrace([text] * 400) }.full_message"
      })
  void whatIsHeldIndirectlyCounts(String script) {
    assertThatThrownBy(
            () ->
                engine()
                    .eval(
                        "text = 'a' * 100_000; names = Array.new(1000) { :\"A#{it}\" }; " + script))
        .hasMessageContaining("inlay.limits.memory");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text = 'a' * 100_000; 1000.times { text.dup }",
        "text = 'a' * 100_000; 1000.times.map { text.dup }",
        "texts = Array.new(1000) { 'a' * 500 }; 12.times { texts.each(&:dup) }",
        "text = 'a' * 100_000; 45.times { (text + it.to_s).to_sym }",
        "text = 'a' * 100_000; 45.times { -(text + it.to_s) }",
        "list = Array.new(500_000, 0.5); list.each { it }",
        "list = Array.new(150_000) { rand }; copy = list.map { it }; copy.each { it }",
        "number = 1 << 1_000_000; 500.times { number + 0 }"
      })
  void whatIsSharedOrDroppedDoesNotAddUp(String script) {
    assertThat(engine().eval(script + "; :done")).isEqualTo("done");
  }

  @Test
  void holdingsAddUpAcrossEvaluationsUntilTheyAreDropped() {
    Inlay engine = engine();
    engine.eval("$first = 'a' * 3_000_000; nil");
    assertThatThrownBy(() -> engine.eval("$second = 'b' * 3_000_000; nil"))
        .hasMessageContaining("inlay.limits.memory");
    assertThat(engine.eval("$first = nil; ('b' * 3_000_000).size")).isEqualTo(3_000_000L);
  }

  /** The earlier scripts fill the caches, and the last needs most of the limit. */
  @ParameterizedTest
  @ValueSource(strings = {"%d + 1", "Regexp.new('%d' + '[a-z]x' * 20).match?('a')"})
  void whatTheEngineKeepsForSpeedGivesWay(String earlier) {
    Inlay engine = builder().memoryLimit(1 << 20).build();
    for (int number = 0; number < 300; number++) {
      engine.eval(earlier.formatted(number));
    }
    assertThat(engine.eval("('a' * 380_000).size")).isEqualTo(380_000L);
  }
}
