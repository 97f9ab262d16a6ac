package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK's script shell, as a child process. */
class JrunscriptTest {
  private static final Path JRUNSCRIPT =
      Path.of(
          System.getProperty("java.home"),
          "bin",
          File.separatorChar == '/' ? "jrunscript" : "jrunscript.exe");

  @TempDir Path folder;

  private record Outcome(int status, String output, String errors) {}

  @BeforeEach
  void needsTheTool() {
    assumeTrue(Files.isExecutable(JRUNSCRIPT), "this JDK has no jrunscript");
  }

  @Test
  void runsAnExpression() throws Exception {
    Outcome outcome = run("", "-e", "puts (1..4).sum");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.output()).isEqualTo("10\n");
  }

  @Test
  void runsAFileWithArgumentsAndNamesItInAnError() throws Exception {
    Files.writeString(folder.resolve("greet.rb"), "puts arguments.join(' and ')\nraise 'enough'\n");
    Outcome outcome = run("", "greet.rb", "tea", "cake");
    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.output()).isEqualTo("tea and cake\n");
    assertThat(outcome.errors()).contains("greet.rb:2:1: enough (RuntimeError)");
  }

  @Test
  void linesTypedOneByOneAreOneProgram() throws Exception {
    Outcome outcome =
        run(
            """
        Point = Struct.new(:x, :y) { def to_s = "(#{x}, #{y})" }
        point = Point.new(1, 2)
        oops
        point.x += 40
        point
        point.to_a
        """);
    assertThat(outcome.errors())
        .containsSubsequence(
            "> Point",
            "> (1, 2)",
            "<STDIN>:1:1: undefined local variable or method 'oops'",
            "> 41",
            "> (41, 2)",
            "> [41, 2]");
  }

  private Outcome run(String input, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                JRUNSCRIPT.toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "-l",
                "inlay"));
    command.addAll(List.of(arguments));
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    int status =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start()
            .waitFor();
    return new Outcome(status, Files.readString(output), Files.readString(errors));
  }
}
