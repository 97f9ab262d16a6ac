package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.StoppedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When {@code Enumerator#next} takes a thread, and when it gives it back. */
@Timeout(60)
class GeneratorThreadsTest {
  private static final String COUNTER = "Enumerator.new { |yielder| 1.step { yielder << it } }";

  private final Set<Thread> earlier = Thread.getAllStackTraces().keySet();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1, 2].each",
        "{ a: 1 }.each_value",
        "(1..).each_slice(2)",
        "'abc'.each_char.with_index",
        "[1].cycle",
        "(1..).lazy.map { it * 2 }",
        "Enumerator.produce(1, &:succ)",
        "[1].chain([2])",
        "list.each"
      })
  void builtInSourcesTakeNoThread(String enumerator) {
    Inlay engine = Inlay.create();
    engine.eval(
        "$kept = " + enumerator + "; $kept.next",
        Context.of(new HashMap<>(Map.of("list", List.of(1, 2)))));
    assertThat(newThreads()).isEmpty();
    assertThat(engine.eval("$kept.rewind.next")).isNotNull();
  }

  @Test
  void aGeneratorSpendsTheBudgetOfWhoeverAsks() {
    Inlay engine = Inlay.builder().stepLimit(1000).build();
    engine.eval("$counter = " + COUNTER);
    for (long expected = 1; expected <= 2000; expected++) {
      assertThat(engine.eval("$counter.next")).isEqualTo(expected);
    }
  }

  @Test
  void aThreadEndsWithItsEngine() throws InterruptedException {
    Inlay.create().eval("$counter = " + COUNTER + "; $counter.next");
    collectUntilThreadsEnd();
    assertThat(newThreads()).isEmpty();
  }

  @Test
  void aThreadEndsWithItsEnumeratorAndRunsNoEnsure() throws InterruptedException {
    Inlay engine = Inlay.create();
    engine.eval(
        "def once = Enumerator.new { |yielder| begin; yielder << 1; ensure; $ensured = true; end }; once.next");
    collectUntilThreadsEnd();
    assertThat(engine.eval("$ensured")).isNull();
  }

  @Test
  void atTheCapTheLongestIdleLosesItsPlace() {
    Inlay engine = Inlay.create();
    engine.eval("$all = Array.new(300) { " + COUNTER + ".tap(&:next) }; nil");
    assertThat(engine.eval("$all.last.next")).isEqualTo(2L);
    assertThatThrownBy(() -> engine.eval("$all.first.next")).hasMessageContaining("lost its place");
  }

  @Test
  void anInterruptReachesTheGenerator() {
    Inlay engine = Inlay.builder().withoutDefaultLimits().build();
    Runnable interrupt = Thread.currentThread()::interrupt;
    Context context = Context.of(new HashMap<>(Map.of("interrupt", interrupt)));
    assertThatThrownBy(() -> engine.eval("Enumerator.new { interrupt.run; loop {} }.next", context))
        .isInstanceOf(StoppedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private void collectUntilThreadsEnd() throws InterruptedException {
    for (Thread thread : newThreads()) {
      while (thread.isAlive()) {
        System.gc();
        thread.join(500);
      }
    }
  }

  private List<Thread> newThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("inlay-enumerator") && !earlier.contains(thread))
        .toList();
  }
}
