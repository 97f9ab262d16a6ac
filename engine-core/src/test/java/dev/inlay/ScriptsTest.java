package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.policy.Jit;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs every script that has its expected output beside it, each on a new engine with the default
 * limits.
 */
class ScriptsTest {
  private static final Path ROOT =
      Path.of(System.getProperty("inlay.test.scripts")).toAbsolutePath().normalize();

  @TestFactory
  List<DynamicTest> printWhatRubyPrints() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      List<Path> expectations =
          files.filter(file -> file.toString().endsWith(".out")).sorted().toList();
      assertThat(expectations).isNotEmpty();
      return Stream.of(Jit.OFF, Jit.EAGER)
          .flatMap(
              jit ->
                  expectations.stream()
                      .map(
                          expected ->
                              DynamicTest.dynamicTest(
                                  ROOT.relativize(expected) + ", " + jit,
                                  () -> check(expected, jit))))
          .toList();
    }
  }

  private static void check(Path expected, Jit jit) throws IOException {
    Path script = expected.resolveSibling(expected.getFileName().toString().replace(".out", ".rb"));
    StringWriter output = new StringWriter();
    Inlay engine = Inlay.builder().jit(jit).requirePath(ROOT.toString()).build();
    engine
        .compile(script.toString(), Files.readString(script))
        .run(Context.empty().withOutput(output, Writer.nullWriter()));
    assertThat(output.toString()).as(script.toString()).isEqualTo(Files.readString(expected));
  }
}
