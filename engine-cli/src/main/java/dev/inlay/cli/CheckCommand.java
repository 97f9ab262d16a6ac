package dev.inlay.cli;

import dev.inlay.Context;
import dev.inlay.Finding;
import dev.inlay.Inlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jline.terminal.spi.SystemStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code inlay check}. */
@Command(name = "check", description = "Finds mistakes in scripts without running them.")
final class CheckCommand implements Callable<Integer> {
  private static final String TO_JSON =
      "require 'json'; JSON.generate(rows.map { %w[file line column message remedy].zip(it.to_a).to_h })";

  private final Console console;

  @Option(names = "--json", description = "Prints the findings as one JSON array.")
  private boolean json;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The scripts (- for standard input).")
  private List<String> files = new ArrayList<>();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<List<Object>> rows = new ArrayList<>();
    boolean unreadable = false;
    Reporter reporter =
        new Reporter(console.out(), !json && console.colours().test(SystemStream.Output));
    try (Inlay engine = Inlay.builder().withoutDefaultLimits().build()) {
      for (String file : files) {
        try {
          ScriptText script = ScriptText.read(file, console);
          for (Finding finding : script.check(engine)) {
            rows.add(
                List.of(
                    file, finding.line(), finding.column(), finding.message(), finding.remedy()));
            if (!json) {
              reporter.report(finding, script);
            }
          }
        } catch (Misuse misuse) {
          console.err().println("inlay: " + misuse.getMessage());
          unreadable = true;
        }
      }
      if (json) {
        console.out().println(engine.eval(TO_JSON, Context.of(Map.of("rows", rows))));
      }
    }
    return unreadable ? Main.MISUSED : rows.isEmpty() ? Main.SUCCEEDED : Main.FAILED;
  }
}
