package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.StoppedException;
import dev.inlay.policy.Jit;
import dev.inlay.policy.Limit;
import java.io.StringWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A host cancels scripts and reads what they used, and a script that re-enters its engine gains
 * nothing.
 */
class WatchTest {
  /** What a script uses to come back into its engine, or to say that it has started. */
  public static final class Host {
    private final Inlay engine;
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();

    Host(Inlay engine) {
      this.engine = engine;
    }

    public void start() {
      started.complete(true);
    }

    public Object evaluate(String source) {
      try {
        return engine.eval(source, context());
      } catch (StoppedException swallowed) {
        return "swallowed";
      }
    }

    Context context() {
      return Context.of(Map.of("host", this));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "loop {}",
        "sleep",
        "begin; loop {}; rescue Exception; retry; end",
        "Enumerator.new { loop {} }.next",
        "loop { host.evaluate('loop {}') }"
      })
  void anotherThreadCancelsAScript(String endless) {
    Inlay engine = Inlay.builder().timeLimit(Duration.ofMinutes(5)).build();
    Host host = new Host(engine);
    Map<String, Object> names = new HashMap<>(Map.of("host", host));
    Watch watch = new Watch();
    CompletableFuture<Void> cancelling = host.started.thenRunAsync(watch::cancel);

    assertThatThrownBy(
            () -> watch.run(() -> engine.eval("x = 1; host.start; " + endless, Context.of(names))))
        .isInstanceOf(StoppedException.class)
        .hasMessageContaining("cancelled");
    cancelling.join();
    assertThat(names).containsOnlyKeys("host");
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
    assertThat(engine.eval("1 + 1")).isEqualTo(2L);
  }

  @Test
  void aCancelledWatchStartsNothingEvenIfItIsHot() {
    Inlay engine = Inlay.builder().warmUp(2).build();
    engine.eval("def get_as_long = 7");
    LongSupplier seven = engine.implement(Context.empty(), LongSupplier.class).orElseThrow();
    for (int run = 0; run < 20; run++) {
      assertThat(seven.getAsLong()).isEqualTo(7);
    }
    Watch watch = new Watch();
    watch.cancel();

    assertThatThrownBy(() -> watch.run(seven::getAsLong)).isInstanceOf(StoppedException.class);
    assertThat(seven.getAsLong()).isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void theFiguresAreWhatTheLimitsCount(Jit jit) {
    String source = "print 'abc'; sleep 0.02; 1000.times.map { 'x' * 1000 }.size";
    Context context = Context.empty().withOutput(new StringWriter(), new StringWriter());
    Watch watch = new Watch();

    assertThat(watch.run(() -> Inlay.builder().jit(jit).build().eval(source, context)))
        .isEqualTo(1000L);
    assertThat(watch.outputLength()).isEqualTo(3);
    assertThat(watch.time()).isGreaterThanOrEqualTo(Duration.ofMillis(20));
    assertThat(watch.allocatedBytes()).isBetween(1_000_000L, 5_000_000L);
    assertThat(Inlay.builder().stepLimit(watch.steps()).build().eval(source, context))
        .isEqualTo(1000L);
    assertThatThrownBy(
            () -> Inlay.builder().stepLimit(watch.steps() - 1).build().eval(source, context))
        .isInstanceOf(StoppedException.class);
  }

  @Test
  void anEvaluationThatFailsIsCountedToo() {
    Watch watch = new Watch();
    Inlay engine = Inlay.builder().stepLimit(500).build();

    assertThatThrownBy(() -> watch.run(() -> engine.eval("loop {}")))
        .isInstanceOf(StoppedException.class);
    assertThat(watch.steps()).isEqualTo(501);
  }

  @ParameterizedTest
  @EnumSource(Jit.class)
  void evaluationsWithinAnEvaluationSpendItsBudget(Jit jit) {
    Inlay engine = Inlay.builder().jit(jit).stepLimit(20_000).build();
    engine.eval("def branch(n) = n == 0 || 2.times { $host.evaluate(\"branch(#{n - 1})\") }");

    assertThatThrownBy(() -> engine.eval("branch(40)", new Host(engine).context()))
        .isInstanceOfSatisfying(
            StoppedException.class,
            stopped -> assertThat(stopped.limit()).isEqualTo(Optional.of(Limit.STEPS)));
  }

  @Test
  void anotherEngineKeepsItsOwnBudget() {
    Host other = new Host(Inlay.builder().stepLimit(100).build());

    assertThat(
            Inlay.create()
                .eval(
                    "500.times {}; [host.evaluate('1'), host.evaluate('loop {}')].inspect",
                    other.context()))
        .isEqualTo("[1, \"swallowed\"]");
  }
}
