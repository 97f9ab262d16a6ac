package dev.inlay.internal.library.text;

import dev.inlay.internal.regex.Regex;
import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Matching with a Regexp, and comparing them. */
@Builtins(CoreClass.REGEXP)
final class Regexps {
  private Regexps() {}

  /** The text of a String or a Symbol. */
  static RubyString operand(Evaluation evaluation, Object value) {
    return value instanceof Symbol symbol
        ? Symbols.string(evaluation, symbol)
        : Coerce.toRubyString(evaluation, value);
  }

  private static @Nullable RubyMatch search(
      Evaluation evaluation, RubyRegexp self, Object subject, long from) {
    RubyString string = subject == Nil.NIL ? null : operand(evaluation, subject);
    int offset =
        string == null
            ? -1
            : StringSearching.offsetOf(string, from > 0 ? Math.min(from, string.length()) : from);
    if (string == null || offset < 0) {
      RubyMatch.setLast(evaluation, null);
      return null;
    }
    return self.match(evaluation, string.snapshot(evaluation), offset);
  }

  @Builtin("=~")
  static Object matchIndex(Evaluation evaluation, RubyRegexp self, Object subject) {
    RubyMatch match = search(evaluation, self, subject, 0);
    return match == null ? Nil.NIL : Values.integer(match.text().codePointCount(0, match.start(0)));
  }

  @Builtin("~")
  static Object matchLastLine(Evaluation evaluation, RubyRegexp self) {
    Activation frame = evaluation.frame();
    return matchIndex(
        evaluation,
        self,
        frame != null && frame.lastLine() instanceof RubyString line ? line : Nil.NIL);
  }

  @Builtin("===")
  static boolean covers(Evaluation evaluation, RubyRegexp self, Object value) {
    Object subject = value instanceof Symbol ? value : Coerce.tryString(evaluation, value);
    return search(evaluation, self, subject == null ? Nil.NIL : subject, 0) != null;
  }

  @Builtin("match")
  static @Nullable Object match(
      Evaluation evaluation,
      RubyRegexp self,
      Object subject,
      @Nullable Long from,
      @Nullable Proc block) {
    RubyMatch match = search(evaluation, self, subject, from == null ? 0 : from);
    return match == null || block == null ? match : block.call(evaluation, match);
  }

  @Builtin("match?")
  static boolean matches(
      Evaluation evaluation, RubyRegexp self, Object subject, @Nullable Long from) {
    if (subject == Nil.NIL) {
      return false;
    }
    RubyString string = operand(evaluation, subject);
    int offset = from == null ? 0 : StringSearching.offsetOf(string, from);
    return offset >= 0 && self.find(evaluation, string.snapshot(evaluation), 0, offset) != null;
  }

  @Builtin(value = "last_match", singleton = true)
  static Object lastMatch(Evaluation evaluation, Object self, @Nullable Object group) {
    Activation frame = evaluation.frame();
    Object last = frame == null ? Nil.NIL : frame.lastMatch();
    return group != null && last instanceof RubyMatch match
        ? Matches.group(evaluation, match, group)
        : last;
  }

  @Builtin({"==", "eql?"})
  static boolean equal(Evaluation evaluation, RubyRegexp self, Object other) {
    return self == other
        || (other instanceof RubyRegexp regexp
            && source(evaluation, self).equals(regexp.source(evaluation))
            && ((self.options() ^ regexp.options()) & ~RubyRegexp.NO_ENCODING) == 0);
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyRegexp self) {
    return HashCodes.combine(
        HashCodes.ofText(evaluation, self.source(evaluation)),
        self.options() & ~RubyRegexp.NO_ENCODING);
  }

  @Builtin("source")
  static String source(Evaluation evaluation, RubyRegexp self) {
    String source = self.source(evaluation);
    evaluation.budget().work(source.length() >> 4);
    return source;
  }

  @Builtin("options")
  static int options(Evaluation evaluation, RubyRegexp self) {
    return self.options()
        | (source(evaluation, self).chars().allMatch(c -> c < 0x80)
            ? 0
            : RubyRegexp.FIXED_ENCODING);
  }

  @Builtin("casefold?")
  static boolean ignoresCase(Evaluation evaluation, RubyRegexp self) {
    return (options(evaluation, self) & Regex.IGNORE_CASE) != 0;
  }

  @Builtin("fixed_encoding?")
  static boolean hasFixedEncoding(Evaluation evaluation, RubyRegexp self) {
    return (options(evaluation, self) & RubyRegexp.FIXED_ENCODING) != 0;
  }

  @Builtin("names")
  static RubyArray names(Evaluation evaluation, RubyRegexp self) {
    RubyArray names = RubyArray.empty(evaluation);
    for (String name : self.names().keySet()) {
      names.add(evaluation, RubyString.of(evaluation, name));
    }
    return names;
  }

  @Builtin("named_captures")
  static RubyHash namedGroups(Evaluation evaluation, RubyRegexp self) {
    RubyHash groups = RubyHash.empty(evaluation);
    self.names()
        .forEach(
            (name, numbers) ->
                groups.put(
                    evaluation,
                    RubyString.of(evaluation, name),
                    RubyArray.of(evaluation, numbers.stream().map(Integer::longValue).toArray())));
    return groups;
  }
}
