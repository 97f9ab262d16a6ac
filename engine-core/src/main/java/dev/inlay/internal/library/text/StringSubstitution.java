package dev.inlay.internal.library.text;

import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** {@code sub} and {@code gsub}. */
@Builtins(CoreClass.STRING)
final class StringSubstitution {
  private StringSubstitution() {}

  @Builtin("sub")
  static String sub(
      Evaluation evaluation,
      RubyString self,
      Object pattern,
      @Nullable Object replacement,
      @Nullable Proc block) {
    String result =
        substitute(
            evaluation, self, pattern, Replacement.of(evaluation, replacement, block), false);
    return result == null ? self.text() : result;
  }

  @Builtin("sub!")
  static Object subInPlace(
      Evaluation evaluation,
      RubyString self,
      Object pattern,
      @Nullable Object replacement,
      @Nullable Proc block) {
    self.checkMutable(evaluation);
    return store(
        evaluation,
        self,
        substitute(
            evaluation, self, pattern, Replacement.of(evaluation, replacement, block), false));
  }

  @Builtin("gsub")
  static Object gsub(
      Evaluation evaluation,
      RubyString self,
      Object pattern,
      @Nullable Object replacement,
      @Nullable Proc block) {
    if (replacement == null && block == null) {
      return Enumerators.forBuiltin(evaluation, self, "gsub", new Object[] {pattern}, false);
    }
    String result =
        substitute(evaluation, self, pattern, Replacement.of(evaluation, replacement, block), true);
    return RubyString.of(evaluation, result == null ? self.text() : result);
  }

  @Builtin("gsub!")
  static Object gsubInPlace(
      Evaluation evaluation,
      RubyString self,
      Object pattern,
      @Nullable Object replacement,
      @Nullable Proc block) {
    self.checkMutable(evaluation);
    if (replacement == null && block == null) {
      return Enumerators.forBuiltin(evaluation, self, "gsub!", new Object[] {pattern}, false);
    }
    return store(
        evaluation,
        self,
        substitute(
            evaluation, self, pattern, Replacement.of(evaluation, replacement, block), true));
  }

  private static Object store(Evaluation evaluation, RubyString self, @Nullable String result) {
    if (result == null) {
      return Nil.NIL;
    }
    self.setText(evaluation, result);
    return self;
  }

  /** The new text, or null if nothing matched. */
  private static @Nullable String substitute(
      Evaluation evaluation, RubyString self, Object sought, Replacement replacement, boolean all) {
    RubyRegexp pattern = StringSearching.pattern(evaluation, sought);
    String text = self.snapshot(evaluation);
    int[] found = pattern.find(evaluation, text, 0, 0);
    if (found == null) {
      RubyMatch.setLast(evaluation, null);
      return null;
    }
    TextBuilder result = new TextBuilder(evaluation);
    int copied = 0;
    int[] last = found;
    for (;
        found != null;
        found = all ? StringSearching.next(evaluation, pattern, text, found) : null) {
      result.add(text, copied, Math.max(copied, found[0]));
      replacement.write(evaluation, new RubyMatch(evaluation, pattern, text, found), result);
      StringSlicing.checkUnchanged(evaluation, self, text.length());
      copied = found[1];
      last = found;
    }
    pattern.remember(evaluation, text, last);
    return result.add(text, copied, text.length()).toString();
  }

  /** What stands in for a match. */
  private interface Replacement {
    void write(Evaluation evaluation, RubyMatch match, TextBuilder result);

    static Replacement of(Evaluation evaluation, @Nullable Object given, @Nullable Proc block) {
      if (given != null) {
        RubyHash table = given instanceof RubyString ? null : Coerce.tryHash(evaluation, given);
        return table == null ? new Template(Coerce.toText(evaluation, given)) : new Lookup(table);
      } else if (block == null) {
        throw Errors.argumentCount(evaluation, 1, 2, 2, "");
      }
      return new Computed(block);
    }
  }

  private record Computed(Proc block) implements Replacement {
    @Override
    public void write(Evaluation evaluation, RubyMatch match, TextBuilder result) {
      RubyMatch.setLast(evaluation, match);
      result.add(Values.display(evaluation, block.call(evaluation, match.group(evaluation, 0))));
    }
  }

  private record Lookup(RubyHash table) implements Replacement {
    @Override
    public void write(Evaluation evaluation, RubyMatch match, TextBuilder result) {
      RubyMatch.setLast(evaluation, match);
      Object key = match.group(evaluation, 0);
      Object value = table.get(evaluation, key);
      result.add(
          Values.display(
              evaluation, value != null ? value : evaluation.call(table, "default", key)));
    }
  }

  /** A text in which a backslash refers to a part of the match. */
  private record Template(String text) implements Replacement {
    @Override
    public void write(Evaluation evaluation, RubyMatch match, TextBuilder result) {
      int copied = 0;
      for (int at = text.indexOf('\\');
          at >= 0 && at + 1 < text.length();
          at = text.indexOf('\\', copied)) {
        evaluation.budget().step();
        result.add(text, copied, at);
        copied = at + 2;
        char code = text.charAt(at + 1);
        if (text.startsWith("k<", at + 1)) {
          copied = text.indexOf('>', at) + 1;
          if (copied == 0) {
            throw Errors.runtime(evaluation, "invalid group name reference format");
          }
          addGroup(result, match, match.groupNamed(evaluation, text.substring(at + 3, copied - 1)));
        } else if (code >= '1' && code <= '9') {
          addGroup(result, match, match.regexp().names().isEmpty() ? code - '0' : -1);
        } else {
          switch (code) {
            case '0', '&' -> addGroup(result, match, 0);
            case '+' -> addGroup(result, match, lastGroup(match));
            case '`' -> result.add(match.text(), 0, match.start(0));
            case '\'' -> result.add(match.text(), match.end(0), match.text().length());
            case '\\' -> result.add('\\');
            default -> result.add(text, at, copied);
          }
        }
      }
      result.add(text, copied, text.length());
    }

    private static int lastGroup(RubyMatch match) {
      int group = match.size() - 1;
      while (match.start(group) < 0) {
        group--;
      }
      return group == 0 ? -1 : group;
    }

    private static void addGroup(TextBuilder result, RubyMatch match, int group) {
      if (match.start(group) >= 0) {
        result.add(match.text(), match.start(group), match.end(group));
      }
    }
  }
}
