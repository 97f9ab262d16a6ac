package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Normal forms, and what is left of encodings when every String is valid Unicode. */
@Builtins(CoreClass.STRING)
final class StringUnicode {
  private StringUnicode() {}

  @Builtin("ascii_only?")
  static boolean isAscii(RubyString self) {
    return self.isAscii();
  }

  @Builtin("valid_encoding?")
  static boolean isValid(RubyString self) {
    return true;
  }

  @Builtin("force_encoding")
  static RubyString forceEncoding(Evaluation evaluation, RubyString self, Object encoding) {
    self.checkMutable(evaluation);
    Encodings.named(evaluation, encoding);
    return self;
  }

  @Builtin("b")
  static String binary(Evaluation evaluation, RubyString self) {
    return self.snapshot(evaluation);
  }

  @Builtin("scrub")
  static String scrub(Evaluation evaluation, RubyString self, @Nullable Object replacement) {
    return self.snapshot(evaluation);
  }

  @Builtin("scrub!")
  static RubyString scrubInPlace(RubyString self, @Nullable Object replacement) {
    return self;
  }

  /** To ASCII or binary, a character beyond ASCII is replaced or refused, as the options say. */
  @Builtin("encode")
  static String encode(
      Evaluation evaluation,
      RubyString self,
      @Nullable Object to,
      @Nullable Object from,
      Keywords options) {
    Encodings.Encoding target =
        to == null ? Encodings.unicode(evaluation) : Encodings.named(evaluation, to);
    if (from != null) {
      Encodings.named(evaluation, from);
    }
    options.allowOnly(
        evaluation, "invalid", "undef", "replace", "fallback", "universal_newline", "crlf_newline");
    String text = self.read(evaluation);
    if (isSet(evaluation, options, "universal_newline")) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    boolean crlf = isSet(evaluation, options, "crlf_newline");
    TextBuilder result = new TextBuilder(evaluation);
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      int c = text.codePointAt(offset);
      if (c < 0x80 || target.isUnicode()) {
        result.add(c == '\n' && crlf ? "\r" : "").add(c);
      } else {
        result.add(standIn(evaluation, c, target, options));
      }
    }
    return result.toString();
  }

  @Builtin("encode!")
  static RubyString encodeInPlace(
      Evaluation evaluation,
      RubyString self,
      @Nullable Object to,
      @Nullable Object from,
      Keywords options) {
    self.setText(evaluation, encode(evaluation, self, to, from, options));
    return self;
  }

  private static boolean isSet(Evaluation evaluation, Keywords options, String name) {
    Object value = options.get(evaluation, name);
    return value != null && Values.isTruthy(value);
  }

  private static String standIn(
      Evaluation evaluation, int c, Encodings.Encoding target, Keywords options) {
    if (isSet(evaluation, options, "undef")) {
      Object replacement = options.get(evaluation, "replace");
      return replacement == null || replacement == Nil.NIL
          ? "?"
          : Coerce.toText(evaluation, replacement);
    }
    Object fallback = options.get(evaluation, "fallback");
    Object answer =
        fallback == null || fallback == Nil.NIL
            ? Nil.NIL
            : evaluation.call(fallback, "[]", RubyString.of(evaluation, Character.toString(c)));
    if (answer == Nil.NIL) {
      throw Errors.of(
          evaluation,
          CoreClass.UNDEFINED_CONVERSION_ERROR,
          new TextBuilder(evaluation).add("U+").hex(c, 4)
              + " from UTF-8 to "
              + Encodings.name(target));
    }
    return Coerce.toText(evaluation, answer);
  }

  @Builtin("unicode_normalize")
  static String normalize(Evaluation evaluation, RubyString self, @Nullable Object name) {
    Normalizer.Form form = form(evaluation, name == null ? Symbol.of("nfc") : name);
    String text = self.read(evaluation);
    TextBuilder normal = new TextBuilder(evaluation);
    // The JDK sorts a run of marks in quadratic time, so it gets pieces that are paid for.
    for (int start = 0, end; start < text.length(); start = end) {
      long marks = 0;
      long cost = 0;
      for (end = start + 1;
          end < text.length() && (end - start < 256 || mayCombine(text.codePointAt(end)));
          end++) {
        marks = isMark(text.codePointAt(end)) ? marks + 1 : 0;
        cost += 1 + marks;
      }
      evaluation.budget().allocateChars(cost);
      evaluation.budget().work(end - start);
      normal.add(Normalizer.normalize(text.substring(start, end), form));
    }
    return normal.toString();
  }

  /**
   * Whether it can join, or change places with, what comes before it: a mark, or a part of a
   * syllable.
   */
  private static boolean mayCombine(int c) {
    return c > Character.MAX_VALUE
        ? !Character.isIdeographic(c) && Character.getType(c) != Character.OTHER_SYMBOL
        : isMark(c)
            || (c >= 0x1100 && c <= 0x11FF)
            || (c >= 0x3130 && c <= 0x318F)
            || (c >= 0xFF9E && c <= 0xFFDC);
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.SURROGATE;
  }

  @Builtin("unicode_normalize!")
  static RubyString normalizeInPlace(
      Evaluation evaluation, RubyString self, @Nullable Object form) {
    self.setText(evaluation, normalize(evaluation, self, form));
    return self;
  }

  @Builtin("unicode_normalized?")
  static boolean isNormalized(Evaluation evaluation, RubyString self, @Nullable Object form) {
    return normalize(evaluation, self, form).equals(self.text());
  }

  private static Normalizer.Form form(Evaluation evaluation, Object name) {
    for (Normalizer.Form form : Normalizer.Form.values()) {
      if (name == Symbol.of(form.name().toLowerCase(Locale.ROOT))) {
        return form;
      }
    }
    throw Errors.argument(
        evaluation, "Invalid normalization form " + Values.display(evaluation, name) + ".");
  }
}
