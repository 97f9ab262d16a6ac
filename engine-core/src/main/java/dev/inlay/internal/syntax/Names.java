package dev.inlay.internal.syntax;

/** The spelling of method names and of variables with a sigil. */
final class Names {
  private static final String SPECIAL_GLOBALS = "~*$?!@/\\;,.=:<>\"&`'+";

  /** Each comes before those that begin it. */
  private static final String[] OPERATORS = {
    "[]=", "[]", "===", "==", "=~", "<=>", "<=", "<<", "<", ">=", ">>", ">", "!=", "!~", "!@", "!",
    "+@", "+", "-@", "-", "~@", "~", "**", "*", "/", "%", "&", "|", "^", "`"
  };

  private Names() {}

  /**
   * The end of the method name at this offset, as a definition or a symbol spells it; the offset
   * itself if there is none.
   */
  static int methodEnd(Scanner scanner, int start) {
    if (!Scanner.isWordStart(scanner.charAt(start))) {
      return operatorEnd(scanner, start);
    }
    int end = scanner.nameEnd(start);
    if (scanner.charAt(end) != '=' || !Scanner.isWordPart(scanner.charAt(end - 1))) {
      return end;
    }
    char next = scanner.charAt(end + 1);
    boolean setter = next != '~' && next != '>' && (next != '=' || scanner.charAt(end + 2) == '>');
    return setter ? end + 1 : end;
  }

  static int operatorEnd(Scanner scanner, int start) {
    for (String operator : OPERATORS) {
      int end = start + operator.length();
      if (scanner.source.text().startsWith(operator, start)
          && !(operator.equals("[]=") && scanner.charAt(end) == '>')) {
        return end;
      }
    }
    return start;
  }

  /** {@code !@} and {@code ~@} are other spellings of {@code !} and {@code ~}. */
  static String canonical(String name) {
    return name.equals("!@") || name.equals("~@") ? name.substring(0, 1) : name;
  }

  /**
   * The end of the variable whose sigil is at this offset; the offset itself if the name is
   * invalid.
   */
  static int variableEnd(Scanner scanner, int start) {
    char first = scanner.charAt(start + 1);
    if (scanner.charAt(start) == '@') {
      int name = first == '@' ? start + 2 : start + 1;
      return Scanner.isWordStart(scanner.charAt(name)) ? scanner.wordEnd(name) : start;
    }
    if (Scanner.isDigit(first)) {
      int end = start + 2;
      while (first != '0' && Scanner.isDigit(scanner.charAt(end))) {
        end++;
      }
      return end;
    }
    if (first == '-') {
      return Scanner.isWordPart(scanner.charAt(start + 2)) ? start + 3 : start;
    }
    if (Scanner.isWordStart(first)) {
      return scanner.wordEnd(start + 1);
    }
    return SPECIAL_GLOBALS.indexOf(first) >= 0 ? start + 2 : start;
  }

  /** Reads a variable with a sigil, and leaves the spaces after it, which may be a string's. */
  static Expr variable(Scanner scanner) {
    int start = scanner.position;
    int end = variableEnd(scanner, start);
    boolean global = scanner.at('$');
    boolean classLevel = scanner.at("@@");
    if (end == start) {
      String spelled = scanner.text(start, scanner.wordEnd(start + (classLevel ? 2 : 1)));
      throw scanner.failure(
          start,
          "'"
              + spelled
              + "' is not allowed as "
              + (global ? "a global" : classLevel ? "a class" : "an instance")
              + " variable name");
    }
    scanner.position = end;
    String name = scanner.text(start, end);
    if (global) {
      return new Variable.Global(start, name);
    }
    return classLevel ? new Variable.ClassLevel(start, name) : new Variable.Instance(start, name);
  }

  /** Whether this global is a part of the last match, as {@code $1} and {@code $&} are. */
  static boolean isMatchPart(String global) {
    return "123456789&`'+".indexOf(global.charAt(1)) >= 0;
  }
}
