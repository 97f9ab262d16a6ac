package dev.inlay.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;
  private boolean terminal;

  private record Outcome(int status, String out, String err) {}

  private Outcome inlay(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Console console =
        new Console(
            in,
            new PrintWriter(out, true, UTF_8),
            new PrintWriter(err),
            stream -> terminal,
            () -> new DumbTerminal("test", "dumb", in, out, UTF_8),
            null);
    int status = Main.execute(console, arguments);
    return new Outcome(status, plain(out.toString(UTF_8)), plain(err.toString()));
  }

  private String plain(String text) {
    return text.replace("\r", "").replace(folder + File.separator, "");
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void runsAFileWithItsArgumentsAndNeighbours() throws IOException {
    file("rates.rb", "RATE = 2");
    assertThat(
            inlay(
                "",
                "run",
                file("main.rb", "require_relative 'rates'\np RATE, ARGV.shift, ARGV"),
                "a",
                "--time",
                "@b"))
        .isEqualTo(new Outcome(0, "2\n\"a\"\n[\"--time\", \"@b\"]\n", ""));
  }

  @Test
  void runsCodeAndStandardInput() {
    assertThat(inlay("", "-e", "x = 'é'", "-e", "puts x, ARGV", "one"))
        .isEqualTo(new Outcome(0, "é\none\n", ""));
    assertThat(inlay("", "-b", "n=2", "-e", "p n")).isEqualTo(new Outcome(0, "2\n", ""));
    assertThat(inlay("warn 1", "run")).isEqualTo(new Outcome(0, "", "1\n"));
    assertThat(inlay("p ARGV", "run", "-", "a")).isEqualTo(new Outcome(0, "[\"a\"]\n", ""));
  }

  @Test
  void runsFilesInOtherEncodings() throws IOException {
    String wide =
        Files.writeString(folder.resolve("wide.rb"), "puts 'é'", StandardCharsets.UTF_16)
            .toString();
    assertThat(inlay("", "run", wide)).isEqualTo(new Outcome(0, "é\n", ""));
    assertThat(inlay("", "check", wide)).isEqualTo(new Outcome(0, "", ""));
    Files.writeString(Path.of(wide), "'é' + )", StandardCharsets.UTF_16);
    assertThat(inlay("", "check", wide).out())
        .isEqualTo("wide.rb:1:7: unexpected ')'\n  'é' + )\n        ^ expected an expression\n");
    String latin =
        Files.writeString(folder.resolve("latin.rb"), "puts 'é'", StandardCharsets.ISO_8859_1)
            .toString();
    assertThat(inlay("", "run", latin).err())
        .startsWith("latin.rb:1:7: the byte 0xE9 is not valid UTF-8 here");
    assertThat(inlay("", "check", latin).out())
        .startsWith("latin.rb:1:7: the byte 0xE9 is not valid UTF-8 here");
  }

  @Test
  void bindsJson() {
    assertThat(
            inlay(
                    "",
                    "run",
                    "-b",
                    "order={\"lines\": [1, 2.5, null], \"note\": \"a=b\"}",
                    "--bind",
                    "none=null",
                    "-e",
                    "p order, order.class, none")
                .out())
        .isEqualTo("{\"lines\" => [1, 2.5, nil], \"note\" => \"a=b\"}\nHash\nnil\n");
  }

  @Test
  void showsAnErrorWithItsLineAndCallers() throws IOException {
    assertThat(inlay("", "run", file("tax.rb", "def share(n)\n  100 / n\nend\nshare(0)\n")))
        .isEqualTo(
            new Outcome(
                1,
                "",
                """
        tax.rb:2:7: divided by 0 (ZeroDivisionError)
            100 / n
                ^
          from tax.rb:4:in '<main>'
        """));
    assertThat(inlay("", "-e", "1 +* 2"))
        .isEqualTo(
            new Outcome(
                1,
                "",
                """
        -e:1:4: unexpected '*'; expected an expression (SyntaxError)
          1 +* 2
             ^
        """));
  }

  @Test
  void coloursOnlyOnATerminal() {
    assertThat(inlay("", "-e", "raise").err()).doesNotContain("\033");
    terminal = true;
    assertThat(inlay("", "-e", "raise").err()).contains("\033[1;31m^\033[0m");
  }

  @Test
  void passesOnTheScriptsExitStatus() {
    assertThat(inlay("", "-e", "exit 7")).isEqualTo(new Outcome(7, "", ""));
    assertThat(inlay("", "-e", "abort 'no stock'")).isEqualTo(new Outcome(1, "", "no stock\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "--steps, 1000, loop {}, steps",
    "--time, 500ms, loop {}, time",
    "--output, 1KB, loop { puts 1 }, output",
    "--memory, 1MB, x = \"a\" * 9_000_000, memory"
  })
  void stopsAtALimit(String flag, String value, String code, String limit) {
    Outcome outcome = inlay("", "run", flag, value, "-e", code);
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains(limit + " limit exceeded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      run absent.rb       | cannot read absent.rb: no such file
      check .             | cannot read .: it is a folder
      run --fast          | Unknown option: '--fast'; see 'inlay run --help'
      rule.rb             | 'rule.rb' is no command; use run, repl or check
      check               | Missing required parameter: 'FILE'; see 'inlay check --help'
      run --time 5 -e 1   | inlay.limits.time is "5", but must be a time such as 200ms, 10s or 2m, or none
      run -b 1x=1 -e 1    | cannot bind '1x': it is not a Ruby name
      run -b x -e 1       | cannot bind 'x': it has no value; write NAME=JSON
      run -b x=nope -e 1  | cannot bind 'x' to JSON: unexpected token at 'nope' (JSON::ParserError)
      """)
  void refusesMisuseInOneLine(String line, String reason) {
    assertThat(inlay("", line.split(" ", -1)))
        .isEqualTo(new Outcome(2, "", "inlay: " + reason + "\n"));
  }

  @Test
  void namesTheCommandsWhenNoneIsGiven() {
    assertThat(inlay(""))
        .isEqualTo(
            new Outcome(
                2, "", "inlay: no command; use run, repl or check, or see 'inlay --help'\n"));
  }

  @Test
  void hasHelpAndAVersion() {
    assertThat(inlay("", "--help").out()).contains("run ", "repl ", "check ", "Exit codes:");
    assertThat(inlay("", "--version").out()).matches("Inlay \\d\\S+ \\(Ruby 3.4\\)\n");
  }

  @Test
  void checksFiles() throws IOException {
    String good = file("good.rb", "raise 'never run'");
    String bad = file("bad.rb", "class Safe\n  private def code = 1\nend\nSafe.new.code\n");
    assertThat(inlay("", "check", good)).isEqualTo(new Outcome(0, "", ""));
    assertThat(inlay("", "check", good, bad))
        .isEqualTo(
            new Outcome(
                1,
                """
        bad.rb:4:10: private method 'code' called for an instance of Safe
          Safe.new.code
                   ^ call it from inside Safe without a receiver, or make it public
        """,
                ""));
    assertThat(inlay("", "check", "absent.rb", bad).status()).isEqualTo(2);
  }

  @Test
  void printsFindingsAsJson() {
    assertThat(inlay("1", "check", "--json", "-")).isEqualTo(new Outcome(0, "[]\n", ""));
    assertThat(inlay("1 +* 2", "check", "--json", "-"))
        .isEqualTo(
            new Outcome(
                1,
                """
        [{"file":"-","line":1,"column":4,"message":"unexpected '*'","remedy":"expected an expression"}]
        """,
                ""));
  }

  @Test
  void theReplTakesSeveralLinesAndOutlivesErrors() {
    Outcome outcome =
        inlay(
            "private def half(n)\n  n / 2\nend\nhalf(nil)\nputs \"a\\tb!\"\nhalf(total)\nexit 5\n",
            "repl",
            "-b",
            "total=10");
    assertThat(outcome.out())
        .containsSubsequence(
            "=> :half\n",
            "(repl):2:5: undefined method '/' for nil (NoMethodError)\n    n / 2\n      ^\n",
            "a\tb!\n=> nil\n",
            "=> 5\n");
    assertThat(outcome.status()).isEqualTo(5);
  }

  @Test
  void theReplReadsPipedTextToItsEnd() {
    assertThat(inlay("1 + 2", "repl").out()).contains("=> 3\n");
    assertThat(inlay("def f\n", "repl").out()).contains("(repl):1:6: unexpected end of the script");
  }

  @Test
  void endsWhenNobodyReadsItsOutput() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            closed,
            new PrintWriter(err),
            stream -> false,
            () -> null,
            null);
    assertThat(Main.execute(console, "-e", "loop { puts 1 }")).isEqualTo(1);
    assertThat(err.toString()).contains("standard output is closed");
  }

  @Test
  void usesTheExportedApiAlone() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.inlay.internal..")
        .check(new ClassFileImporter().importPackages("dev.inlay.cli"));
  }

  private Outcome withProperties(
      Map<String, Object> defaults, Map<String, Object> own, String... arguments) {
    Properties usual = System.getProperties();
    Properties below = new Properties();
    below.putAll(defaults);
    Properties changed = new Properties(below);
    changed.putAll(usual);
    changed.putAll(own);
    System.setProperties(changed);
    try {
      return inlay("", arguments);
    } finally {
      System.setProperties(usual);
    }
  }

  @Test
  void readsSystemPropertiesWithTheirDefaultsAndRefusesAMisspeltOne() {
    Map<String, Object> untrusted = Map.of("inlay.profile", "untrusted");
    String[] big = {"-b", "n=[2]", "-e", "p ARGV.shift, n << 3; 'x' * 20_000_000", "a"};
    Outcome stopped = withProperties(untrusted, Map.of(), big);
    assertThat(stopped.out()).isEqualTo("\"a\"\n[2, 3]\n");
    assertThat(stopped.err()).contains("more than 16MB");
    assertThat(
            withProperties(untrusted, Map.of(), "--memory", "99MB", "-e", "'x' * 20_000_000")
                .status())
        .isZero();
    assertThat(withProperties(Map.of(), Map.of("inlay.limits.steps", 9000), "-e", "loop {}").err())
        .contains("inlay.limits.steps");
    Outcome misspelt = withProperties(Map.of("inlay.host.denny", "A"), Map.of(), "-e", "1");
    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("did you mean inlay.host.deny?");
  }
}
