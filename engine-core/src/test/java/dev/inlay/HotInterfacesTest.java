package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.error.StoppedException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An interface keeps every rule once its calls are linked straight to compiled code. */
class HotInterfacesTest {
  private static final int RUNS = 200;

  private final Inlay engine = Inlay.builder().warmUp(10).stepLimit(10_000).build();

  public interface Results {
    int whole(Object value);

    long large(Object value);

    double real(Object value);

    float single(Object value);

    char letter(Object value);

    boolean truth(Object value);

    void nothing(Object value);

    Integer boxed(Object value);

    default String twice(int value) {
      return whole(value) + " " + whole(value);
    }
  }

  public interface Score {
    int score(int number) throws IOException;
  }

  /** Only one test implements it, so that it sees both the first few and the rest. */
  interface Crowded {
    long number();
  }

  public static final class Source {
    public int read(int number) throws IOException {
      if (number < 0) {
        throw new IOException("unreadable");
      }
      return number;
    }
  }

  private static void warmUp(Score score) throws IOException {
    for (int run = 0; run < RUNS; run++) {
      assertThat(score.score(run)).isEqualTo(run);
    }
  }

  private Score score(String script) {
    Context context =
        Context.of(new HashMap<>(Map.of("Score", Score.class, "source", new Source())));
    return engine.implement(context, engine.eval(script, context), Score.class).orElseThrow();
  }

  @Test
  void resultsAreConvertedAndChecked() {
    Object echo =
        engine.eval(
            """
            Class.new do
              %i[whole large real single letter truth nothing boxed].each do
                class_eval "def #{it}(value) = value"
              end
            end.new
            """);
    Results results = engine.implement(Context.empty(), echo, Results.class).orElseThrow();
    for (int run = 0; run < RUNS; run++) {
      assertThat(results.whole(run)).isEqualTo(run);
      assertThat(results.large(run)).isEqualTo(run);
      assertThat(results.real(run + 0.5)).isEqualTo(run + 0.5);
      assertThat(results.single(0.5)).isEqualTo(0.5f);
      assertThat(results.letter("a")).isEqualTo('a');
      assertThat(results.truth(run > 5)).isEqualTo(run > 5);
      assertThat(results.boxed(run)).isEqualTo(run);
      results.nothing(run);
    }
    assertThat(results.whole(2.0)).isEqualTo(2);
    assertThat(results.real(3)).isEqualTo(3.0);
    assertThat(results.real(-0.0)).isEqualTo(Double.valueOf(-0.0));
    assertThat(results.large(Long.MIN_VALUE)).isEqualTo(Long.MIN_VALUE);
    assertThat(results.truth(null)).isFalse();
    assertThat(results.boxed(null)).isNull();
    assertThat(results.twice(4)).isEqualTo("4 4");
    assertThat(results).hasToString("a script's " + Results.class.getName());
    assertThatThrownBy(() -> results.whole(1L << 40)).hasMessageContaining("RangeError");
    assertThatThrownBy(() -> results.real((1L << 53) + 1)).hasMessageContaining("RangeError");
    assertThatThrownBy(() -> results.large(null)).hasMessageContaining("TypeError");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Class.new { def score(n) = %s }.new",
        "Class.new { include Score; def score(n) = %s }.new",
        "->(n) { %s }"
      })
  void exceptionsLimitsAndClosingStillHold(String form) throws IOException {
    Score score = score(form.formatted("n == 999 ? loop {} : $source.read(n)"));
    warmUp(score);
    assertThatThrownBy(() -> score.score(-1)).isInstanceOf(IOException.class);
    assertThatThrownBy(() -> score.score(999)).hasMessageContaining("inlay.limits.steps");

    Watch watch = new Watch();
    assertThat(watch.run(() -> score.score(1))).isEqualTo(1);
    assertThat(watch.steps()).isPositive();

    engine.close();
    assertThatThrownBy(() -> score.score(1)).isInstanceOf(StoppedException.class);
  }

  @Test
  void aCallFromWithinAScriptSpendsThatScriptsBudget() throws IOException {
    Score score = score("Class.new { def score(n) = (50.times {}; n) }.new");
    warmUp(score);
    IntSupplier often =
        () -> {
          assertThatThrownBy(() -> warmUp(score)).isInstanceOf(StoppedException.class);
          return 0;
        };
    assertThatThrownBy(
            () -> engine.eval("often.getAsInt", Context.of(new HashMap<>(Map.of("often", often)))))
        .hasMessageContaining("inlay.limits.steps");
  }

  @Test
  void anObjectOfAJavaInterfaceFollowsItsClass() throws IOException {
    Score score = score("class Plugin; include Score; def score(n) = n; end; $it = Plugin.new");
    warmUp(score);
    engine.eval("class Plugin; def score(n) = n + 1; end");
    assertThat(score.score(1)).isEqualTo(2);
    engine.eval("def $it.score(n) = n + 2");
    assertThat(score.score(1)).isEqualTo(3);
    engine.eval("class << $it; private :score; end");
    assertThatThrownBy(() -> score.score(1)).hasMessageContaining("private method 'score'");
  }

  @Test
  void eachOfManyImplementationsAnswersForItself() {
    for (long number = 0; number < 12; number++) {
      Object subject = engine.eval("Class.new { def number = " + number + " }.new");
      Crowded crowded = engine.implement(Context.empty(), subject, Crowded.class).orElseThrow();
      for (int run = 0; run < RUNS; run++) {
        assertThat(crowded.number()).isEqualTo(number);
      }
    }
  }
}
