package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Strings and {@code byte[]}. A String is Unicode text, so its bytes are those of its UTF-8. */
@Builtins(CoreClass.STRING)
final class ByteConversions {
  private static final int REPLACEMENT = 0xFFFD;

  private ByteConversions() {}

  /** Beyond ASCII, nothing tells whether a character stands for one byte or for its UTF-8. */
  static Object ofAscii(Evaluation evaluation, RubyString text) {
    if (!text.isAscii()) {
      throw Errors.argument(
          evaluation, "only an ASCII String fits byte[]; to_java_bytes gives a String's UTF-8");
    }
    return toBytes(evaluation, text);
  }

  @Builtin("to_java_bytes")
  static Object toBytes(Evaluation evaluation, RubyString self) {
    String text = self.read(evaluation);
    evaluation.budget().allocateChars(self.byteSize());
    if (!self.isAscii() && text.codePoints().anyMatch(ByteConversions::hasNoBytes)) {
      throw Errors.of(
          evaluation,
          CoreClass.INVALID_BYTE_SEQUENCE_ERROR,
          "this String stands for bytes that were not UTF-8, and are lost;"
              + " make a byte[] from numbers, as [-1, 0].to_java(:byte) does");
    }
    byte[] bytes = HostInterop.of(evaluation).madeByScript(text.getBytes(StandardCharsets.UTF_8));
    return evaluation.budget().track(bytes, 16 + self.byteSize());
  }

  /** Whether it is what a byte such as {@code "\xFF"} has become, or half a surrogate pair. */
  private static boolean hasNoBytes(int codePoint) {
    return codePoint == REPLACEMENT || Character.getType(codePoint) == Character.SURROGATE;
  }

  @Builtin(value = "from_java_bytes", singleton = true)
  static String fromBytes(Evaluation evaluation, Object self, Object given) {
    if (!(given instanceof byte[] bytes)) {
      throw Errors.wrongType(evaluation, given, "byte[]");
    }
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(evaluation.budget().allocateChars(bytes.length));
    if (StandardCharsets.UTF_8.newDecoder().decode(input, text, true).isError()) {
      throw Errors.of(
          evaluation,
          CoreClass.INVALID_BYTE_SEQUENCE_ERROR,
          "the bytes are not UTF-8 from index "
              + input.position()
              + ", and a String holds only text");
    }
    return text.flip().toString();
  }
}
