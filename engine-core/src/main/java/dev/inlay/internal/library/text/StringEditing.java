package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import org.jspecify.annotations.Nullable;

/** Adding to a string, repeating, padding and reversing it. */
@Builtins(CoreClass.STRING)
final class StringEditing {
  private StringEditing() {}

  @Builtin("concat")
  static RubyString concat(Evaluation evaluation, RubyString self, Object[] parts) {
    self.checkMutable(evaluation);
    TextBuilder more = new TextBuilder(evaluation);
    for (Object part : parts) {
      more.add(StringBasics.textOrCharacter(evaluation, part));
    }
    self.append(evaluation, more.toString());
    return self;
  }

  @Builtin("prepend")
  static RubyString prepend(Evaluation evaluation, RubyString self, Object[] parts) {
    TextBuilder more = new TextBuilder(evaluation);
    for (Object part : parts) {
      more.add(Coerce.toText(evaluation, part));
    }
    self.splice(evaluation, 0, 0, more.toString());
    return self;
  }

  @Builtin("insert")
  static RubyString insert(Evaluation evaluation, RubyString self, long index, String more) {
    long at = index < 0 ? index + 1 + self.length() : index;
    if (at < 0 || at > self.length()) {
      throw StringSlicing.outOfString(evaluation, index < 0 ? index + 1 : index);
    }
    int offset = self.offsetOf((int) at);
    self.splice(evaluation, offset, offset, more);
    return self;
  }

  @Builtin("clear")
  static RubyString clear(Evaluation evaluation, RubyString self) {
    self.setText(evaluation, "");
    return self;
  }

  @Builtin("reverse")
  static String reverse(Evaluation evaluation, RubyString self) {
    evaluation.budget().allocateChars(self.units());
    return new StringBuilder(self.text()).reverse().toString();
  }

  @Builtin("reverse!")
  static RubyString reverseInPlace(Evaluation evaluation, RubyString self) {
    self.setText(evaluation, reverse(evaluation, self));
    return self;
  }

  @Builtin("*")
  static String repeat(Evaluation evaluation, RubyString self, long count) {
    if (count < 0) {
      throw Errors.argument(evaluation, "negative argument");
    } else if (self.units() == 0) {
      return "";
    } else if (count > Long.MAX_VALUE / self.units()) {
      throw Errors.argument(evaluation, "argument too big");
    }
    evaluation.budget().allocateChars(count * self.units());
    return self.text().repeat((int) count);
  }

  @Builtin("ljust")
  static String padRight(
      Evaluation evaluation, RubyString self, long width, @Nullable String filler) {
    return pad(evaluation, self, 0, missing(self, width), filler);
  }

  @Builtin("rjust")
  static String padLeft(
      Evaluation evaluation, RubyString self, long width, @Nullable String filler) {
    return pad(evaluation, self, missing(self, width), 0, filler);
  }

  @Builtin("center")
  static String center(
      Evaluation evaluation, RubyString self, long width, @Nullable String filler) {
    long missing = missing(self, width);
    return pad(evaluation, self, missing / 2, missing - missing / 2, filler);
  }

  private static long missing(RubyString self, long width) {
    return Math.max(width, self.length()) - self.length();
  }

  private static String pad(
      Evaluation evaluation, RubyString self, long before, long after, @Nullable String given) {
    String filler = given == null ? " " : given;
    if (filler.isEmpty()) {
      throw Errors.argument(evaluation, "zero width padding");
    }
    return fill(fill(new TextBuilder(evaluation), filler, before).add(self.text()), filler, after)
        .toString();
  }

  private static TextBuilder fill(TextBuilder text, String filler, long count) {
    int each = filler.codePointCount(0, filler.length());
    return text.repeat(filler, count / each)
        .add(filler, 0, filler.offsetByCodePoints(0, (int) (count % each)));
  }
}
