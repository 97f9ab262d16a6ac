package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.testing.SerializableTester;
import dev.inlay.error.StoppedException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Views can be read after {@code close()}, and script code stays stopped. */
class ClosedEngineViewsTest extends OnBothTiers {
  private final List<Object> calls = new ArrayList<>();

  private Object afterClose(String script) {
    try (Inlay engine = builder().stepLimit(1_000_000).build()) {
      return engine.eval(script, Context.of(Map.of("calls", calls)));
    }
  }

  @Test
  void nestedViewsAreReadComparedPrintedAndSerialised() {
    Object result =
        afterClose("require 'date'; {lines: [{tags: Set[:a], [1] => Date.new(2026)}] * 2000}");
    Object line = Map.of("tags", Set.of("a"), List.of(1L), LocalDate.of(2026, 1, 1));
    Object expected = Map.of("lines", Collections.nCopies(2000, line));
    assertThat(result).isEqualTo(expected).hasSameHashCodeAs(expected);
    assertThat(expected).isEqualTo(result).isEqualTo(SerializableTester.reserialize(result));
    assertThat(result.toString()).startsWith("{lines=[{tags=[a], [1]=2026-01-01}, ");
  }

  @Test
  void aViewCannotBeChanged() {
    List<?> list = (List<?>) afterClose("[1]");
    assertThatThrownBy(list::clear)
        .isInstanceOf(StoppedException.class)
        .hasMessage("the engine is closed");
    assertThat(list).hasSize(1);
  }

  @Test
  void noScriptCodeRuns() {
    Map<?, ?> map =
        (Map<?, ?>)
            afterClose(
                """
                class Key
                  def hash = ($calls << :hash; 1)
                  def to_s = ($calls << :to_s; 'key')
                end
                key = Key.new
                {key => 1}.tap { |table| 100.times { table[key]; key.to_s } }
                """);
    calls.clear();
    Object key = map.keySet().iterator().next();
    assertThat(map.toString()).startsWith("{#<Key:");
    assertThatThrownBy(() -> map.get(key))
        .isInstanceOf(StoppedException.class)
        .hasMessageContaining("the engine is closed");
    assertThat(calls).isEmpty();
  }

  @Test
  void readingStillHasLimits() {
    Object endless = afterClose("list = [1]; 60.times { list = [list, list] }; list");
    assertThatThrownBy(endless::hashCode)
        .isInstanceOf(StoppedException.class)
        .hasMessageContaining("limit exceeded");
  }
}
