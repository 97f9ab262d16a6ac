package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.inlay.error.InlayException;
import dev.inlay.error.SyntaxException;
import dev.inlay.policy.Jit;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Hot equals cold: the same output, errors, backtraces and step counts on the tree and in bytecode.
 */
class TiersAgreeTest {
  private static final int PROGRAMS = Integer.getInteger("inlay.test.programs", 150);

  private static String transcript(String program, UnaryOperator<InlayBuilder> tier, long steps) {
    StringWriter output = new StringWriter();
    Inlay engine = tier.apply(Inlay.builder()).stepLimit(steps).build();
    Throwable failure =
        catchThrowable(
            () ->
                engine
                    .compile("random.rb", program)
                    .run(Context.empty().withOutput(output, output)));
    if (failure != null) {
      assertThat(failure)
          .as(program)
          .isInstanceOf(InlayException.class)
          .isNotInstanceOf(SyntaxException.class);
      output.append(failure.getMessage());
      Arrays.stream(failure.getStackTrace())
          .filter(frame -> frame.getClassName().equals("ruby"))
          .forEach(frame -> output.append("\n" + frame));
    }
    return output.toString().replaceAll("0x\\p{XDigit}+", "");
  }

  /**
   * A limit that ends a program in mid-run shows the step counts up to there, by the place where it
   * stops.
   */
  @TestFactory
  Stream<DynamicTest> randomProgramsRunAlike() {
    return IntStream.range(0, PROGRAMS)
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest(
                    "seed " + seed,
                    () -> {
                      String program = new ProgramGenerator(seed).program();
                      for (long steps : new long[] {50_000, 60 + seed * 37L % 1500}) {
                        String cold = transcript(program, tier -> tier.jit(Jit.OFF), steps);
                        // Code that has run for a while is compiled with more assumptions.
                        for (int warmUp : new int[] {0, 1 + seed % 7}) {
                          assertThat(transcript(program, tier -> tier.warmUp(warmUp), steps))
                              .as("%s%nwithin %d steps, after %d runs", program, steps, warmUp)
                              .isEqualTo(cold);
                        }
                      }
                    }));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "def step(n) = n * 3; def run = (x = 1; 30_000.times { |i| x = i == 20_000 ? 2**70 : step(x) % 2**80 }; x); p run, run",
        "def run(n) = (sum = 0; i = 0; while i < n do sum += i < 9000 ? i : 0.5; i += 1 end; sum); 3.times { p run(10_000) }",
        "def inner(n) = 100 / (9000 - n); def outer = (1..9999).each { |n| [n].map { inner(it) } }; 2.times { outer rescue p $!.backtrace }",
        "def run = (x = 1; 30_000.times { |i| x = (x + i) * (i < 20_000 ? 3 : 2**62) % 1009 - -i }; x); p run, run",
        "def where(n) = n == 9000 ? caller(0) : nil; def run = 9001.times.map { where(it) }.last; p run, run"
      })
  void codeThatTurnsHotInMidRunGoesOnAlike(String program) {
    assertThat(transcript(program, tier -> tier.jit(Jit.AUTO), 10_000_000))
        .isNotEmpty()
        .isEqualTo(transcript(program, tier -> tier.jit(Jit.OFF), 10_000_000));
  }
}
