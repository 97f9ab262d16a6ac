package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** What a symbol answers as its name would. */
@Builtins(CoreClass.SYMBOL)
final class SymbolText {
  private SymbolText() {}

  @Builtin({"length", "size"})
  static int length(Evaluation evaluation, Symbol self) {
    return Symbols.string(evaluation, self).length();
  }

  @Builtin("empty?")
  static boolean isEmpty(Symbol self) {
    return self.name().isEmpty();
  }

  @Builtin({"[]", "slice"})
  static @Nullable String slice(
      Evaluation evaluation, Symbol self, Object selector, @Nullable Object detail) {
    return StringSlicing.slice(evaluation, Symbols.string(evaluation, self), selector, detail);
  }

  @Builtin("start_with?")
  static boolean startsWith(Evaluation evaluation, Symbol self, Object[] prefixes) {
    return StringBasics.startsWith(evaluation, Symbols.string(evaluation, self), prefixes);
  }

  @Builtin("end_with?")
  static boolean endsWith(Evaluation evaluation, Symbol self, Object[] suffixes) {
    return StringBasics.endsWith(evaluation, Symbols.string(evaluation, self), suffixes);
  }

  @Builtin("=~")
  static Object matchIndex(Evaluation evaluation, Symbol self, Object pattern) {
    return StringSearching.matchIndex(evaluation, Symbols.string(evaluation, self), pattern);
  }

  @Builtin("match")
  static Object match(
      Evaluation evaluation,
      Symbol self,
      Object pattern,
      @Nullable Object from,
      @Nullable Proc block) {
    return StringSearching.match(
        evaluation, Symbols.string(evaluation, self), pattern, from, block);
  }

  @Builtin("match?")
  static boolean matches(Evaluation evaluation, Symbol self, Object pattern, @Nullable Long from) {
    return StringSearching.matches(evaluation, Symbols.string(evaluation, self), pattern, from);
  }

  @Builtin({"succ", "next"})
  static Symbol successor(Evaluation evaluation, Symbol self) {
    return Symbol.of(
        evaluation, StringSuccession.successor(evaluation, Symbols.string(evaluation, self)));
  }

  @Builtin("upcase")
  static Symbol upcase(Evaluation evaluation, Symbol self, Object[] options) {
    return mapped(evaluation, self, CaseMapping.UPPER, options);
  }

  @Builtin("downcase")
  static Symbol downcase(Evaluation evaluation, Symbol self, Object[] options) {
    return mapped(evaluation, self, CaseMapping.LOWER, options);
  }

  @Builtin("capitalize")
  static Symbol capitalize(Evaluation evaluation, Symbol self, Object[] options) {
    return mapped(evaluation, self, CaseMapping.TITLE, options);
  }

  @Builtin("swapcase")
  static Symbol swapcase(Evaluation evaluation, Symbol self, Object[] options) {
    return mapped(evaluation, self, CaseMapping.SWAP, options);
  }

  private static Symbol mapped(
      Evaluation evaluation, Symbol self, CaseMapping mapping, Object[] options) {
    return Symbol.of(
        evaluation, mapping.apply(evaluation, Symbols.string(evaluation, self), options));
  }

  @Builtin("casecmp")
  static @Nullable Integer compareIgnoringCase(Evaluation evaluation, Symbol self, Object other) {
    return other instanceof Symbol symbol
        ? StringCases.compare(
            evaluation, Symbols.string(evaluation, self), Symbols.string(evaluation, symbol))
        : null;
  }

  @Builtin("casecmp?")
  static @Nullable Boolean equalIgnoringCase(Evaluation evaluation, Symbol self, Object other) {
    return other instanceof Symbol symbol
        ? StringCases.equal(
            evaluation, Symbols.string(evaluation, self), Symbols.string(evaluation, symbol))
        : null;
  }
}
