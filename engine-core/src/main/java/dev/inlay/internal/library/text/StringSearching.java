package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import org.jspecify.annotations.Nullable;

/** Finding a String or a Regexp in a string. */
@Builtins(CoreClass.STRING)
final class StringSearching {
  private StringSearching() {}

  /** A Regexp as it is, or a String as a pattern for just that text. */
  static RubyRegexp pattern(Evaluation evaluation, Object value) {
    return value instanceof RubyRegexp regexp
        ? regexp
        : RubyRegexp.verbatim(evaluation, patternText(evaluation, value));
  }

  static String patternText(Evaluation evaluation, Object value) {
    RubyString text = Coerce.tryString(evaluation, value);
    if (text == null) {
      throw Errors.wrongType(evaluation, value, "Regexp");
    }
    return text.text();
  }

  /** The offset of an index that may count from the end; -1 if it is outside. */
  static int offsetOf(RubyString string, long index) {
    long at = index < 0 ? index + string.length() : index;
    return at == 0 ? 0 : at < 0 || at > string.length() ? -1 : string.offsetOf((int) at);
  }

  /** The offset after the character at this one, which may be the end. */
  static int after(String text, int offset) {
    return offset + (offset < text.length() ? Character.charCount(text.codePointAt(offset)) : 1);
  }

  /** The next of a series of matches. It moves on by a character after an empty one. */
  static int @Nullable [] next(
      Evaluation evaluation, RubyRegexp pattern, String text, int[] previous) {
    int from = previous[1] == previous[0] ? after(text, previous[1]) : previous[1];
    return from > text.length() ? null : pattern.find(evaluation, text, 0, from);
  }

  /** Searches from an offset, which is -1 if it is outside. Only a Regexp sets {@code $~}. */
  static int @Nullable [] search(
      Evaluation evaluation, RubyString self, Object sought, int from, boolean backward) {
    String text = self.snapshot(evaluation);
    RubyRegexp pattern =
        sought instanceof RubyRegexp regexp
            ? regexp
            : RubyRegexp.verbatim(evaluation, Coerce.toText(evaluation, sought));
    StringSlicing.checkUnchanged(evaluation, self, text.length());
    int[] found =
        from < 0
            ? null
            : backward
                ? pattern.findLast(evaluation, text, from)
                : pattern.find(evaluation, text, 0, from);
    if (sought instanceof RubyRegexp) {
      pattern.remember(evaluation, text, found);
    }
    return found;
  }

  @Builtin("index")
  static @Nullable Integer index(
      Evaluation evaluation, RubyString self, Object sought, @Nullable Long from) {
    int[] found = search(evaluation, self, sought, from == null ? 0 : offsetOf(self, from), false);
    return found == null ? null : self.indexAt(found[0]);
  }

  @Builtin("rindex")
  static @Nullable Integer lastIndex(
      Evaluation evaluation, RubyString self, Object sought, @Nullable Long from) {
    int[] found =
        search(
            evaluation,
            self,
            sought,
            from == null || from > self.length() ? self.units() : offsetOf(self, from),
            true);
    return found == null ? null : self.indexAt(found[0]);
  }

  @Builtin("partition")
  static RubyArray partition(Evaluation evaluation, RubyString self, Object separator) {
    int[] found = search(evaluation, self, separator(evaluation, separator), 0, false);
    return found == null
        ? parts(evaluation, self, self.units(), self.units())
        : parts(evaluation, self, found[0], found[1]);
  }

  @Builtin("rpartition")
  static RubyArray lastPartition(Evaluation evaluation, RubyString self, Object separator) {
    int[] found = search(evaluation, self, separator(evaluation, separator), self.units(), true);
    return found == null
        ? parts(evaluation, self, 0, 0)
        : parts(evaluation, self, found[0], found[1]);
  }

  private static Object separator(Evaluation evaluation, Object value) {
    Object separator = value instanceof RubyRegexp ? value : Coerce.tryString(evaluation, value);
    if (separator == null) {
      throw mismatch(evaluation, value);
    }
    return separator;
  }

  private static RubyError mismatch(Evaluation evaluation, Object value) {
    return Errors.type(
        evaluation, "type mismatch: " + Errors.className(evaluation, value) + " given");
  }

  private static RubyArray parts(Evaluation evaluation, RubyString self, int start, int end) {
    String text = self.text();
    return RubyArray.of(
        evaluation,
        RubyString.slice(evaluation, text, 0, start),
        RubyString.slice(evaluation, text, start, end),
        RubyString.slice(evaluation, text, end, text.length()));
  }

  @Builtin("=~")
  static Object matchIndex(Evaluation evaluation, RubyString self, Object pattern) {
    if (pattern instanceof RubyString) {
      throw mismatch(evaluation, pattern);
    }
    return pattern instanceof RubyRegexp regexp
        ? Regexps.matchIndex(evaluation, regexp, self)
        : evaluation.call(pattern, "=~", self);
  }

  @Builtin("match")
  static Object match(
      Evaluation evaluation,
      RubyString self,
      Object pattern,
      @Nullable Object from,
      @Nullable Proc block) {
    RubyRegexp regexp = compiled(evaluation, pattern);
    Object match =
        from == null
            ? evaluation.call(regexp, "match", self)
            : evaluation.call(regexp, "match", self, from);
    return block == null || match == Nil.NIL ? match : block.call(evaluation, match);
  }

  @Builtin("match?")
  static boolean matches(
      Evaluation evaluation, RubyString self, Object pattern, @Nullable Long from) {
    return Regexps.matches(evaluation, compiled(evaluation, pattern), self, from);
  }

  private static RubyRegexp compiled(Evaluation evaluation, Object pattern) {
    return pattern instanceof RubyRegexp regexp
        ? regexp
        : RubyRegexp.of(evaluation, patternText(evaluation, pattern), 0);
  }

  @Builtin("scan")
  static Object scan(Evaluation evaluation, RubyString self, Object sought, @Nullable Proc block) {
    RubyRegexp pattern = pattern(evaluation, sought);
    String text = self.snapshot(evaluation);
    Pieces pieces = new Pieces(evaluation, self, block);
    int[] last = null;
    for (int[] found = pattern.find(evaluation, text, 0, 0);
        found != null;
        found = next(evaluation, pattern, text, found)) {
      last = found;
      RubyMatch match = new RubyMatch(evaluation, pattern, text, found);
      if (block != null) {
        RubyMatch.setLast(evaluation, match);
      }
      pieces.add(match.size() == 1 ? match.group(evaluation, 0) : match.groups(evaluation, 1));
      StringSlicing.checkUnchanged(evaluation, self, text.length());
    }
    pattern.remember(evaluation, text, last);
    return pieces.result();
  }
}
