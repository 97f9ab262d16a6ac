package dev.inlay.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/**
 * Each reader of outside text gives a result or a script error. {@link Fuzzer} searches further.
 */
@PropertyDefaults(tries = 500)
class TargetsTest {
  private static final Map<Target, Consumer<byte[]>> READERS = new EnumMap<>(Target.class);

  private static void assertReads(Target target, String input) {
    Consumer<byte[]> reader = READERS.computeIfAbsent(target, Target::reader);
    assertThatCode(() -> reader.accept(input.getBytes(UTF_8)))
        .as("%s on %s", target, input)
        .doesNotThrowAnyException();
  }

  @Example
  void seedsAndPastFindings() {
    for (Target target : Target.values()) {
      target.inputs().forEach(input -> assertReads(target, input));
    }
  }

  @Property(seed = "1")
  void parser(@ForAll("sources") String input) {
    assertReads(Target.PARSER, input);
  }

  @Property(seed = "1")
  void regex(@ForAll("patterns") String input) {
    assertReads(Target.REGEX, input);
  }

  @Property(seed = "1")
  void json(@ForAll("documents") String input) {
    assertReads(Target.JSON, input);
  }

  @Property(seed = "1")
  void format(@ForAll("templates") String input) {
    assertReads(Target.FORMAT, input);
  }

  @Property(seed = "1")
  void dates(@ForAll("dateTexts") String input) {
    assertReads(Target.DATES, input);
  }

  @Provide
  Arbitrary<String> sources() {
    return damaged(Target.PARSER);
  }

  @Provide
  Arbitrary<String> patterns() {
    return damaged(Target.REGEX);
  }

  @Provide
  Arbitrary<String> documents() {
    return damaged(Target.JSON);
  }

  @Provide
  Arbitrary<String> templates() {
    return damaged(Target.FORMAT);
  }

  @Provide
  Arbitrary<String> dateTexts() {
    return damaged(Target.DATES);
  }

  /** A known input with a stretch replaced by characters of the others, or by an awkward value. */
  private static Arbitrary<String> damaged(Target target) {
    List<String> inputs = target.inputs();
    Arbitrary<String> patch =
        Arbitraries.oneOf(
            Arbitraries.strings().withChars(String.join("", inputs)).ofMaxLength(4),
            Arbitraries.of("2147483648", "9".repeat(20), "-0", "\0", "😀", "٣"));
    return Arbitraries.of(inputs)
        .flatMap(
            input ->
                Combinators.combine(
                        Arbitraries.integers().between(0, input.length()),
                        Arbitraries.integers().between(0, 8),
                        patch)
                    .as(
                        (start, length, text) ->
                            new StringBuilder(input)
                                .replace(start, start + length, text)
                                .toString()));
  }
}
