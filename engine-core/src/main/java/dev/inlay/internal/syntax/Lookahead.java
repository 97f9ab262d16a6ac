package dev.inlay.internal.syntax;

/** Tells, without consuming anything, what the next token could begin. */
final class Lookahead {
  private Lookahead() {}

  /** Whether this keyword ends a list of statements. */
  static boolean isCloser(String word) {
    return switch (word) {
      case "end", "else", "elsif", "when", "in", "rescue", "ensure" -> true;
      default -> false;
    };
  }

  /** Whether this keyword can only follow an expression. */
  static boolean isFollower(String word) {
    return switch (word) {
      case "and", "or", "do", "then" -> true;
      default -> isCloser(word);
    };
  }

  private static boolean isModifier(String word) {
    return switch (word) {
      case "if", "unless", "while", "until" -> true;
      default -> false;
    };
  }

  static boolean isKeyword(String word) {
    return switch (word) {
      case "nil",
          "true",
          "false",
          "self",
          "__FILE__",
          "__LINE__",
          "__ENCODING__",
          "alias",
          "undef",
          "begin",
          "BEGIN",
          "END",
          "break",
          "next",
          "redo",
          "retry",
          "return",
          "case",
          "class",
          "module",
          "def",
          "defined?",
          "for",
          "not",
          "super",
          "yield" ->
          true;
      default -> isModifier(word) || isFollower(word);
    };
  }

  /** Whether the name of a local could be this word. */
  static boolean isLocalName(String word) {
    return !word.isEmpty()
        && Scanner.isWordStart(word.charAt(0))
        && Scanner.isVariableName(word)
        && !Scanner.isConstantName(word)
        && !isKeyword(word);
  }

  static boolean endsStatements(Scanner scanner) {
    return switch (scanner.peek()) {
      case '}', ')' -> true;
      case 'e', 'w', 'i', 'r' -> isCloser(scanner.peekName());
      default -> scanner.atEnd();
    };
  }

  /** Whether an expression begins here, at a place where no operator could stand. */
  static boolean startsExpression(Scanner scanner) {
    char next = scanner.peek(1);
    return switch (scanner.peek()) {
      case '"', '\'', '`', '@', '$', '(', '[', '{', '-', '+', '~', '/', '%' -> true;
      case '!' -> next != '=' && next != '~';
      case ':', '?' -> !Scanner.isSpace(next);
      case '.' -> next == '.';
      case '<' -> startsHeredoc(scanner);
      default -> Scanner.isWordPart(scanner.peek()) && !isFollower(scanner.peekName());
    };
  }

  /** Whether values follow a keyword such as {@code return}. */
  static boolean startsJumpValue(Scanner scanner) {
    return scanner.at('*')
        || scanner.atLabel()
        || (startsExpression(scanner) && !isModifier(scanner.peekName()));
  }

  /**
   * Whether arguments without parentheses follow the name just read. What could be an operator too
   * begins an argument when it has a space before it and none after, unless the name is a local's.
   */
  static boolean startsCommandArgument(Scanner scanner, boolean afterLocal) {
    char c = scanner.peek();
    if (Scanner.isWordStart(c)) {
      String word = scanner.peekName();
      return !(isFollower(word) || isModifier(word)) || scanner.atLabel();
    }
    char next = scanner.peek(1);
    boolean spaced = !afterLocal && scanner.spaceBefore();
    boolean prefix = spaced && !Scanner.isSpace(next) && next != '=';
    return switch (c) {
      case '"', '\'', '`', '@', '$', '~', '(' -> true;
      case '!' -> next != '=' && next != '~';
      case '[' -> spaced;
      case '-' -> prefix || next == '>';
      case '+', '/', '%' -> prefix;
      case '*' ->
          prefix && (next != '*' || (!Scanner.isSpace(scanner.peek(2)) && scanner.peek(2) != '='));
      case '&' -> prefix && next != '&' && next != '.';
      case ':' ->
          next == ':' ? spaced && !Scanner.isSpace(scanner.peek(2)) : !Scanner.isSpace(next);
      case '<' -> spaced && startsHeredoc(scanner);
      case '?' ->
          spaced
              && !Scanner.isSpace(next)
              && !(Scanner.isWordPart(next) && Scanner.isWordPart(scanner.peek(2)));
      default -> Scanner.isDigit(c);
    };
  }

  static boolean startsHeredoc(Scanner scanner) {
    char first = scanner.peek(scanner.peek(2) == '~' || scanner.peek(2) == '-' ? 3 : 2);
    return scanner.at("<<")
        && (Scanner.isWordPart(first) || first == '"' || first == '\'' || first == '`');
  }

  /**
   * Whether a constant's path and then a line end stand here, which makes {@code enum} a keyword.
   */
  static boolean startsEnumName(Scanner scanner) {
    int start = scanner.position;
    while (true) {
      int end = scanner.wordEnd(start);
      if (end == start || !Scanner.isConstantName(scanner.text(start, end))) {
        return false;
      }
      if (scanner.charAt(end) != ':' || scanner.charAt(end + 1) != ':') {
        return scanner.charAt(scanner.spacesEnd(end)) == '\n';
      }
      start = end + 2;
    }
  }
}
