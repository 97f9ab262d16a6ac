package dev.inlay.internal.regex;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A cursor over a pattern's text, which also reads the escapes that stand for characters. */
final class PatternReader {
  static final int END = -1;

  /** Bounds the recursion of every pass over the tree. */
  private static final int MAX_DEPTH = 200;

  private final String source;
  private int position;
  private int depth;
  private boolean inUnicodeList;

  PatternReader(String source) {
    this.source = source;
  }

  RegexSyntaxException error(String reason) {
    return new RegexSyntaxException(reason, source);
  }

  void descend() {
    if (++depth > MAX_DEPTH) {
      throw error("parse depth limit over");
    }
  }

  void ascend() {
    depth--;
  }

  int position() {
    return position;
  }

  void moveTo(int position) {
    this.position = position;
  }

  int peek() {
    return position < source.length() ? source.codePointAt(position) : END;
  }

  int next() {
    int c = peek();
    if (c != END) {
      position += Character.charCount(c);
    }
    return c;
  }

  boolean sees(String text) {
    return source.startsWith(text, position);
  }

  boolean accept(char c) {
    if (peek() != c) {
      return false;
    }
    position++;
    return true;
  }

  boolean accept(String text) {
    if (!sees(text)) {
      return false;
    }
    position += text.length();
    return true;
  }

  /** Reads the text before the next {@code close}, and passes that; null if there is none. */
  @Nullable String until(char close) {
    int end = source.indexOf(close, position);
    if (end < 0) {
      return null;
    }
    String text = source.substring(position, end);
    position = end + 1;
    return text;
  }

  String rest() {
    return source.substring(position);
  }

  /** Reads up to {@code limit} digits. Gives -1 if there are none, and saturates on overflow. */
  int number(int radix, int limit) {
    long value = -1;
    for (int i = 0; i < limit && peek() < 128 && Character.digit(peek(), radix) >= 0; i++) {
      value =
          Math.min(Math.max(value, 0) * radix + Character.digit(next(), radix), Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /** Whether a braced list of code points has more of them for {@link #nextInUnicodeList}. */
  boolean inUnicodeList() {
    return inUnicodeList;
  }

  int nextInUnicodeList() {
    skipSpaces();
    int c = number(16, Integer.MAX_VALUE);
    if (c < 0) {
      throw error("invalid Unicode list");
    }
    skipSpaces();
    inUnicodeList = !accept('}');
    return checkedCodePoint(c);
  }

  private void skipSpaces() {
    while (peek() != END && CharSet.SPACE.contains(peek())) {
      position++;
    }
  }

  /** Reads the character that an escape stands for. The backslash has been read. */
  int escapedCharacter() {
    if (accept("u{")) {
      return nextInUnicodeList();
    }
    if (accept('u')) {
      int start = position;
      int c = number(16, 4);
      if (position - start < 4) {
        throw error("invalid Unicode escape");
      }
      return checkedCodePoint(c);
    }
    if (peek() >= 128) {
      return next();
    }
    int first = escapedByte();
    return first < 128 ? first : escapedMultibyte(first);
  }

  private int checkedCodePoint(int c) {
    if (c > Character.MAX_CODE_POINT || (c >= 0xD800 && c <= 0xDFFF)) {
      throw error("invalid Unicode range");
    }
    return c;
  }

  /** Escaped bytes above 127 must spell one character in UTF-8. */
  private int escapedMultibyte(int first) {
    if (first < 0xC2 || first > 0xF4) {
      throw error("invalid multibyte escape");
    }
    byte[] bytes = new byte[first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4];
    bytes[0] = (byte) first;
    for (int i = 1; i < bytes.length; i++) {
      if (!accept('\\')) {
        throw error(
            peek() == END ? "too short escaped multibyte character" : "invalid multibyte escape");
      }
      bytes[i] = (byte) escapedByte();
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (!Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8))) {
      throw error("invalid multibyte escape");
    }
    return text.codePointAt(0);
  }

  private int escapedByte() {
    int octal = number(8, 3);
    if (octal > 255) {
      throw error("invalid escape code");
    }
    if (octal >= 0) {
      return octal;
    }
    int c = next();
    return switch (c) {
      case END -> throw error("too short escape sequence");
      case 'a' -> 7;
      case 'e' -> 27;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 11;
      case 'x' -> {
        int value = number(16, 2);
        if (value < 0) {
          throw error("invalid hex escape");
        }
        yield value;
      }
      case 'c', 'C' -> {
        int target = modified(c == 'C', "too short control escape");
        yield target == '?' ? 127 : target & 0x9F;
      }
      case 'M' -> modified(true, "too short meta escape") | 0x80;
      default -> c;
    };
  }

  /** The character that a control or meta escape applies to. */
  private int modified(boolean needsDash, String problem) {
    if ((needsDash && !accept('-')) || peek() == END || peek() >= 128) {
      throw error(problem);
    }
    if (!accept('\\')) {
      return next();
    }
    descend();
    int c = escapedByte();
    ascend();
    return c;
  }
}
