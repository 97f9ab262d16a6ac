package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a script puts into Java's containers counts as its memory, for as long as it is there. */
class HostContainersTest extends OnBothTiers {
  private final List<Object> list = new ArrayList<>();
  private final StringBuilder builder = new StringBuilder();
  private final Context context =
      Context.of(
          new HashMap<>(
              Map.of(
                  "text", "a".repeat(120),
                  "list", list,
                  "map", new HashMap<>(),
                  "sorted", new TreeMap<>(),
                  "set", new HashSet<>(),
                  "queue", new ArrayDeque<>(),
                  "builder", builder)));

  private Inlay engine() {
    return builder().withoutDefaultLimits().memoryLimit(2 << 20).build();
  }

  /** Each would hold several times the limit, and then end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1_500_000.times { list << nil }",
        "40_000.times { list << text }",
        "1000.times { list << (+'' << 'a' * 10_000) }",
        "40_000.times { list.add(text) }",
        "50.times { list.concat(Array.new(1000) { text }) }",
        "list.concat([nil] * 40_000); 40_000.times { list[it] = text }",
        "list << 1; 21.times { list.addAll(list) }",
        "40_000.times { list.subList(list.size, list.size).add(text) }",
        "40_000.times { list.listIterator(list.size).add(text) }",
        "100_000.times { map[it] = it }",
        "100_000.times { map.put(it, it) }",
        "40_000.times { map.computeIfAbsent(it) { text } }",
        "60.times { |batch| map.putAll((1..1000).to_h { [batch * 1000 + it, text] }) }",
        "100_000.times { sorted.tailMap(0).put(it, it) }",
        "140_000.times { set << it }",
        "40_000.times { queue.offer(text) }",
        "50_000.times { builder.append(text) }",
        "builder.append('a' * 100_000); 100.times.map { builder.toString }",
        "list.addAll([1] * 10_000); 300.times.map { list.clone }",
        "list.addAll([1] * 10_000); 300.times.map { list.toArray }",
        "list.addAll([1] * 10_000); 300.times.map { list.stream.toList }",
        "300.times.map { list.clone.tap { it.ensureCapacity(10_000) } }"
      })
  void growthCounts(String script) {
    assertThatThrownBy(() -> engine().eval(script, context))
        .hasMessageContaining("inlay.limits.memory");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "40_000.times { list << text; list.pop }",
        "40_000.times { queue.offer(text); queue.poll }",
        "40_000.times { map[it % 10] = text }",
        "40_000.times { set << text }",
        "15_000.times { list.clone << text }",
        "50_000.times { builder.append(text).setLength(0) }"
      })
  void whatIsRemovedOrReplacedDoesNot(String script) {
    assertThat(engine().eval(script + "; :done", context)).isEqualTo("done");
  }

  @Test
  void growthAddsUpAcrossEvaluationsUntilTheHostTakesItOut() {
    CompiledRuby rule = engine().compile("rule.rb", "10.times { list << text }");
    for (int run = 0; run < 5000; run++) {
      rule.run(context);
      list.clear();
    }
    assertThatThrownBy(
            () -> {
              for (int run = 0; run < 5000; run++) {
                rule.run(context);
              }
            })
        .hasMessageContaining("inlay.limits.memory");
  }

  @Test
  void whatTheHostPutThereIsItsOwn() {
    for (int index = 0; index < 200_000; index++) {
      list.add("item " + index);
    }
    assertThat(engine().eval("5000.times { list << 'a' }; list.indexOf('a')", context))
        .isEqualTo(200_000L);
  }
}
