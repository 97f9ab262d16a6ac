package dev.inlay.cli;

import dev.inlay.Context;
import dev.inlay.Inlay;
import dev.inlay.Session;
import dev.inlay.error.InlayException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.spi.SystemStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code inlay repl}. */
@Command(
    name = "repl",
    description =
        "Reads Ruby, runs it and prints its value. Tab completes, Ctrl-C stops a script, Ctrl-D leaves.")
final class ReplCommand implements Callable<Integer> {
  private static final String NAME = "(repl)";

  private final Console console;

  /** All the inputs so far, since an error may lie in an earlier one. */
  private final StringBuilder transcript = new StringBuilder();

  @Mixin private EngineOptions options = new EngineOptions();

  @Option(names = "--no-history", description = "Neither reads nor writes ~/.inlay_history.")
  private boolean forgetful;

  ReplCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    try (Inlay engine = options.engine(List.of(Path.of("").toAbsolutePath().toString()));
        Terminal terminal = console.terminal().call()) {
      Map<String, @Nullable Object> values = options.values(engine, List.of());
      Session session =
          engine.session(NAME, Context.of(values).withOutput(terminal.writer(), terminal.writer()));
      LineReader reader = reader(terminal, new RubyInput(session, values.keySet()));
      OptionalInt status = OptionalInt.empty();
      while (status.isEmpty()) {
        try {
          String input = reader.readLine(">> ");
          status = input.isBlank() ? status : answer(engine, session, input, terminal);
        } catch (UserInterruptException abandoned) {
          // Ctrl-C at the prompt drops what was typed.
        } catch (EndOfFileException end) {
          // Piped text may end without a line end, or in the middle of an input.
          String rest = reader.getBuffer().toString();
          status =
              OptionalInt.of(
                  (rest.isBlank() ? status : answer(engine, session, rest, terminal))
                      .orElse(Main.SUCCEEDED));
        }
      }
      return status.getAsInt();
    }
  }

  private LineReader reader(Terminal terminal, RubyInput input) {
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(input)
            .completer(input)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, ".. ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false);
    Path history = console.history();
    boolean remembers =
        history != null && !forgetful && !terminal.getType().startsWith(Terminal.TYPE_DUMB);
    return (remembers ? builder.variable(LineReader.HISTORY_FILE, history) : builder).build();
  }

  /** Runs an input and prints the outcome. Gives a status if the script asked to exit. */
  private OptionalInt answer(Inlay engine, Session session, String input, Terminal terminal) {
    input.lines().forEach(line -> transcript.append(line).append('\n'));
    try {
      String value = interruptibly(session, input, terminal);
      terminal.writer().println("=> " + value);
      return OptionalInt.empty();
    } catch (InlayException failure) {
      OptionalInt status = Exits.statusOf(engine, failure);
      if (status.isEmpty()) {
        new Reporter(terminal.writer(), console.colours().test(SystemStream.Output))
            .report(failure, ScriptText.of(NAME, transcript.toString()));
      }
      return status;
    } finally {
      terminal.flush();
    }
  }

  private static String interruptibly(Session session, String input, Terminal terminal) {
    Thread evaluating = Thread.currentThread();
    terminal.handle(Terminal.Signal.INT, signal -> evaluating.interrupt());
    try {
      return session.eval(input);
    } finally {
      terminal.handle(Terminal.Signal.INT, signal -> {});
      // The engine leaves the flag set, and it would stop the next input too.
      Thread.interrupted();
    }
  }
}
