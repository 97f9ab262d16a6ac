package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import org.jspecify.annotations.Nullable;

/** Translating, deleting, squeezing and counting the characters of a list. */
@Builtins(CoreClass.STRING)
final class StringTranslation {
  private StringTranslation() {}

  @Builtin("tr")
  static String translate(Evaluation evaluation, RubyString self, String from, String to) {
    return translated(evaluation, self, from, to, false);
  }

  @Builtin("tr!")
  static @Nullable RubyString translateInPlace(
      Evaluation evaluation, RubyString self, String from, String to) {
    return self.update(evaluation, translate(evaluation, self, from, to));
  }

  @Builtin("tr_s")
  static String translateSqueezing(Evaluation evaluation, RubyString self, String from, String to) {
    return translated(evaluation, self, from, to, true);
  }

  @Builtin("tr_s!")
  static @Nullable RubyString translateSqueezingInPlace(
      Evaluation evaluation, RubyString self, String from, String to) {
    return self.update(evaluation, translateSqueezing(evaluation, self, from, to));
  }

  private static String translated(
      Evaluation evaluation, RubyString self, String from, String to, boolean squeeze) {
    CharacterList sources = new CharacterList(evaluation, from, true);
    CharacterList targets = new CharacterList(evaluation, to, false);
    String text = self.read(evaluation);
    TextBuilder result = new TextBuilder(evaluation);
    int previous = -1;
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      int c = text.codePointAt(offset);
      long position = sources.positionOf(c);
      int target = position < 0 ? -1 : targets.at(position);
      if (position < 0) {
        result.add(c);
      } else if (target >= 0 && !(squeeze && target == previous)) {
        result.add(target);
      }
      previous = target;
    }
    return result.toString();
  }

  @Builtin("delete")
  static String delete(Evaluation evaluation, RubyString self, Object[] lists) {
    Arguments.checkCount(evaluation, lists.length, 1, -1);
    return without(evaluation, self, lists, false);
  }

  @Builtin("delete!")
  static @Nullable RubyString deleteInPlace(
      Evaluation evaluation, RubyString self, Object[] lists) {
    return self.update(evaluation, delete(evaluation, self, lists));
  }

  @Builtin("squeeze")
  static String squeeze(Evaluation evaluation, RubyString self, Object[] lists) {
    return without(evaluation, self, lists, true);
  }

  @Builtin("squeeze!")
  static @Nullable RubyString squeezeInPlace(
      Evaluation evaluation, RubyString self, Object[] lists) {
    return self.update(evaluation, squeeze(evaluation, self, lists));
  }

  private static String without(
      Evaluation evaluation, RubyString self, Object[] given, boolean onlyRepeats) {
    CharacterList[] lists = lists(evaluation, given);
    String text = self.read(evaluation);
    TextBuilder result = new TextBuilder(evaluation);
    int previous = -1;
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      int c = text.codePointAt(offset);
      if ((onlyRepeats && c != previous) || !inAll(evaluation, lists, c)) {
        result.add(c);
      }
      previous = c;
    }
    return result.toString();
  }

  @Builtin("count")
  static int count(Evaluation evaluation, RubyString self, Object[] given) {
    Arguments.checkCount(evaluation, given.length, 1, -1);
    CharacterList[] lists = lists(evaluation, given);
    String text = self.read(evaluation);
    int count = 0;
    for (int offset = 0; offset < text.length(); offset = StringSearching.after(text, offset)) {
      count += inAll(evaluation, lists, text.codePointAt(offset)) ? 1 : 0;
    }
    return count;
  }

  private static CharacterList[] lists(Evaluation evaluation, Object[] given) {
    CharacterList[] lists = new CharacterList[given.length];
    for (int index = 0; index < lists.length; index++) {
      lists[index] = new CharacterList(evaluation, Coerce.toText(evaluation, given[index]), true);
    }
    return lists;
  }

  private static boolean inAll(Evaluation evaluation, CharacterList[] lists, int c) {
    evaluation.budget().work(lists.length >> 1);
    for (CharacterList list : lists) {
      if (list.positionOf(c) < 0) {
        return false;
      }
    }
    return true;
  }
}
