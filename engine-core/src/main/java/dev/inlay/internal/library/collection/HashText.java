package dev.inlay.internal.library.collection;

import dev.inlay.internal.library.text.Symbols;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;

/** A hash as text. */
@Builtins(CoreClass.HASH)
final class HashText {
  private HashText() {}

  @Builtin({"inspect", "to_s"})
  static String inspect(Evaluation evaluation, RubyHash self) {
    return Visits.once(
        evaluation, "inspect", self, "{...}", () -> "{" + pairs(evaluation, self) + "}");
  }

  /** What stands between the braces. */
  static String pairs(Evaluation evaluation, RubyHash hash) {
    RubyString text = RubyString.of(evaluation, "");
    String[] separator = {""};
    hash.forEach(
        evaluation,
        (key, value) -> {
          text.append(evaluation, separator[0] + label(evaluation, key));
          text.append(evaluation, Values.inspect(evaluation, value));
          separator[0] = ", ";
        });
    return text.text();
  }

  private static String label(Evaluation evaluation, Object key) {
    if (!(key instanceof Symbol symbol)) {
      return Values.inspect(evaluation, key) + " => ";
    }
    return (Symbols.isPlainKey(symbol)
            ? symbol.name()
            : Values.inspect(evaluation, RubyString.sharing(evaluation, symbol.name())))
        + ": ";
  }
}
