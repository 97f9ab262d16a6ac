package dev.inlay.internal.syntax;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the text and the embedded code of a literal, joining the text that lies side by side.
 */
final class StringParts {
  private final int position;
  private final List<Expr> parts = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  /** Escaped bytes beyond ASCII, which make characters only together. */
  private @Nullable ByteArrayOutputStream bytes;

  StringParts(int position) {
    this.position = position;
  }

  void append(char c) {
    decodeBytes();
    text.append(c);
  }

  void appendCodePoint(int codePoint) {
    decodeBytes();
    text.appendCodePoint(codePoint);
  }

  void appendByte(int value) {
    if (value < 0x80) {
      append((char) value);
      return;
    }
    if (bytes == null) {
      bytes = new ByteArrayOutputStream();
    }
    bytes.write(value);
  }

  /** Adds a {@link Literal.Text} as text, and anything else as code. */
  void add(Expr part) {
    if (part instanceof Literal.Text literal) {
      decodeBytes();
      text.append(literal.text());
    } else {
      endText();
      parts.add(part);
    }
  }

  List<Expr> toList() {
    endText();
    return List.copyOf(parts);
  }

  /** A {@link Literal.Text}, or a {@link Literal.Interpolation} if there is code. */
  Expr toLiteral() {
    decodeBytes();
    return parts.isEmpty()
        ? new Literal.Text(position, text.toString())
        : new Literal.Interpolation(position, toList());
  }

  private void endText() {
    decodeBytes();
    if (text.length() > 0) {
      parts.add(new Literal.Text(position, text.toString()));
      text.setLength(0);
    }
  }

  private void decodeBytes() {
    if (bytes != null) {
      text.append(bytes.toString(StandardCharsets.UTF_8));
      bytes = null;
    }
  }
}
