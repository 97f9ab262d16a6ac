package dev.inlay.internal.library.text;

import dev.inlay.internal.regex.Regex;
import dev.inlay.internal.regex.RegexSyntaxException;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.Values;

/** A Regexp as a literal, and as a group within another pattern. */
@Builtins(CoreClass.REGEXP)
final class RegexpText {
  private static final int ALL = Regex.MULTILINE | Regex.IGNORE_CASE | Regex.EXTENDED;

  private RegexpText() {}

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyRegexp self) {
    if (!self.isInitialized()) {
      return Values.defaultText(evaluation.realm(), self);
    }
    return "/"
        + RubyRegexp.display(evaluation, self.source(evaluation))
        + "/"
        + RubyRegexp.flagsOf(self.options())
        + ((self.options() & RubyRegexp.NO_ENCODING) == 0 ? "" : "n");
  }

  /** Options that the source sets for the whole of itself move into the group's own. */
  @Builtin("to_s")
  static String embeddable(Evaluation evaluation, RubyRegexp self) {
    String source = self.source(evaluation);
    int options = self.options();
    int start = 0;
    while (source.startsWith("(?", start)) {
      int minus = afterLetters(source, start + 2);
      int end = source.startsWith("-", minus) ? afterLetters(source, minus + 1) : minus;
      options =
          (options | RubyRegexp.optionsOf(source.substring(start, minus)))
              & ~RubyRegexp.optionsOf(source.substring(minus, end));
      start = end + 1;
      if (source.startsWith(":", end)
          && source.endsWith(")")
          && isPattern(evaluation, source.substring(start, source.length() - 1), options)) {
        return group(evaluation, source.substring(start, source.length() - 1), options);
      } else if (!source.startsWith(")", end)) {
        return group(evaluation, source, self.options());
      }
    }
    return group(evaluation, source.substring(start), options);
  }

  private static int afterLetters(String source, int from) {
    int offset = from;
    while (offset < source.length() && "mix".indexOf(source.charAt(offset)) >= 0) {
      offset++;
    }
    return offset;
  }

  private static boolean isPattern(Evaluation evaluation, String source, int options) {
    try {
      evaluation.budget().work(Regex.compile(source, options).sizeInBytes() >> 2);
      return true;
    } catch (RegexSyntaxException unbalanced) {
      return false;
    }
  }

  private static String group(Evaluation evaluation, String source, int options) {
    return "(?"
        + RubyRegexp.flagsOf(options)
        + ((options & ALL) == ALL ? "" : "-" + RubyRegexp.flagsOf(~options))
        + ":"
        + RubyRegexp.display(evaluation, source)
        + ")";
  }
}
