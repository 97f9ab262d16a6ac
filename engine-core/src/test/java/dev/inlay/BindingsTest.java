package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.InlayException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the host's names reach a script, and what goes back. */
class BindingsTest {
  private final Inlay engine = Inlay.create();
  private final Map<String, Object> names = new HashMap<>();

  private Object eval(String source) {
    return engine.eval(source, Context.of(names));
  }

  @Test
  void aBindingIsALocalAtTopLevelAndAGlobalAnywhere() {
    names.put("rate", 2);
    names.put("Limit", 3);
    names.put("nothing", null);
    assertThat(
            eval(
                "def inner = [$rate, Limit, defined?(rate)]; [rate, [1].map { rate }, eval('rate'), defined?(rate), nothing, inner]"))
        .isEqualTo(
            Arrays.asList(
                2L, List.of(2L), 2L, "local-variable", null, Arrays.asList(2L, 3L, null)));
  }

  @Test
  void aScriptsOwnConstantHidesABinding() {
    names.put("Limit", 3);
    assertThat(eval("Limit = 4; Limit")).isEqualTo(4L);
  }

  @Test
  void assigningABoundNameInABlockChangesIt() {
    names.put("total", 10);
    eval("[1, 2].each { total += it; scratch = it }; [5].each { |total| total += 1 }");
    assertThat(names).containsOnly(Map.entry("total", 13L));
  }

  @Test
  void onlyAssignedLocalsAreWrittenBack() {
    names.put("kept", 1);
    eval("sum = kept + 1; never = 1 if false; $kept = 5; $other = 1");
    assertThat(names).containsOnly(Map.entry("kept", 1), Map.entry("sum", 2L));
  }

  @Test
  void aScriptThatFailsWritesNothing() {
    assertThatThrownBy(() -> eval("x = 1; raise 'no'")).isInstanceOf(InlayException.class);
    assertThat(names).isEmpty();
  }

  @Test
  void lineByLineEvaluationIsOneProgram() {
    eval(
        "symbol = :a; text = +'b'; same = text; list = [symbol]; object = Object.new; add = ->(n) { n + 1 }");
    eval("text << 'c'; list << object");
    assertThat(eval("[symbol.class.name, same, list.last.equal?(object), add.(1)]"))
        .isEqualTo(List.of("Symbol", "bc", true, 2L));
    assertThat(names).containsEntry("symbol", "a");
  }

  @Test
  void aBlockKeepsTheBindingsThatItWasMadeWith() {
    names.put("rate", 1);
    eval("$later = -> { rate }");
    names.put("rate", 2);
    assertThat(eval("$later.call")).isEqualTo(1L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "total -1 | write total - ... with a space on both sides",
        "total [0] | write total[...] without the space"
      })
  void aBindingThatReadsAsACallIsExplained(String source, String remedy) {
    names.put("total", 1);
    assertThatThrownBy(() -> eval(source)).hasMessageContaining(remedy);
  }

  @Test
  void enginesShareNothing() {
    engine.eval(
        "class Integer; def +(other) = 0; end; class String; def shout = 1; end; $global = LIMIT = 1");
    assertThat(engine.eval("1 + 1")).isEqualTo(0L);
    assertThat(Inlay.create().eval("[1 + 1, ''.respond_to?(:shout), $global, defined?(LIMIT)]"))
        .isEqualTo(Arrays.asList(2L, false, null, null));
  }

  @Test
  void threadsShareACompiledScriptButNotTheirBindings() {
    CompiledRuby script =
        engine.compile(
            "rule.rb",
            "class Doubler; def of(n) = n * 2; end; \"#{n}\" =~ /\\d+/; Doubler.new.of($~[0].to_i)");
    assertThat(
            IntStream.range(0, 2000)
                .parallel()
                .allMatch(n -> Long.valueOf(2L * n).equals(script.run(Context.of(Map.of("n", n))))))
        .isTrue();
  }

  @Test
  void theSameTextEvaluatedAgainIsANewSource() {
    String source = "private class Counter; @runs = (@runs || 0) + 1; end";
    assertThat(List.of(eval(source), eval(source), eval(source))).containsOnly(1L);
  }
}
