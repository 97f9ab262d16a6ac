package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import org.jspecify.annotations.Nullable;

/** Removing something from the ends of a string. */
@Builtins(CoreClass.STRING)
final class StringTrimming {
  private StringTrimming() {}

  static boolean isSpace(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static boolean isSpaceOrNull(int c) {
    return c == 0 || isSpace(c);
  }

  @Builtin("strip")
  static String strip(Evaluation evaluation, RubyString self) {
    int end = beforeSpace(evaluation, self);
    return self.between(evaluation, Math.min(afterSpace(evaluation, self), end), end);
  }

  @Builtin("strip!")
  static @Nullable RubyString stripInPlace(Evaluation evaluation, RubyString self) {
    int end = beforeSpace(evaluation, self);
    return keep(evaluation, self, Math.min(afterSpace(evaluation, self), end), end);
  }

  @Builtin("lstrip")
  static String stripStart(Evaluation evaluation, RubyString self) {
    return self.between(evaluation, afterSpace(evaluation, self), self.units());
  }

  @Builtin("lstrip!")
  static @Nullable RubyString stripStartInPlace(Evaluation evaluation, RubyString self) {
    return keep(evaluation, self, afterSpace(evaluation, self), self.units());
  }

  @Builtin("rstrip")
  static String stripEnd(Evaluation evaluation, RubyString self) {
    return self.between(evaluation, 0, beforeSpace(evaluation, self));
  }

  @Builtin("rstrip!")
  static @Nullable RubyString stripEndInPlace(Evaluation evaluation, RubyString self) {
    return keep(evaluation, self, 0, beforeSpace(evaluation, self));
  }

  @Builtin("chomp")
  static String chomp(Evaluation evaluation, RubyString self, @Nullable Object separator) {
    return self.between(evaluation, 0, beforeSeparator(evaluation, self, separator));
  }

  @Builtin("chomp!")
  static @Nullable RubyString chompInPlace(
      Evaluation evaluation, RubyString self, @Nullable Object separator) {
    return keep(evaluation, self, 0, beforeSeparator(evaluation, self, separator));
  }

  @Builtin("chop")
  static String chop(Evaluation evaluation, RubyString self) {
    return self.between(evaluation, 0, beforeLast(evaluation, self));
  }

  @Builtin("chop!")
  static @Nullable RubyString chopInPlace(Evaluation evaluation, RubyString self) {
    return keep(evaluation, self, 0, beforeLast(evaluation, self));
  }

  @Builtin("delete_prefix")
  static String deletePrefix(Evaluation evaluation, RubyString self, String prefix) {
    return self.between(
        evaluation, self.hasAt(evaluation, prefix, 0) ? prefix.length() : 0, self.units());
  }

  @Builtin("delete_prefix!")
  static @Nullable RubyString deletePrefixInPlace(
      Evaluation evaluation, RubyString self, String prefix) {
    return keep(
        evaluation, self, self.hasAt(evaluation, prefix, 0) ? prefix.length() : 0, self.units());
  }

  @Builtin("delete_suffix")
  static String deleteSuffix(Evaluation evaluation, RubyString self, String suffix) {
    return self.between(evaluation, 0, before(evaluation, self, suffix, self.units()));
  }

  @Builtin("delete_suffix!")
  static @Nullable RubyString deleteSuffixInPlace(
      Evaluation evaluation, RubyString self, String suffix) {
    return keep(evaluation, self, 0, before(evaluation, self, suffix, self.units()));
  }

  /** Cuts the string down to what lies between two offsets; null if that is all of it. */
  private static @Nullable RubyString keep(
      Evaluation evaluation, RubyString self, int start, int end) {
    self.checkMutable(evaluation);
    if (end - start == self.units()) {
      return null;
    } else if (start == 0) {
      self.splice(evaluation, end, self.units(), "");
    } else {
      self.setText(evaluation, self.between(evaluation, start, end));
    }
    return self;
  }

  private static int afterSpace(Evaluation evaluation, RubyString self) {
    CharSequence text = self.chars();
    int start = 0;
    for (; start < text.length() && isSpaceOrNull(text.charAt(start)); start++) {
      evaluation.budget().step();
    }
    return start;
  }

  private static int beforeSpace(Evaluation evaluation, RubyString self) {
    CharSequence text = self.chars();
    int end = text.length();
    for (; end > 0 && isSpaceOrNull(text.charAt(end - 1)); end--) {
      evaluation.budget().step();
    }
    return end;
  }

  /** Where the suffix starts if it ends at this offset, and else the offset. */
  private static int before(Evaluation evaluation, RubyString self, String suffix, int end) {
    return self.hasAt(evaluation, suffix, end - suffix.length()) ? end - suffix.length() : end;
  }

  private static int beforeSeparator(
      Evaluation evaluation, RubyString self, @Nullable Object given) {
    String separator = StringIteration.separator(evaluation, given);
    int end = self.units();
    if (separator == null) {
      return end;
    } else if (separator.equals("\n")) {
      return before(evaluation, self, "\r", before(evaluation, self, "\n", end));
    }
    while (separator.isEmpty() && self.hasAt(evaluation, "\n", end - 1)) {
      evaluation.budget().step();
      end = before(evaluation, self, "\r", end - 1);
    }
    return before(evaluation, self, separator, end);
  }

  private static int beforeLast(Evaluation evaluation, RubyString self) {
    int end = self.units();
    return end == 0
        ? 0
        : self.hasAt(evaluation, "\r\n", end - 2)
            ? end - 2
            : Character.offsetByCodePoints(self.chars(), end, -1);
  }
}
