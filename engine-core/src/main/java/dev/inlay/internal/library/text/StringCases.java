package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** Changing and ignoring case. */
@Builtins(CoreClass.STRING)
final class StringCases {
  private StringCases() {}

  @Builtin("upcase")
  static String upcase(Evaluation evaluation, RubyString self, Object[] options) {
    return CaseMapping.UPPER.apply(evaluation, self, options);
  }

  @Builtin("upcase!")
  static @Nullable RubyString upcaseInPlace(
      Evaluation evaluation, RubyString self, Object[] options) {
    return self.update(evaluation, upcase(evaluation, self, options));
  }

  @Builtin("downcase")
  static String downcase(Evaluation evaluation, RubyString self, Object[] options) {
    return CaseMapping.LOWER.apply(evaluation, self, options);
  }

  @Builtin("downcase!")
  static @Nullable RubyString downcaseInPlace(
      Evaluation evaluation, RubyString self, Object[] options) {
    return self.update(evaluation, downcase(evaluation, self, options));
  }

  @Builtin("capitalize")
  static String capitalize(Evaluation evaluation, RubyString self, Object[] options) {
    return CaseMapping.TITLE.apply(evaluation, self, options);
  }

  @Builtin("capitalize!")
  static @Nullable RubyString capitalizeInPlace(
      Evaluation evaluation, RubyString self, Object[] options) {
    return self.update(evaluation, capitalize(evaluation, self, options));
  }

  @Builtin("swapcase")
  static String swapcase(Evaluation evaluation, RubyString self, Object[] options) {
    return CaseMapping.SWAP.apply(evaluation, self, options);
  }

  @Builtin("swapcase!")
  static @Nullable RubyString swapcaseInPlace(
      Evaluation evaluation, RubyString self, Object[] options) {
    return self.update(evaluation, swapcase(evaluation, self, options));
  }

  @Builtin("casecmp")
  static @Nullable Integer compare(Evaluation evaluation, RubyString self, Object other) {
    RubyString text = Coerce.tryString(evaluation, other);
    return text == null
        ? null
        : lowered(evaluation, self, "ascii")
            .compare(evaluation, lowered(evaluation, text, "ascii"));
  }

  @Builtin("casecmp?")
  static @Nullable Boolean equal(Evaluation evaluation, RubyString self, Object other) {
    RubyString text = Coerce.tryString(evaluation, other);
    return text == null
        ? null
        : lowered(evaluation, self, "fold")
            .hasSameText(evaluation, lowered(evaluation, text, "fold"));
  }

  private static RubyString lowered(Evaluation evaluation, RubyString string, String option) {
    return RubyString.of(
        evaluation, downcase(evaluation, string, new Object[] {Symbol.of(option)}));
  }
}
