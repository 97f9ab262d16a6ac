package dev.inlay.internal.syntax;

/** Words the failure for a token that does not belong where it stands. */
final class Surprise {
  private static final int LONGEST_SHOWN = 40;
  private static final String OPERATOR_CHARACTERS = "+-*/%<>=!&|^~.:";

  private Surprise() {}

  static SyntaxFailure at(Scanner scanner, String expected) {
    int place = scanner.position;
    char c = scanner.peek();
    if (Scanner.isCurlyQuote(c)) {
      return scanner.failure(
          place,
          "found the curly quote "
              + c
              + ", as word processors write it; use a straight quote, \" or '");
    }
    if (Scanner.isNoBreakSpace(c)) {
      return scanner.failure(
          place,
          "found a no-break space ("
              + codeOf(c)
              + "), as text copied from a page may have; use a plain space");
    }
    if (scanner.atEnd()) {
      while (place > 0 && Scanner.isSpace(scanner.charAt(place - 1))) {
        place--;
      }
    }
    SyntaxFailure failure =
        scanner.failure(place, "unexpected " + found(scanner) + "; expected " + expected);
    return scanner.atEnd() ? failure.cutShort() : failure;
  }

  /**
   * A note on the last curly quote in the rest of this line, which may be meant to end a string.
   */
  static String curlyQuoteAfter(Scanner scanner, int start) {
    for (int place = scanner.lineEnd(start) - 1; place > start; place--) {
      if (Scanner.isCurlyQuote(scanner.charAt(place))) {
        return "; the curly quote "
            + scanner.charAt(place)
            + " in column "
            + scanner.source.column(place)
            + " does not close it";
      }
    }
    return "";
  }

  private static String found(Scanner scanner) {
    char c = scanner.peek();
    if (scanner.atEnd()) {
      return "end of the script";
    } else if (c == '\n') {
      return "end of the line";
    } else if (Scanner.isSpace(c)) {
      return "space";
    } else if (c == '"' || c == '\'') {
      return "string";
    } else if (c == '\\' && Scanner.isSpace(scanner.peek(1))) {
      return "space after a backslash, which continues a line only at its very end";
    } else if (Character.isISOControl(c)) {
      return "control character " + codeOf(c);
    }
    int start = scanner.position;
    int end = start + 1;
    if (Scanner.isWordPart(c)
        || c == '@'
        || c == '$'
        || (c == ':' && Scanner.isWordStart(scanner.peek(1)))) {
      end = scanner.wordEnd(end);
    } else if (OPERATOR_CHARACTERS.indexOf(c) >= 0) {
      while (OPERATOR_CHARACTERS.indexOf(scanner.charAt(end)) >= 0) {
        end++;
      }
    }
    return "'" + scanner.text(start, Math.min(end, start + LONGEST_SHOWN)) + "'";
  }

  private static String codeOf(char c) {
    return String.format("U+%04X", (int) c);
  }
}
