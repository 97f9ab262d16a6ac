package dev.inlay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.common.io.Resources;
import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With 300 ms and the default memory limit, every script is stopped soon and cleanly. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunawayScriptsTest extends OnBothTiers {
  private final StringBuilder builder = new StringBuilder();
  private final Map<String, Object> names =
      new HashMap<>(
          Map.of(
              "list", new ArrayList<>(),
              "map", new HashMap<>(),
              "builder", builder,
              "swallower", new Swallower()));
  private final Context context =
      Context.of(names).withOutput(Writer.nullWriter(), Writer.nullWriter());
  private Inlay engine;

  public static final class Swallower {
    public String accept(Runnable block) {
      return String.valueOf(catchThrowable(block::run));
    }
  }

  @BeforeEach
  void makeEngine() {
    engine = builder().timeLimit(Duration.ofMillis(300)).build();
  }

  static Stream<String> scripts() throws IOException {
    return Resources.readLines(
            Resources.getResource(RunawayScriptsTest.class, "runaway_scripts.txt"), UTF_8)
        .stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"));
  }

  /** Time on the processor, which other work on the machine does not stretch. */
  private static Duration threadTime() {
    return Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void aLimitEndsItWithinASecond(String script) {
    CompiledRuby compiled =
        engine.compile(
            "rule.rb",
            "def shared(seed) = 60.times.inject(seed) { |inner, _| yield inner }; written = 1; "
                + script);
    Duration start = threadTime();
    StoppedException stopped =
        catchThrowableOfType(StoppedException.class, () -> compiled.run(context));

    assertThat(threadTime().minus(start)).isLessThan(Duration.ofSeconds(1));
    assertThat(stopped)
        .hasMessageStartingWith("rule.rb:1:")
        .hasMessageContaining(stopped.limit().orElseThrow().setting())
        .hasMessageNotContaining("the JVM could not allocate");
    assertThat(names).doesNotContainKey("written");
    assertThat(engine.eval("1 + 1")).isEqualTo(2L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Object.new.tap { def it.to_s = loop {} }",
        "[Object.new.tap { def it.to_s = loop {} }]"
      })
  void anObjectThatTheHostUsesLaterHasABudget(String script) {
    Object kept = engine.eval(script);
    assertThatThrownBy(kept::toString).isInstanceOf(StoppedException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[inner, inner]", "{ left: inner, right: inner }"})
  void aResultThatSharesItsPartsCannotHangTheHost(String level) {
    Object result = engine.eval("60.times.inject(1) { |inner, _| " + level + " }");
    assertThatThrownBy(result::toString).isInstanceOf(StoppedException.class);
    assertThatThrownBy(result::hashCode).isInstanceOf(StoppedException.class);
    assertThatThrownBy(
            () -> new ObjectOutputStream(OutputStream.nullOutputStream()).writeObject(result))
        .isInstanceOf(StoppedException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list << 1; def down(list) = list.forEach { down(list) }; down(list)",
        "30_000.times.inject(list) { |inner, _| list.clone << inner }.hashCode",
        "(list << [].tap { it << it }).toString"
      })
  void recursionThroughJavaIsAScriptError(String script) {
    assertThatThrownBy(() -> builder().build().eval(script, context))
        .isInstanceOf(InlayException.class)
        .hasMessageContaining("SystemStackError");
  }

  @Test
  void aStopInAGeneratorThatHasNoFrameYetNamesTheLineThatAsked() {
    assertThatThrownBy(
            () -> builder().stepLimit(1000).build().eval("\n(1..).lazy.select(&:nil?).next"))
        .hasMessageStartingWith("<script>:2:");
  }

  @Test
  void aFullEngineRunsWhatAllocatesNothingAndSoCanBeEmptied() {
    Inlay full = builder().memoryLimit(1 << 20).build();
    assertThatThrownBy(() -> full.eval("$kept = nil; loop { $kept = [$kept] }"))
        .hasMessageContaining("inlay.limits.memory");
    for (long number = 0; number < 50; number++) {
      assertThat(full.eval(number + " + 1")).isEqualTo(number + 1);
    }
    full.eval("$kept = nil");
    assertThat(full.eval("Array.new(10_000) { [] }.size")).isEqualTo(10_000L);
  }

  @Test
  void aBlockThatTheHostCallsLaterHasABudgetEachTime() {
    Runnable block =
        engine.implement(context, engine.eval("-> { loop {} }"), Runnable.class).orElseThrow();
    for (int call = 0; call < 2; call++) {
      assertThatThrownBy(block::run).hasMessageContaining("inlay.limits.time");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "begin; interrupt.run; loop {}; rescue Exception; retry; end",
        "begin; interrupt.run; sleep; ensure; list << 1; end",
        "swallower.accept(-> { interrupt.run; loop {} }); list << 1"
      })
  void anInterruptIsFinal(String script) {
    names.put("interrupt", (Runnable) () -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> builder().build().eval(script, context))
        .hasMessageContaining("thread was interrupted");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(names.get("list")).isEqualTo(List.of());
  }
}
