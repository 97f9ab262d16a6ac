package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyString;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** A string as a literal, and back. */
@Builtins(CoreClass.STRING)
public final class StringQuoting {
  private static final String ESCAPED = "\"\\\n\r\t\f\13\b\7\33";
  private static final String ESCAPES = "\"\\nrtfvbae";

  private StringQuoting() {}

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyString self) {
    return quote(evaluation, self.text());
  }

  @Builtin("dump")
  static String dump(Evaluation evaluation, RubyString self) {
    return quote(evaluation, self.text(), true);
  }

  /** What {@code inspect} shows for a String of this text. */
  public static String quote(Evaluation evaluation, String text) {
    return quote(evaluation, text, false);
  }

  /** With {@code asciiOnly}, what {@code dump} shows. */
  public static String quote(Evaluation evaluation, String text, boolean asciiOnly) {
    TextBuilder quoted = new TextBuilder(evaluation).add('"');
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      int c = text.codePointAt(offset);
      int escape = c > '\\' ? -1 : ESCAPED.indexOf(c);
      if (escape >= 0) {
        quoted.add('\\').add(ESCAPES.charAt(escape));
      } else if (c == '#'
          && offset + 1 < text.length()
          && "{$@".indexOf(text.charAt(offset + 1)) >= 0) {
        quoted.add("\\#");
      } else if (isPrintable(c) && (c < 0x80 || !asciiOnly)) {
        quoted.add(c);
      } else if (c < 0x80 && asciiOnly) {
        quoted.add("\\x").hex(c, 2);
      } else {
        quoted.add(c > 0xFFFF ? "\\u{" : "\\u").hex(c, 4).add(c > 0xFFFF ? "}" : "");
      }
    }
    return quoted.add('"').toString();
  }

  static boolean isPrintable(int c) {
    if (c < 0x7F) {
      return c >= ' ';
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      // The JDK may know an older Unicode than Ruby's, and it is emoji that are new.
      case Character.UNASSIGNED -> c >= 0x1F300 && c <= 0x1FAFF;
      default -> true;
    };
  }

  @Builtin("undump")
  static String undump(Evaluation evaluation, RubyString self) {
    String text = self.read(evaluation);
    if (!self.isAscii()) {
      throw Errors.runtime(evaluation, "non-ASCII character detected");
    } else if (text.indexOf(0) >= 0) {
      throw Errors.runtime(evaluation, "string contains null byte");
    } else if (text.length() < 2 || text.charAt(0) != '"') {
      throw notDumped(evaluation);
    }
    evaluation.budget().allocateChars(text.length());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int offset = 1;
    while (offset < text.length() && text.charAt(offset) != '"') {
      if (text.charAt(offset) == '\\') {
        offset = unescape(evaluation, text, offset + 1, bytes);
      } else {
        bytes.write(text.charAt(offset++));
      }
    }
    if (offset == text.length()) {
      throw Errors.runtime(evaluation, "unterminated dumped string");
    } else if (offset + 1 < text.length()) {
      throw notDumped(evaluation);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static RubyError notDumped(Evaluation evaluation) {
    return Errors.runtime(
        evaluation,
        "invalid dumped string; not wrapped with '\"' nor '\"...\".force_encoding(\"...\")' form");
  }

  /** Reads the escape whose backslash is before this offset, and gives the offset after it. */
  private static int unescape(
      Evaluation evaluation, String text, int offset, ByteArrayOutputStream bytes) {
    if (offset == text.length()) {
      throw Errors.runtime(evaluation, "invalid escape");
    }
    char code = text.charAt(offset);
    int close = text.startsWith("u{", offset) ? text.indexOf('}', offset) : 0;
    if (close < 0) {
      throw Errors.runtime(evaluation, "unterminated Unicode escape");
    } else if (close > 0) {
      for (String digits : text.substring(offset + 2, close).split("\\s", -1)) {
        if (!digits.isEmpty()) {
          writeCharacter(evaluation, hex(evaluation, digits, 0, digits.length(), "Unicode"), bytes);
        }
      }
      return close + 1;
    } else if (code == 'u') {
      writeCharacter(evaluation, hex(evaluation, text, offset + 1, 4, "Unicode"), bytes);
      return offset + 5;
    } else if (code == 'x') {
      bytes.write(hex(evaluation, text, offset + 1, 2, "hex"));
      return offset + 3;
    }
    int escape = ESCAPES.indexOf(code);
    if (escape < 0 && code != '#') {
      bytes.write('\\');
    }
    bytes.write(escape < 0 ? code : ESCAPED.charAt(escape));
    return offset + 1;
  }

  private static int hex(Evaluation evaluation, String text, int start, int count, String kind) {
    int value = 0;
    for (int offset = start; offset < start + count; offset++) {
      int digit =
          offset < text.length() && count <= 6 ? Character.digit(text.charAt(offset), 16) : -1;
      if (digit < 0) {
        throw Errors.runtime(evaluation, "invalid " + kind + " escape");
      }
      value = value * 16 + digit;
    }
    return value;
  }

  private static void writeCharacter(Evaluation evaluation, int c, ByteArrayOutputStream bytes) {
    if (c > Character.MAX_CODE_POINT || Character.getType(c) == Character.SURROGATE) {
      throw Errors.runtime(
          evaluation,
          "invalid Unicode codepoint" + (c > Character.MAX_CODE_POINT ? " (too large)" : ""));
    }
    bytes.writeBytes(Character.toString(c).getBytes(StandardCharsets.UTF_8));
  }
}
