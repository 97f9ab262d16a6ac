package dev.inlay.internal.syntax;

/** The backslash escapes of double-quoted text. */
final class Escapes {
  private static final int META = 0x80;
  private static final int CONTROL_MASK = 0x9F;
  private static final int DELETE = 0x7F;

  private Escapes() {}

  /** Reads the escape whose backslash stands here. */
  static void read(Scanner scanner, StringParts parts) {
    int start = scanner.position++;
    char c = scanner.peek();
    if (c == '\n') {
      scanner.position = scanner.lineAfter(scanner.position);
    } else if (c == 'u') {
      scanner.position++;
      unicode(scanner, parts, start);
    } else if (c >= 0x80) {
      scanner.position++;
      parts.append(c);
    } else {
      parts.appendByte(oneByte(scanner, start, false, false));
    }
  }

  /** Reads a control or meta escape of a regex, which Ruby respells in hexadecimal. */
  static void readAsHex(Scanner scanner, StringParts parts) {
    int start = scanner.position++;
    parts.add(
        new Literal.Text(start, String.format("\\x%02X", oneByte(scanner, start, false, false))));
  }

  private static int oneByte(Scanner scanner, int start, boolean inControl, boolean inMeta) {
    char c = next(scanner, start);
    if (c >= '0' && c <= '7') {
      scanner.position--;
      return number(scanner, 8, 3) & 0xFF;
    }
    return switch (c) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case 'r' -> '\r';
      case 'f' -> '\f';
      case 'b' -> '\b';
      case 's' -> ' ';
      case 'v' -> 0x0B;
      case 'a' -> 0x07;
      case 'e' -> 0x1B;
      case 'x' -> hexByte(scanner, start);
      case 'c', 'C', 'M' -> {
        boolean meta = c == 'M';
        if ((meta ? inMeta : inControl) || (c != 'c' && next(scanner, start) != '-')) {
          throw invalid(scanner, start);
        }
        char first = next(scanner, start);
        int value =
            first == '\\' ? oneByte(scanner, start, inControl || !meta, inMeta || meta) : first;
        yield meta ? value | META : value == '?' ? DELETE : value & CONTROL_MASK;
      }
      default -> c;
    };
  }

  private static char next(Scanner scanner, int start) {
    if (scanner.position >= scanner.length || scanner.peek() >= 0x80) {
      throw invalid(scanner, start);
    }
    return scanner.charAt(scanner.position++);
  }

  private static SyntaxFailure invalid(Scanner scanner, int start) {
    return scanner.failure(start, "Invalid escape character syntax");
  }

  private static int hexByte(Scanner scanner, int start) {
    int value = number(scanner, 16, 2);
    if (value < 0) {
      throw scanner.failure(start, "invalid hex escape: \\x needs one or two hexadecimal digits");
    }
    return value;
  }

  private static void unicode(Scanner scanner, StringParts parts, int start) {
    if (!scanner.at('{')) {
      int digits = scanner.position;
      int value = number(scanner, 16, 4);
      parts.appendCodePoint(checked(scanner, start, scanner.position == digits + 4 ? value : -1));
      return;
    }
    scanner.position++;
    while (!scanner.at('}')) {
      if (Scanner.isSpace(scanner.peek())) {
        scanner.position++;
      } else {
        int value = number(scanner, 16, 6);
        parts.appendCodePoint(
            checked(scanner, start, Scanner.isWordPart(scanner.peek()) ? -1 : value));
      }
    }
    scanner.position++;
  }

  private static int checked(Scanner scanner, int start, int codePoint) {
    if (codePoint < 0) {
      throw scanner.failure(
          start,
          "invalid Unicode escape: \\u needs four hexadecimal digits, or up to six in braces");
    }
    if (codePoint > Character.MAX_CODE_POINT
        || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE)) {
      throw scanner.failure(start, "invalid Unicode codepoint: no character has this number");
    }
    return codePoint;
  }

  /** The value of up to this many digits, or -1 if there is none. */
  private static int number(Scanner scanner, int radix, int most) {
    int value = -1;
    for (int count = 0; count < most && scanner.peek() < 0x80; count++) {
      int digit = Character.digit(scanner.peek(), radix);
      if (digit < 0) {
        break;
      }
      value = Math.max(value, 0) * radix + digit;
      scanner.position++;
    }
    return value;
  }
}
