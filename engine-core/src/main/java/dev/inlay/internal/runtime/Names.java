package dev.inlay.internal.runtime;

/** Which texts are names of which kind. */
public final class Names {
  private Names() {}

  public static boolean isIdentifierStart(int c) {
    return c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c >= 0x80;
  }

  /** Whether the text, from an offset, is a local's or a constant's name. */
  public static boolean isIdentifier(String name, int from) {
    for (int index = from; index < name.length(); index++) {
      char c = name.charAt(index);
      if (!isIdentifierStart(c) && (index == from || c < '0' || c > '9')) {
        return false;
      }
    }
    return from < name.length();
  }

  public static boolean isConstant(String name) {
    return isIdentifier(name, 0)
        && (Character.isUpperCase(name.codePointAt(0))
            || Character.isTitleCase(name.codePointAt(0)));
  }

  public static boolean isLocal(String name) {
    return isIdentifier(name, 0) && !isConstant(name);
  }

  public static boolean isInstanceVariable(String name) {
    return name.startsWith("@") && isIdentifier(name, 1);
  }

  public static boolean isClassVariable(String name) {
    return name.startsWith("@@") && isIdentifier(name, 2);
  }

  /**
   * {@code netTotal} and {@code NetTotal} as {@code net_total}; {@code toURL} as {@code to_url}.
   */
  public static String snakeCase(String name) {
    StringBuilder snake = new StringBuilder();
    for (int index = 0; index < name.length(); index++) {
      char c = name.charAt(index);
      if (index > 0 && Character.isUpperCase(c) && name.charAt(index - 1) != '_') {
        boolean endsAcronym =
            index + 1 < name.length() && Character.isLowerCase(name.charAt(index + 1));
        if (!Character.isUpperCase(name.charAt(index - 1)) || endsAcronym) {
          snake.append('_');
        }
      }
      snake.append(Character.toLowerCase(c));
    }
    return snake.toString();
  }
}
