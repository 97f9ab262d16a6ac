package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.error.StoppedException;
import dev.inlay.policy.Limit;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every script ends, with an error that names the limit, and the engine works afterwards. */
class LimitsTest extends OnBothTiers {
  private static StoppedException stopped(Inlay engine, String source, Context context) {
    StoppedException stopped =
        catchThrowableOfType(StoppedException.class, () -> engine.eval(source, context));
    assertThat(stopped).as(source).isNotNull();
    return stopped;
  }

  private static void assertStops(Inlay engine, String source, Limit limit) {
    Map<String, Object> names = new HashMap<>();
    StoppedException stopped =
        stopped(
            engine, source, Context.of(names).withOutput(Writer.nullWriter(), Writer.nullWriter()));
    assertThat(stopped.limit()).contains(limit);
    assertThat(stopped).hasMessageContaining(limit.setting());
    assertThat(stopped.line()).isEqualTo(1);
    assertThat(names).isEmpty();
    assertThat(engine.eval("1 + 1")).isEqualTo(2L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loop {}",
        "x = 1; nil while true",
        "(1..).each {}",
        "sleep",
        "begin; loop {}; rescue Exception; retry; end",
        "begin; loop {}; ensure; loop {}; end",
        "def spin; loop {}; ensure; return 1; end; spin",
        "begin; raise; rescue; retry; end",
        "1.times { redo }",
        "(1..).sum { 0 }"
      })
  void theTimeLimitEndsAnEndlessScript(String source) {
    assertStops(builder().timeLimit(Duration.ofMillis(100)).build(), source, Limit.TIME);
  }

  @Test
  void theStepLimitIsDeterministic() {
    List<Object> reached = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      Inlay engine = builder().stepLimit(10_000).build();
      assertStops(engine, "$n = 0; loop { $n += 1 }", Limit.STEPS);
      reached.add(engine.eval("$n"));
    }
    assertThat(reached.get(0)).isEqualTo(reached.get(1)).isNotEqualTo(0L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'x' * 1_000_000_000",
        "Array.new(100_000_000)",
        "list = []; loop { list << 'x' * 100 }",
        "text = +'x'; loop { text << text }",
        "text = 'x'; loop { text = \"#{text}#{text}\" }",
        "chain = nil; loop { chain = [chain] }",
        "table = {}; 1.step { table[it] = it }"
      })
  void theMemoryLimitEndsAHoarder(String source) {
    assertStops(
        builder().memoryLimit(8 << 20).timeLimit(Duration.ofMinutes(1)).build(),
        source,
        Limit.MEMORY);
  }

  @Test
  void garbageDoesNotCount() {
    assertThat(
            builder()
                .memoryLimit(16 << 20)
                .timeLimit(Duration.ofMinutes(1))
                .build()
                .eval("20_000.times.sum { ('x' * 1000).size }"))
        .isEqualTo(20_000_000L);
  }

  @Test
  void theOutputLimitEndsAFlood() {
    assertStops(builder().outputLimit(1024).build(), "loop { puts 'line' }", Limit.OUTPUT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "def down = down; down",
        "down = -> { down.call }; down.call",
        "def method_missing(name) = other; other",
        "class Deep; def inspect = [self.class.new].inspect; end; Deep.new.inspect"
      })
  void runawayRecursionIsARescuableSystemStackError(String source) {
    Inlay engine = builder().build();
    assertThatThrownBy(() -> engine.eval(source))
        .hasMessageContaining("stack level too deep (SystemStackError)")
        .hasMessageContaining("inlay.limits.depth");
    assertThat(engine.eval("begin; " + source + "; rescue SystemStackError; :rescued; end"))
        .isEqualTo("rescued");
  }

  @Test
  void theDepthLimitCountsCalls() {
    assertThat(
            builder()
                .depthLimit(50)
                .build()
                .eval(
                    "$n = 0; def down = ($n += 1; down); begin; down; rescue SystemStackError; $n; end"))
        .isEqualTo(49L);
  }

  @Test
  void anInterruptStopsTheScriptAndKeepsTheFlag() {
    Inlay engine = builder().build();
    Thread.currentThread().interrupt();
    StoppedException stopped = stopped(engine, "loop {}", Context.empty());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.limit()).isEmpty();
  }

  public static final class Swallower {
    public String run(Runnable block) {
      return String.valueOf(catchThrowable(block::run));
    }
  }

  @Test
  void aStopThatJavaSwallowsStillEndsTheScript() {
    Inlay engine = builder().stepLimit(1000).build();
    assertThat(
            stopped(
                    engine,
                    "host.run { loop {} }; :survived",
                    Context.of(Map.of("host", new Swallower())))
                .limit())
        .contains(Limit.STEPS);
  }

  @Test
  void closingStopsWhatRunsAndWhatComesLater() {
    Inlay engine = builder().build();
    Runnable closeFromAnotherThread = () -> new Thread(engine::close).start();
    assertThat(
            stopped(
                engine, "closer.run; sleep", Context.of(Map.of("closer", closeFromAnotherThread))))
        .hasMessageContaining("the engine is closed");
    engine.close();
    assertThat(stopped(engine, "1", Context.empty()).limit()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "def spin = (nil while true); spin",
        "def spin(n) = (1..n).each { n += 1 }; spin(2**62)",
        "def spin = 9_999.times { 9_999.times { 9_999.times {} } }; spin",
        "def both(n) = n == 0 ? 0 : both(n - 1) + both(n - 1); both(99)"
      })
  void compiledCodeKeepsTheLimits(String source) {
    assertStops(builder().stepLimit(1_000_000).build(), source, Limit.STEPS);
    assertStops(Inlay.builder().timeLimit(Duration.ofMillis(200)).build(), source, Limit.TIME);
  }
}
