package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Reads one heredoc. Its body is read as soon as its opening is met; the scanner then goes back to
 * that line, and leaps over the body when the line ends.
 */
final class HeredocParser {
  private static final int TAB_WIDTH = 8;

  private final Grammar grammar;
  private final Scanner scanner;
  private final int start;
  private final boolean squiggly;
  private final boolean indentedEnd;
  private final List<Line> lines = new ArrayList<>();

  /** The least indentation, in columns, of the lines that are not blank. */
  private int margin = Integer.MAX_VALUE;

  /** A line of the body, with those that embedded code joins to it. */
  private record Line(String indentation, List<Expr> parts) {}

  HeredocParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
    this.start = scanner.position;
    this.squiggly = scanner.peek(2) == '~';
    this.indentedEnd = squiggly || scanner.peek(2) == '-';
  }

  Expr parse() {
    scanner.position += indentedEnd ? 3 : 2;
    char quote = scanner.peek();
    String terminator = terminator(quote);
    int afterOpening = scanner.position;
    int lineEnd =
        afterOpening <= scanner.heredocLineEnd
            ? scanner.heredocLineEnd
            : scanner.lineEnd(afterOpening);
    scanner.position = scanner.lineAfter(lineEnd);
    scanner.heredocLineEnd = -1;
    boolean continued = false;
    while (continued || !atTerminator(terminator)) {
      continued = readLine(quote == '\'');
    }
    scanner.heredocResume = Math.min(scanner.lineEnd(scanner.position) + 1, scanner.length);
    scanner.heredocLineEnd = lineEnd;
    scanner.position = afterOpening;
    StringParts text = joined();
    if (quote == '`') {
      scanner.advance(0);
      return StringParser.toCommand(text.toLiteral());
    }
    return grammar.strings().withAdjacent(text);
  }

  private String terminator(char quote) {
    int from = scanner.position;
    if (Scanner.isWordPart(quote)) {
      scanner.position = scanner.wordEnd(from);
      return scanner.text(from, scanner.position);
    }
    do {
      scanner.position++;
      if (scanner.at('\n') || scanner.position >= scanner.length) {
        throw scanner.expected("the closing " + quote + " of the heredoc's name");
      }
    } while (!scanner.at(quote));
    return scanner.text(from + 1, scanner.position++);
  }

  private boolean atTerminator(String terminator) {
    if (scanner.position >= scanner.length) {
      throw scanner
          .failure(
              start,
              "unterminated heredoc: no line holds just its closing "
                  + terminator
                  + (indentedEnd ? "" : ", without indentation"))
          .cutShort();
    }
    int from = scanner.lineEnd(scanner.position) - terminator.length();
    return from >= scanner.position
        && from <= (indentedEnd ? indentationEnd() : scanner.position)
        && scanner.source.text().startsWith(terminator, from);
  }

  private int indentationEnd() {
    int end = scanner.position;
    while (scanner.charAt(end) == ' ' || scanner.charAt(end) == '\t') {
      end++;
    }
    return end;
  }

  /** Reads a line, and tells whether a backslash joins the next one to it. */
  private boolean readLine(boolean raw) {
    String indentation = scanner.text(scanner.position, indentationEnd());
    scanner.position += indentation.length();
    if (!scanner.at('\n')) {
      int columns = 0;
      for (int i = 0; i < indentation.length(); i++) {
        columns = columnAfter(columns, indentation.charAt(i));
      }
      margin = Math.min(margin, columns);
    }
    StringParser strings = grammar.strings();
    StringParts parts = new StringParts(scanner.position);
    boolean ended = false;
    boolean continued = false;
    while (!ended && scanner.position < scanner.length) {
      if (!raw && scanner.at('\\')) {
        continued = scanner.peek(1) == '\n';
        ended = continued;
        Escapes.read(scanner, parts);
      } else if (raw || !strings.acceptCode(parts)) {
        ended = scanner.at('\n');
        parts.append(strings.take());
      }
    }
    lines.add(new Line(indentation, parts.toList()));
    return continued;
  }

  private static int columnAfter(int column, char space) {
    return space == '\t' ? (column / TAB_WIDTH + 1) * TAB_WIDTH : column + 1;
  }

  private StringParts joined() {
    int removed = squiggly && margin != Integer.MAX_VALUE ? margin : 0;
    StringParts text = new StringParts(start);
    for (Line line : lines) {
      int column = 0;
      for (int i = 0; i < line.indentation().length(); i++) {
        char space = line.indentation().charAt(i);
        column = columnAfter(column, space);
        if (column > removed) {
          text.append(space);
        }
      }
      for (Expr part : line.parts()) {
        text.add(part);
      }
    }
    return text;
  }
}
