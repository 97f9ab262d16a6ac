package dev.inlay.internal.library.text;

import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Span;
import dev.inlay.internal.runtime.Values;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A string as the bytes of its UTF-8. A part of a character that is cut off or overwritten becomes
 * U+FFFD.
 */
@Builtins(CoreClass.STRING)
public final class StringBytes {
  private StringBytes() {}

  static byte[] encode(Evaluation evaluation, String text) {
    evaluation.budget().allocateChars(text.length() * 3L / 2);
    StringBuilder whole = null;
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      // A lone surrogate from the host has no bytes, and the JDK's stand-in would be too short.
      if (Character.isSurrogate(text.charAt(offset))
          && Character.isBmpCodePoint(text.codePointAt(offset))) {
        whole = whole == null ? new StringBuilder(text) : whole;
        whole.setCharAt(offset, '\uFFFD');
      }
    }
    return (whole == null ? text : whole.toString()).getBytes(StandardCharsets.UTF_8);
  }

  /** The size as far as a span can reach. */
  private static int reach(RubyString self) {
    return (int) Math.min(self.byteSize(), Integer.MAX_VALUE);
  }

  @Builtin("bytesize")
  static long size(RubyString self) {
    return self.byteSize();
  }

  @Builtin("bytes")
  static Object bytes(Evaluation evaluation, RubyString self, @Nullable Proc block) {
    Pieces pieces = new Pieces(evaluation, self, block);
    for (long position = 0; position < self.byteSize(); position++) {
      pieces.add(Values.integer(byteAt(evaluation, self, position)));
    }
    return pieces.result();
  }

  @Builtin("each_byte")
  static Object eachByte(Evaluation evaluation, RubyString self, @Nullable Proc block) {
    return block != null
        ? bytes(evaluation, self, block)
        : Enumerators.withSize(
            evaluation, self, "each_byte", Arguments.NONE, later -> self.byteSize());
  }

  @Builtin("getbyte")
  static @Nullable Integer get(Evaluation evaluation, RubyString self, long index) {
    long position = index < 0 ? index + self.byteSize() : index;
    return position < 0 || position >= self.byteSize() ? null : byteAt(evaluation, self, position);
  }

  private static int byteAt(Evaluation evaluation, RubyString self, long position) {
    int offset = self.offsetOfByte(position);
    int c = Character.codePointAt(self.chars(), offset);
    return c < 0x80
        ? c
        : encode(evaluation, Character.toString(c))[(int) (position - self.bytesBefore(offset))]
            & 0xFF;
  }

  @Builtin("setbyte")
  static Object set(Evaluation evaluation, RubyString self, long index, Object value) {
    byte low = ((Number) Coerce.toInteger(evaluation, value)).byteValue();
    long position = index < 0 ? index + self.byteSize() : index;
    if (position < 0 || position >= self.byteSize()) {
      throw StringSlicing.outOfString(evaluation, index);
    }
    int offset = self.offsetOfByte(position);
    String character = Character.toString(Character.codePointAt(self.chars(), offset));
    byte[] bytes = encode(evaluation, character);
    bytes[(int) (position - self.bytesBefore(offset))] = low;
    self.splice(
        evaluation, offset, offset + character.length(), new String(bytes, StandardCharsets.UTF_8));
    return value;
  }

  @Builtin("append_as_bytes")
  static RubyString append(Evaluation evaluation, RubyString self, Object[] parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Object part : parts) {
      if (part instanceof RubyString text) {
        evaluation.budget().reserve(2 * (bytes.size() + text.byteSize()));
        bytes.writeBytes(encode(evaluation, text.text()));
      } else if (Values.isInteger(part)) {
        bytes.write(((Number) part).intValue());
      } else {
        throw Errors.wrongType(evaluation, part, "String or Integer");
      }
    }
    self.append(evaluation, bytes.toString(StandardCharsets.UTF_8));
    return self;
  }

  @Builtin("byteslice")
  static @Nullable String slice(
      Evaluation evaluation, RubyString self, Object selector, @Nullable Long length) {
    if (length == null && selector instanceof RubyRange range) {
      Span span = Span.of(evaluation, range, reach(self));
      return span == null || span.end() > reach(self)
          ? null
          : between(evaluation, self, span.start(), span.end());
    }
    Span span =
        Span.of(Coerce.toLong(evaluation, selector), length == null ? 1 : length, reach(self));
    return span == null || (length == null && span.length() == 0)
        ? null
        : between(evaluation, self, span.start(), span.end());
  }

  /** The text of the bytes from one position to another, both within the string. */
  public static String between(Evaluation evaluation, RubyString self, long start, long end) {
    int first = self.offsetOfByte(start);
    int last = self.offsetOfByte(end);
    int skipped = (int) (start - self.bytesBefore(first));
    if (skipped == 0 && self.bytesBefore(last) == end) {
      return self.between(evaluation, first, last);
    }
    String around = self.between(evaluation, first, Math.min(last + 2, self.units()));
    return new String(
        encode(evaluation, around), skipped, (int) (end - start), StandardCharsets.UTF_8);
  }

  @Builtin("bytesplice")
  static RubyString splice(Evaluation evaluation, RubyString self, Object[] arguments) {
    int count = arguments.length;
    if (count != 2 && count != 3 && count != 5) {
      throw Errors.argument(
          evaluation, "wrong number of arguments (given " + count + ", expected 2, 3, or 5)");
    }
    int selectors = count == 2 || (count == 3 && !Values.isInteger(arguments[0])) ? 1 : 2;
    RubyString source = Coerce.toRubyString(evaluation, arguments[selectors]);
    String replacement = source.text();
    if (count > selectors + 1) {
      Span part =
          select(
              evaluation, source, arguments[selectors + 1], Arguments.at(arguments, selectors + 2));
      replacement = source.between(evaluation, part.start(), part.end());
    }
    Span target = select(evaluation, self, arguments[0], selectors == 1 ? null : arguments[1]);
    self.splice(evaluation, target.start(), target.end(), replacement);
    return self;
  }

  /** The offsets of the bytes that a range, or an index and a length, select. */
  private static Span select(
      Evaluation evaluation, RubyString string, Object selector, @Nullable Object length) {
    Span bytes;
    if (length != null) {
      long index = Coerce.toLong(evaluation, selector);
      long count = Coerce.toLong(evaluation, length);
      bytes = Span.of(index, count, reach(string));
      if (bytes == null) {
        throw StringSlicing.badSpan(evaluation, index, count);
      }
    } else if (selector instanceof RubyRange range) {
      bytes = Span.of(evaluation, range, reach(string));
      if (bytes == null) {
        throw StringSlicing.outOfRange(evaluation, range);
      }
    } else {
      throw Errors.wrongType(evaluation, selector, "Range");
    }
    int start = boundary(evaluation, string, bytes.start());
    return new Span(start, boundary(evaluation, string, bytes.end()) - start);
  }

  private static int boundary(Evaluation evaluation, RubyString string, long position) {
    int offset = string.offsetOfByte(Math.min(position, string.byteSize()));
    if (string.bytesBefore(offset) != position) {
      throw Errors.index(evaluation, "offset " + position + " does not land on character boundary");
    }
    return offset;
  }

  @Builtin("byteindex")
  static @Nullable Long index(
      Evaluation evaluation, RubyString self, Object sought, @Nullable Long from) {
    return search(evaluation, self, sought, from == null ? 0 : from, false);
  }

  @Builtin("byterindex")
  static @Nullable Long lastIndex(
      Evaluation evaluation, RubyString self, Object sought, @Nullable Long from) {
    return search(
        evaluation,
        self,
        sought,
        Math.min(from == null ? Long.MAX_VALUE : from, self.byteSize()),
        true);
  }

  private static @Nullable Long search(
      Evaluation evaluation, RubyString self, Object sought, long from, boolean backward) {
    long position = from < 0 ? from + self.byteSize() : from;
    int offset =
        position < 0 || position > self.byteSize() ? -1 : boundary(evaluation, self, position);
    int[] found = StringSearching.search(evaluation, self, sought, offset, backward);
    return found == null ? null : self.bytesBefore(found[0]);
  }

  @Builtin("sum")
  static long sum(Evaluation evaluation, RubyString self, @Nullable Integer given) {
    int bits = given == null ? 16 : given;
    long sum = 0;
    for (byte each : encode(evaluation, self.text())) {
      sum += each & 0xFF;
    }
    return bits <= 0 || bits >= Long.SIZE ? sum : sum & ((1L << bits) - 1);
  }

  @Builtin("crypt")
  static String crypt(Evaluation evaluation, RubyString self, String salt) {
    byte[] saltBytes = encode(evaluation, salt);
    if (saltBytes.length < 2 || saltBytes[0] == 0 || saltBytes[1] == 0) {
      throw Errors.argument(evaluation, "salt too short (need >=2 bytes)");
    } else if (self.read(evaluation).indexOf(0) >= 0) {
      throw Errors.argument(evaluation, "string contains null byte");
    } else if (!DesCrypt.isSalt(salt)) {
      throw Errors.argument(
          evaluation,
          "invalid salt: crypt is traditional DES, and takes two characters of ./0-9A-Za-z");
    }
    evaluation.budget().work(4096);
    return DesCrypt.hash(encode(evaluation, self.text()), salt);
  }
}
