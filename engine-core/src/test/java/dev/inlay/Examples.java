package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.error.InlayException;
import dev.inlay.policy.Jit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs a table with a {@code script #=> outcome} on each line, on both tiers. An outcome is the
 * result's {@code inspect}, or {@code raises} and a class. In it, {@code …} stands for any text.
 */
final class Examples {
  static final List<Jit> TIERS = List.of(Jit.OFF, Jit.EAGER);

  private Examples() {}

  /** The binding {@code self}, if there is one, is the receiver. */
  static Stream<DynamicTest> of(
      InlayBuilder builder, Supplier<Map<String, Object>> bindings, String table) {
    return table
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> DynamicTest.dynamicTest(line, () -> check(builder, bindings, line)));
  }

  private static void check(
      InlayBuilder builder, Supplier<Map<String, Object>> bindings, String line) {
    String[] parts = line.split(" +#=> ", 2);
    String expected = "(?s)\\Q" + parts[1].replace("…", "\\E.*\\Q") + "\\E";
    for (Jit jit : TIERS) {
      try (Inlay engine = builder.jit(jit).build()) {
        CompiledRuby script = engine.compile("example.rb", "(" + parts[0] + ").inspect");
        // The second run meets the call sites that the first has filled.
        for (int run = 0; run < 2; run++) {
          String outcome = outcomeOf(script, contextOf(bindings.get()));
          assertThat(outcome.matches(expected) || outcome.matches(expected + ": .*"))
              .withFailMessage("gave %s (jit %s, run %d)", outcome, jit, run)
              .isTrue();
        }
      }
    }
  }

  static Context contextOf(Map<String, Object> bindings) {
    Map<String, Object> names = new HashMap<>(bindings);
    Object receiver = names.remove("self");
    return receiver == null ? Context.of(names) : Context.of(names).withReceiver(receiver);
  }

  static String outcomeOf(CompiledRuby script, Context context) {
    try {
      return String.valueOf(script.run(context));
    } catch (InlayException failure) {
      return "raises " + failure.rubyClass() + ": " + failure.getMessage();
    }
  }

  /** Names and values in turn. */
  static Map<String, Object> bind(Object... pairs) {
    Map<String, Object> names = new HashMap<>();
    for (int index = 0; index < pairs.length; index += 2) {
      names.put((String) pairs[index], pairs[index + 1]);
    }
    return names;
  }
}
