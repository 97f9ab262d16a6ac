package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/** Literals between delimiters: strings, quoted symbols, regexes and the {@code %} forms. */
final class StringParser {
  /** How backslashes and {@code #} are read. */
  private static final int RAW = 0;

  private static final int INTERPOLATED = 1;
  private static final int REGEX = 2;

  private static final String OPENERS = "([{<";
  private static final String CLOSERS = ")]}>";
  private static final String REGEX_METACHARACTERS = "$()*+.?[]^{|}<>";
  private static final String REGEX_FLAGS = "imxonesu";

  private final Grammar grammar;
  private final Scanner scanner;

  StringParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  static Expr toSymbol(Expr string) {
    return string instanceof Literal.Text text
        ? new Literal.Symbol(text.position(), text.text())
        : new Literal.DynamicSymbol(string.position(), ((Literal.Interpolation) string).parts());
  }

  static Expr toCommand(Expr string) {
    return new Invocation.Call(
        string.position(), null, "`", List.of(string), null, Invocation.Style.PLAIN);
  }

  /** A quoted string or {@code ?c}, and the strings that follow it. */
  Expr string() {
    StringParts parts = new StringParts(scanner.position);
    if (scanner.at('?')) {
      character(parts);
    }
    return withAdjacent(parts);
  }

  /** These parts, with the quoted strings that stand next. */
  Expr withAdjacent(StringParts parts) {
    scanner.advance(0);
    while (scanner.at('"') || scanner.at('\'')) {
      delimited(parts, scanner.position, scanner.at('"') ? INTERPOLATED : RAW);
      scanner.advance(0);
    }
    return parts.toLiteral();
  }

  private void character(StringParts parts) {
    char c = scanner.peek(1);
    if (scanner.position + 1 >= scanner.length
        || Scanner.isSpace(c)
        || (c < 0x80 && Scanner.isWordPart(c) && Scanner.isWordPart(scanner.peek(2)))) {
      throw scanner.expected("an expression");
    }
    scanner.position++;
    if (c == '\\') {
      Escapes.read(scanner, parts);
    } else {
      int codePoint = scanner.source.text().codePointAt(scanner.position);
      parts.appendCodePoint(codePoint);
      scanner.position += Character.charCount(codePoint);
    }
  }

  Expr quotedSymbol() {
    int start = scanner.position++;
    return toSymbol(single(start, scanner.at('"') ? INTERPOLATED : RAW));
  }

  Expr backticks() {
    return toCommand(single(scanner.position, INTERPOLATED));
  }

  Expr regex() {
    return regex(scanner.position);
  }

  private Expr regex(int start) {
    StringParts parts = new StringParts(start);
    delimited(parts, start, REGEX);
    int flags = scanner.position;
    while (scanner.peek() < 0x80 && Character.isLetter(scanner.peek())) {
      if (REGEX_FLAGS.indexOf(scanner.peek()) < 0) {
        throw scanner.failure(scanner.position, "unknown regexp option '" + scanner.peek() + "'");
      }
      scanner.position++;
    }
    int end = scanner.position;
    scanner.advance(0);
    grammar.sawRangeOrRegex = true;
    Literal.Regex regex = new Literal.Regex(start, parts.toList(), scanner.text(flags, end));
    grammar.regexes.add(regex);
    return regex;
  }

  Expr percent() {
    int start = scanner.position;
    boolean typed = Character.isLetterOrDigit(scanner.peek(1));
    char type = typed ? scanner.peek(1) : 'Q';
    int delimiter = start + (typed ? 2 : 1);
    char opener = scanner.charAt(delimiter);
    if ("QqWwIirsx".indexOf(type) < 0
        || delimiter >= scanner.length
        || opener >= 0x80
        || Character.isLetterOrDigit(opener)) {
      throw scanner.expected("an expression");
    }
    scanner.position = delimiter;
    return switch (type) {
      case 'w', 'i' -> words(start, RAW, type == 'i');
      case 'W', 'I' -> words(start, INTERPOLATED, type == 'I');
      case 'r' -> regex(start);
      case 's' -> toSymbol(single(start, RAW));
      case 'x' -> toCommand(single(start, INTERPOLATED));
      default -> {
        StringParts parts = new StringParts(start);
        delimited(parts, start, type == 'q' ? RAW : INTERPOLATED);
        yield withAdjacent(parts);
      }
    };
  }

  private Expr single(int start, int mode) {
    StringParts parts = new StringParts(start);
    delimited(parts, start, mode);
    scanner.advance(0);
    return parts.toLiteral();
  }

  private static char closerOf(char opener) {
    int pair = OPENERS.indexOf(opener);
    return pair < 0 ? opener : CLOSERS.charAt(pair);
  }

  /** Reads from the delimiter that stands here to just after its partner. */
  private void delimited(StringParts parts, int start, int mode) {
    char opener = take();
    char closer = closerOf(opener);
    int depth = 0;
    while (!scanner.at(closer) || depth > 0 || scanner.position >= scanner.length) {
      requireMore(start, closer, mode == REGEX ? "regex" : "string");
      depth += scanner.at(closer) ? -1 : scanner.at(opener) ? 1 : 0;
      piece(parts, mode, opener, closer);
    }
    take();
  }

  private Expr words(int start, int mode, boolean symbols) {
    char opener = take();
    char closer = closerOf(opener);
    List<Expr> words = new ArrayList<>();
    StringParts word = null;
    int depth = 0;
    while (true) {
      requireMore(start, closer, "list");
      boolean last = scanner.at(closer) && depth == 0;
      if (last || Scanner.isSpace(scanner.peek())) {
        if (word != null) {
          words.add(symbols ? toSymbol(word.toLiteral()) : word.toLiteral());
          word = null;
        }
        take();
        if (last) {
          scanner.advance(0);
          return new Literal.Array(start, List.copyOf(words));
        }
        continue;
      }
      word = word == null ? new StringParts(scanner.position) : word;
      depth += scanner.at(closer) ? -1 : scanner.at(opener) ? 1 : 0;
      if (scanner.at('\\') && Scanner.isSpace(scanner.peek(1))) {
        scanner.position++;
        word.append(take());
      } else {
        piece(word, mode, opener, closer);
      }
    }
  }

  private void requireMore(int start, char closer, String kind) {
    if (scanner.position >= scanner.length) {
      throw scanner
          .failure(
              start,
              "unterminated "
                  + kind
                  + ": the script ends before its closing "
                  + closer
                  + Surprise.curlyQuoteAfter(scanner, start))
          .cutShort();
    }
  }

  /** Reads one character, escape or piece of code. */
  private void piece(StringParts parts, int mode, char opener, char closer) {
    if (!scanner.at('\\') || scanner.position + 1 == scanner.length) {
      if (mode == RAW || !acceptCode(parts)) {
        parts.append(take());
      }
      return;
    }
    char escaped = scanner.peek(1);
    boolean delimiter = escaped == opener || escaped == closer;
    if (mode == INTERPOLATED && !delimiter) {
      Escapes.read(scanner, parts);
      return;
    }
    if (mode == REGEX && !delimiter && "cCM".indexOf(escaped) >= 0) {
      Escapes.readAsHex(scanner, parts);
      return;
    }
    scanner.position++;
    take();
    if (mode == REGEX && escaped == '\n' && !delimiter) {
      return;
    }
    boolean keepsBackslash =
        mode == REGEX
            ? !delimiter || REGEX_METACHARACTERS.indexOf(escaped) >= 0
            : !delimiter && escaped != '\\';
    if (keepsBackslash) {
      parts.append('\\');
    }
    parts.append(escaped);
  }

  /** Consumes one character of text. After a line end, heredoc bodies may lie in the way. */
  char take() {
    char c = scanner.peek();
    scanner.position = c == '\n' ? scanner.lineAfter(scanner.position) : scanner.position + 1;
    return c;
  }

  /** Reads <code>#{code}</code>, {@code #@name} or {@code #$name}, if one stands here. */
  boolean acceptCode(StringParts parts) {
    if (!scanner.at('#')) {
      return false;
    }
    int opening = scanner.position;
    char next = scanner.peek(1);
    if ((next == '@' || next == '$') && Names.variableEnd(scanner, opening + 1) > opening + 1) {
      scanner.position++;
      parts.add(Names.variable(scanner));
      return true;
    }
    if (next != '{') {
      return false;
    }
    scanner.position += 2;
    Expr code = grammar.statements.body();
    if (!scanner.at('}')) {
      throw scanner.unclosed("}", "#{", opening);
    }
    scanner.position++;
    parts.add(code instanceof Literal.Text ? new Control.Sequence(opening, List.of(code)) : code);
    return true;
  }
}
