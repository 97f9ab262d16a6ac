package dev.inlay.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a script file into a {@link Source}, whatever the platform's charset is.
 *
 * <p>A byte order mark settles the encoding, then a {@code coding:} comment in the first line or
 * the one after a shebang, and else it is UTF-8. Nothing is guessed, and no byte is replaced.
 */
public final class SourceDecoder {
  /** No encoding takes more bytes for a character. */
  private static final int MAX_BYTES = 4 * Source.MAX_LENGTH;

  private static final int HEADER_BYTES = 1024;
  private static final String KEY = "coding";
  private static final String REMEDY =
      "save the file as UTF-8, or name its encoding in the first line, as in '# coding: windows-1252'";

  private SourceDecoder() {}

  /**
   * Reads no more than a source may have, and leaves the stream open. Throws {@link SyntaxFailure}.
   */
  public static Source read(String name, InputStream stream) throws IOException {
    return decode(name, stream.readNBytes(MAX_BYTES + 1));
  }

  /** Throws a {@link SyntaxFailure} that points at the first byte that cannot be decoded. */
  public static Source decode(String name, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw Source.tooLong(name);
    }
    Charset charset = marked(bytes);
    if (charset == null) {
      charset =
          declared(
              new Source(
                  name,
                  new String(
                      bytes,
                      0,
                      Math.min(bytes.length, HEADER_BYTES),
                      StandardCharsets.ISO_8859_1)));
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(input, text, true);
    String decoded = text.flip().toString();
    if (!result.isUnderflow()) {
      Source readable = new Source(name, decoded + "\uFFFD");
      throw new SyntaxFailure(
          readable,
          readable.text().length() - 1,
          String.format(
              "the byte 0x%02X is not valid %s here; %s", input.get(), charset.name(), REMEDY));
    }
    return new Source(name, decoded);
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return StandardCharsets.UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)
        ? StandardCharsets.UTF_16
        : null;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int index = 0; index < mark.length; index++) {
      if (index == bytes.length || bytes[index] != (byte) mark[index]) {
        return false;
      }
    }
    return true;
  }

  private static Charset declared(Source header) {
    String text = header.text();
    int zero = text.indexOf(0);
    if (zero == 0 || zero == 1) {
      // Ruby ends a script at a zero byte, so this would quietly run nothing.
      throw new SyntaxFailure(
          new Source(header.name(), ""),
          0,
          "the file looks like UTF-16 without a byte order mark; save it with one, or as UTF-8");
    }
    int start = text.startsWith("#!") ? text.indexOf('\n') + 1 : 0;
    String line = header.lineText(start).toLowerCase(Locale.ROOT);
    int key = line.stripLeading().startsWith("#") ? line.indexOf(KEY) : -1;
    String rest = key < 0 ? "" : line.substring(key + KEY.length()).stripLeading();
    if (!rest.startsWith(":") && !rest.startsWith("=")) {
      return StandardCharsets.UTF_8;
    }
    String label = leadingName(rest.substring(1).stripLeading());
    Charset charset = charsetNamed(label);
    if (charset == null
        || !new String(KEY.getBytes(StandardCharsets.US_ASCII), charset).equals(KEY)) {
      throw new SyntaxFailure(
          header,
          start + key,
          (charset == null
                  ? "unknown encoding name '" + label + "'"
                  : "the file is not in " + charset.name() + ", as this comment says")
              + "; "
              + REMEDY);
    }
    return charset;
  }

  private static String leadingName(String text) {
    int end = 0;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.charAt(end))
            || text.charAt(end) == '-'
            || text.charAt(end) == '_')) {
      end++;
    }
    return text.substring(0, end);
  }

  private static @Nullable Charset charsetNamed(String label) {
    // Emacs appends the kind of line end.
    for (String ending : List.of("-unix", "-dos", "-mac")) {
      if (label.endsWith(ending)) {
        return charsetNamed(label.substring(0, label.length() - ending.length()));
      }
    }
    try {
      return switch (label) {
        // Every String is Unicode text, so these can only mean the bytes of UTF-8.
        case "", "binary", "ascii-8bit" -> StandardCharsets.UTF_8;
        case "cp932" -> Charset.forName("windows-31j");
        default -> Charset.forName(label);
      };
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }
}
