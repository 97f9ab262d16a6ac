package dev.inlay.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Context;
import dev.inlay.Inlay;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples in the README and the manual. A comment that starts with {@code =>} gives the
 * value of its line: in Ruby as {@code inspect} or as {@code Class: message}, and in Java as text.
 */
class DocsTest {
  /** The other pages' examples need a host, and run in the tests of their own modules. */
  private static final List<String> PAGES =
      List.of(
          "README.md",
          "docs/language.md",
          "docs/visibility.md",
          "docs/differences.md",
          "docs/embedding.md",
          "docs/clusters.md",
          "docs/security.md");

  private static final Pattern EXAMPLE = Pattern.compile("(?s)```(ruby|java)\\R(.*?)```");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> examplesGiveWhatTheySay() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String page : PAGES) {
      EXAMPLE
          .matcher(Files.readString(Path.of("..", page)))
          .results()
          .forEach(
              example ->
                  tests.add(
                      DynamicTest.dynamicTest(
                          page + ": " + example.group(2).lines().findFirst().orElse(""),
                          () -> {
                            if (example.group(1).equals("ruby")) {
                              runRuby(page, example.group(2));
                            } else {
                              runJava(example.group(2));
                            }
                          })));
    }
    assertThat(tests).hasSizeGreaterThan(PAGES.size());
    return tests;
  }

  private static void runRuby(String page, String example) {
    String checked =
        example.replaceAll(
            "(?m)^(.*\\S) +# => (.*)$", "__check(<<'EXPECTED') { $1 }\n$2\nEXPECTED");
    Inlay engine = Inlay.create();
    engine.eval(
        """
        $wrong = []
        def __check(expected)
          actual = begin; yield.inspect; rescue Exception => e; "#{e.class}: #{e.message}"; end
          $wrong << actual unless actual == expected.chomp
        end
        """);
    engine.compile(page, checked).run(Context.empty());
    assertThat((List<?>) engine.eval("$wrong")).as(example).isEmpty();
  }

  private void runJava(String example) throws Exception {
    String checked =
        example.replaceAll(
            "(?m)^(?:System.out.println)?(.*); +// => (.*)$",
            "org.assertj.core.api.Assertions.assertThat(String.valueOf($1)).isEqualTo(\"\"\"\n$2\"\"\");");
    String imports =
        Stream.of(
                "dev.inlay",
                "dev.inlay.error",
                "dev.inlay.jsr223",
                "dev.inlay.policy",
                "java.io",
                "java.math",
                "java.time",
                "java.util",
                "javax.script")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    Path folder = Files.createTempDirectory(scratch, "example");
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            imports
                + "public class Example { public static void run() throws Exception {\n"
                + checked
                + "} }");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .as(example)
        .isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    }
  }
}
