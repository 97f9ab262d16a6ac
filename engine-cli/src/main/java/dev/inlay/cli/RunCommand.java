package dev.inlay.cli;

import dev.inlay.Context;
import dev.inlay.Inlay;
import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jline.terminal.spi.SystemStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code inlay run}. */
@Command(name = "run", description = "Runs a file, the code given with -e, or standard input.")
final class RunCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "-e",
      paramLabel = "CODE",
      description = "Runs this line of code instead of a file.")
  private List<String> code = new ArrayList<>();

  @Mixin private EngineOptions options = new EngineOptions();

  @Parameters(
      paramLabel = "FILE ARGUMENT",
      description = "The script (- for standard input), then its ARGV. Flags go before it.")
  private List<String> words = new ArrayList<>();

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    boolean named = code.isEmpty() && !words.isEmpty();
    String file = named ? words.get(0) : ScriptText.STANDARD_INPUT;
    ScriptText script =
        code.isEmpty()
            ? ScriptText.read(file, console)
            : ScriptText.of("-e", String.join("\n", code));
    List<String> folder =
        file.equals(ScriptText.STANDARD_INPUT)
            ? List.of()
            : List.of(Path.of(file).toAbsolutePath().resolveSibling("").toString());
    try (Inlay engine = options.engine(folder)) {
      return run(
          engine,
          script,
          Context.of(options.values(engine, words.subList(named ? 1 : 0, words.size()))));
    }
  }

  private int run(Inlay engine, ScriptText script, Context context) {
    try {
      script
          .compile(engine)
          .run(context.withOutput(new StrictWriter(console.out()), console.err()));
      return Main.SUCCEEDED;
    } catch (InlayException failure) {
      OptionalInt status = Exits.statusOf(engine, failure);
      if (status.isPresent()) {
        return status.getAsInt();
      }
      console.out().flush();
      new Reporter(console.err(), console.colours().test(SystemStream.Error))
          .report(failure, script);
      return failure instanceof StoppedException ? Main.STOPPED : Main.FAILED;
    }
  }
}
