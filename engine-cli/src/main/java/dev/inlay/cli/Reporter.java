package dev.inlay.cli;

import dev.inlay.Finding;
import dev.inlay.error.InlayException;
import dev.inlay.error.SyntaxException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Prints what went wrong: the place, the message, and the source line with a caret. */
final class Reporter {
  private static final String BOLD = "1";
  private static final String RED = "1;31";

  /** How many code points of a long line are shown on each side of the caret. */
  private static final int CONTEXT = 60;

  private static final int MOST_CALLERS = 10;

  private final PrintWriter writer;
  private final boolean coloured;

  Reporter(PrintWriter writer, boolean coloured) {
    this.writer = writer;
    this.coloured = coloured;
  }

  void report(Finding finding, ScriptText script) {
    writer.println(
        paint(
            BOLD,
            script.name()
                + ":"
                + finding.line()
                + ":"
                + finding.column()
                + ": "
                + finding.message()));
    String line = script.line(finding.line()).orElse("");
    excerpt(line, finding.column(), " " + finding.remedy());
  }

  void report(InlayException failure, ScriptText script) {
    List<String> message = String.valueOf(failure.getMessage()).lines().toList();
    Optional<String> line =
        failure.fileName().equals(script.name()) ? script.line(failure.line()) : Optional.empty();
    // A syntax error's message ends in an excerpt of its own.
    boolean hasExcerpt = message.size() > 2 && message.get(message.size() - 1).strip().equals("^");
    writer.println(
        paint(
            BOLD,
            String.join(
                System.lineSeparator(),
                hasExcerpt && failure instanceof SyntaxException && line.isPresent()
                    ? message.subList(0, message.size() - 2)
                    : message)));
    line.ifPresent(text -> excerpt(text, failure.column(), ""));
    Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().equals("ruby"))
        .skip(1)
        .limit(MOST_CALLERS)
        .forEach(
            frame ->
                writer.println(
                    "  from "
                        + frame.getFileName()
                        + ":"
                        + frame.getLineNumber()
                        + ":in '"
                        + frame.getMethodName()
                        + "'"));
    writer.flush();
  }

  private void excerpt(String line, int column, String note) {
    int[] characters =
        line.codePoints().map(c -> c != '\t' && Character.isISOControl(c) ? '?' : c).toArray();
    int caret = Math.max(0, Math.min(column - 1, characters.length));
    boolean clip = characters.length > 2 * CONTEXT;
    int from = clip ? Math.max(0, caret - CONTEXT) : 0;
    int to = clip ? Math.min(characters.length, caret + CONTEXT) : characters.length;
    String before = (from > 0 ? "..." : "") + new String(characters, from, caret - from);
    writer.println(
        "  "
            + before
            + new String(characters, caret, to - caret)
            + (to < characters.length ? "..." : ""));
    writer.println("  " + before.replaceAll("[^\t]", " ") + paint(RED, "^") + note);
  }

  private String paint(String style, String text) {
    return coloured ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
