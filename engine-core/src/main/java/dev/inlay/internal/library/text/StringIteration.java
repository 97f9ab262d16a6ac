package dev.inlay.internal.library.text;

import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.regex.Graphemes;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.TextSearch;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** A string's characters, code points, grapheme clusters and lines. */
@Builtins(CoreClass.STRING)
final class StringIteration {
  private StringIteration() {}

  @Builtin("chars")
  static Object chars(Evaluation evaluation, RubyString self, @Nullable Proc block) {
    Pieces pieces = new Pieces(evaluation, self, block);
    String text = self.snapshot(evaluation);
    for (int start = 0, end; start < text.length(); start = end) {
      end = StringSearching.after(text, start);
      pieces.add(text, start, end);
    }
    return pieces.result();
  }

  @Builtin(value = "each_char", enumerator = Builtin.Enumerator.SIZED)
  static Object eachChar(Evaluation evaluation, RubyString self, Proc block) {
    return chars(evaluation, self, block);
  }

  @Builtin("codepoints")
  static Object codePoints(Evaluation evaluation, RubyString self, @Nullable Proc block) {
    Pieces pieces = new Pieces(evaluation, self, block);
    String text = self.snapshot(evaluation);
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      pieces.add(Values.integer(text.codePointAt(offset)));
    }
    return pieces.result();
  }

  @Builtin(value = "each_codepoint", enumerator = Builtin.Enumerator.SIZED)
  static Object eachCodePoint(Evaluation evaluation, RubyString self, Proc block) {
    return codePoints(evaluation, self, block);
  }

  @Builtin("grapheme_clusters")
  static Object graphemes(Evaluation evaluation, RubyString self, @Nullable Proc block) {
    Pieces pieces = new Pieces(evaluation, self, block);
    String text = self.snapshot(evaluation);
    for (int start = 0, end; start < text.length(); start = end) {
      end = Graphemes.end(text, start);
      pieces.add(text, start, end);
    }
    return pieces.result();
  }

  @Builtin("each_grapheme_cluster")
  static Object eachGrapheme(Evaluation evaluation, RubyString self, @Nullable Proc block) {
    return block != null
        ? graphemes(evaluation, self, block)
        : Enumerators.withSize(
            evaluation,
            self,
            "each_grapheme_cluster",
            Arguments.NONE,
            later -> later.call(graphemes(later, self, null), "size"));
  }

  @Builtin("lines")
  static Object lines(
      Evaluation evaluation,
      RubyString self,
      @Nullable Object given,
      Keywords keywords,
      @Nullable Proc block) {
    Object option = keywords.allowOnly(evaluation, "chomp").get(evaluation, "chomp");
    boolean chomp = option != null && Values.isTruthy(option);
    String separator = separator(evaluation, given);
    Pieces pieces = new Pieces(evaluation, self, block);
    String text = self.snapshot(evaluation);
    if (separator == null) {
      pieces.add(text, 0, text.length());
    } else if (separator.isEmpty()) {
      paragraphs(self.read(evaluation), chomp, pieces);
    } else {
      for (int start = 0, end; start < text.length(); start = end) {
        int found = TextSearch.first(evaluation, text, separator, start);
        end = found < 0 ? text.length() : found + separator.length();
        boolean returns = found > start && separator.equals("\n") && text.charAt(found - 1) == '\r';
        pieces.add(text, start, !chomp || found < 0 ? end : returns ? found - 1 : found);
      }
    }
    return pieces.result();
  }

  @Builtin(value = "each_line", enumerator = Builtin.Enumerator.UNSIZED)
  static Object eachLine(
      Evaluation evaluation,
      RubyString self,
      @Nullable Object separator,
      Keywords keywords,
      Proc block) {
    return lines(evaluation, self, separator, keywords, block);
  }

  /** The line separator given, or else {@code $/}; null for {@code nil}. */
  static @Nullable String separator(Evaluation evaluation, @Nullable Object given) {
    Object separator = given == null ? Globals.of(evaluation).get(evaluation, "$/") : given;
    return separator == null || separator == Nil.NIL ? null : Coerce.toText(evaluation, separator);
  }

  /** A paragraph ends with two line ends, and any more of them are skipped. */
  private static void paragraphs(String text, boolean chomp, Pieces pieces) {
    int start = 0;
    for (int offset = 0; offset < text.length(); offset++) {
      int second = afterLineEnd(text, offset);
      int end = second < 0 ? -1 : afterLineEnd(text, second);
      if (end >= 0) {
        pieces.add(text, start, chomp ? offset : end);
        for (; end >= 0; end = afterLineEnd(text, end)) {
          start = end;
        }
        offset = start;
      }
    }
    if (start < text.length()) {
      pieces.add(text, start, text.length());
    }
  }

  private static int afterLineEnd(String text, int offset) {
    return text.startsWith("\n", offset)
        ? offset + 1
        : text.startsWith("\r\n", offset) ? offset + 2 : -1;
  }
}
