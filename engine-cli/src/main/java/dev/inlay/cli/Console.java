package dev.inlay.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;

/**
 * Where a command reads and writes.
 *
 * @param colours whether a stream is to be coloured
 * @param terminal opens the terminal for the REPL
 * @param history where the REPL keeps its inputs; null for nowhere
 */
record Console(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    Predicate<SystemStream> colours,
    Callable<Terminal> terminal,
    @Nullable Path history) {
  static Console ofProcess() {
    return new Console(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        Console::isColourTerminal,
        () -> TerminalBuilder.builder().dumb(true).encoding(StandardCharsets.UTF_8).build(),
        Path.of(System.getProperty("user.home"), ".inlay_history"));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  private static boolean isColourTerminal(SystemStream stream) {
    if (!System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        || System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    try {
      return TerminalProvider.load(TerminalBuilder.PROP_PROVIDER_EXEC).isSystemStream(stream);
    } catch (IOException unknown) {
      return false;
    }
  }
}
