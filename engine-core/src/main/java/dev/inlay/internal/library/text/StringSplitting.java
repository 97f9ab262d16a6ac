package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import org.jspecify.annotations.Nullable;

/** Splitting a string into fields. */
@Builtins(CoreClass.STRING)
final class StringSplitting {
  private final Evaluation evaluation;
  private final String text;
  private final int limit;
  private final Pieces fields;
  private int separators;

  /** Empty fields wait here, since without a limit those at the end are dropped. */
  private int waiting;

  private StringSplitting(Evaluation evaluation, String text, int limit, Pieces fields) {
    this.evaluation = evaluation;
    this.text = text;
    this.limit = limit;
    this.fields = fields;
  }

  @Builtin("split")
  static Object split(
      Evaluation evaluation,
      RubyString self,
      @Nullable Object given,
      @Nullable Integer limit,
      @Nullable Proc block) {
    Object separator =
        given == null || given == Nil.NIL ? Globals.of(evaluation).get(evaluation, "$;") : given;
    String verbatim =
        separator == null || separator == Nil.NIL
            ? " "
            : separator instanceof RubyRegexp
                ? null
                : StringSearching.patternText(evaluation, separator);
    Pieces fields = new Pieces(evaluation, self, block);
    StringSplitting splitting =
        new StringSplitting(evaluation, self.read(evaluation), limit == null ? 0 : limit, fields);
    int rest =
        separator instanceof RubyRegexp regexp
            ? splitting.around(regexp)
            : verbatim == null || verbatim.equals(" ")
                ? splitting.words()
                : splitting.around(RubyRegexp.verbatim(evaluation, verbatim));
    if (!splitting.text.isEmpty()) {
      splitting.add(rest, splitting.text.length());
    }
    return fields.result();
  }

  private boolean wantsMore() {
    return limit <= 0 || separators < limit - 1;
  }

  /** Adds the fields that white space ends, and gives the offset of what is left. */
  private int words() {
    int start = limit == 1 ? 0 : skipSpace(0);
    for (int end = start; end < text.length() && wantsMore(); end++) {
      if (StringTrimming.isSpace(text.charAt(end))) {
        add(start, end);
        separators++;
        start = skipSpace(end);
        end = start;
      }
    }
    return start;
  }

  private int skipSpace(int from) {
    int offset = from;
    while (offset < text.length() && StringTrimming.isSpace(text.charAt(offset))) {
      offset++;
    }
    return offset;
  }

  /** Adds the fields that a pattern ends, with its groups, and gives the offset of what is left. */
  private int around(RubyRegexp pattern) {
    int start = 0;
    for (; start < text.length() && wantsMore(); separators++) {
      int[] found = pattern.find(evaluation, text, 0, start);
      if (found != null && found[1] == start) {
        found = pattern.find(evaluation, text, 0, StringSearching.after(text, start));
      }
      if (found == null) {
        break;
      }
      add(start, Math.max(start, found[0]));
      for (int group = 2; group < found.length; group += 2) {
        if (found[group] >= 0) {
          add(found[group], found[group + 1]);
        }
      }
      start = found[1];
    }
    return start;
  }

  private void add(int start, int end) {
    if (start == end && limit == 0) {
      waiting++;
      return;
    }
    for (; waiting > 0; waiting--) {
      fields.add(text, 0, 0);
    }
    fields.add(text, start, end);
  }
}
