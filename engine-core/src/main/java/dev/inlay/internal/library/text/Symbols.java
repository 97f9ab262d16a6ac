package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.FrozenStrings;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** A symbol's name, and how it is written. */
@Builtins(CoreClass.SYMBOL)
public final class Symbols {
  private static final String OPERATORS =
      " + - * / % ** +@ -@ ~ ! == === != =~ !~ < <= > >= <=> << >> & | ^ [] []= ` ";

  private Symbols() {}

  @Builtin({"to_s", "id2name"})
  static RubyString string(Evaluation evaluation, Symbol self) {
    evaluation.budget().work(self.name().length() >> 4);
    return RubyString.sharing(evaluation, self.name());
  }

  @Builtin("name")
  static RubyString name(Evaluation evaluation, Symbol self) {
    return FrozenStrings.of(evaluation, self.name());
  }

  @Builtin({"to_sym", "intern"})
  static Symbol itself(Symbol self) {
    return self;
  }

  @Builtin({"==", "==="})
  static boolean equal(Evaluation evaluation, Symbol self, Object other) {
    return self == other || (Values.isNamed(other) && Values.equal(evaluation, other, self));
  }

  @Builtin("<=>")
  static @Nullable Integer compare(Evaluation evaluation, Symbol self, Object other) {
    return other instanceof Symbol symbol
        ? string(evaluation, self).compare(evaluation, string(evaluation, symbol))
        : null;
  }

  @Builtin(value = "all_symbols", singleton = true)
  @SuppressWarnings("DoNotCallSuggester") // Scripts call it.
  static void all(Evaluation evaluation, Object self) {
    throw Errors.leftOut(
        evaluation, "Symbol.all_symbols", "keep the symbols in a collection of your own");
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, Symbol self) {
    String name = self.name();
    evaluation.budget().allocateChars(name.length());
    boolean bare =
        isPlainKey(self)
            || (isPrintable(name) && (isVariable(name) || isSetter(name) || isOperator(name)));
    return ":" + (bare ? name : quoted(evaluation, self));
  }

  /** The name in double quotes, with escapes. */
  private static String quoted(Evaluation evaluation, Symbol symbol) {
    // CRuby holds an ASCII name as US-ASCII, which shows control characters as bytes.
    return StringQuoting.quote(evaluation, symbol.name(), string(evaluation, symbol).isAscii());
  }

  /** Whether a Hash's {@code inspect} writes this key as {@code name:}, without quotes. */
  public static boolean isPlainKey(Symbol symbol) {
    String name = symbol.name();
    return Names.isIdentifier(
            name.endsWith("?") || name.endsWith("!") ? name.substring(0, name.length() - 1) : name,
            0)
        && isPrintable(name);
  }

  private static boolean isPrintable(String name) {
    for (int offset = 0; offset < name.length(); offset = StringSearching.after(name, offset)) {
      if (!StringQuoting.isPrintable(name.codePointAt(offset))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSetter(String name) {
    return name.endsWith("=") && Names.isIdentifier(name.substring(0, name.length() - 1), 0);
  }

  private static boolean isOperator(String name) {
    return !name.contains(" ") && OPERATORS.contains(" " + name + " ");
  }

  private static boolean isVariable(String name) {
    if (!name.startsWith("$") || name.length() == 1) {
      return Names.isInstanceVariable(name) || Names.isClassVariable(name);
    }
    char first = name.charAt(1);
    return Names.isIdentifier(name, 1)
        || (name.length() == 2 && "~*$?!@/\\;,.=:<>\"&`'+0".indexOf(first) >= 0)
        || (name.length() == 3 && first == '-' && Names.isIdentifier("_" + name.charAt(2), 0))
        || (first != '0' && name.chars().skip(1).allMatch(c -> c >= '0' && c <= '9'));
  }
}
