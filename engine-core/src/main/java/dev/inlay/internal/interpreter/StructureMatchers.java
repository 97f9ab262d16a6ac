package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns that take a value apart: array, find and hash. */
final class StructureMatchers {
  private StructureMatchers() {}

  static Matcher array(Translator translator, Pattern.ArrayOf pattern) {
    List<Matcher> before = matchers(translator, pattern.before());
    List<Matcher> after = matchers(translator, pattern.after());
    Target rest = targetOf(translator, pattern.rest());
    int least = before.size() + after.size();
    boolean open = pattern.rest() != null;
    String mismatch = "%s length mismatch (given %s, expected " + least + (open ? "+)" : ")");
    return (attempt, value) -> {
      RubyArray array = attempt.elementsOf(value);
      if (array == null) {
        return false;
      }
      int size = array.size();
      if (size < least || (size > least && !open)) {
        return attempt.fail(mismatch, array, (long) size);
      }
      return matchFrom(attempt, before, array, 0)
          && bindSlice(attempt, rest, array, before.size(), size - least)
          && matchFrom(attempt, after, array, size - after.size());
    };
  }

  static Matcher find(Translator translator, Pattern.Find pattern) {
    List<Matcher> middle = matchers(translator, pattern.middle());
    Target before = targetOf(translator, pattern.before());
    Target after = targetOf(translator, pattern.after());
    return (attempt, value) -> {
      RubyArray array = attempt.elementsOf(value);
      if (array == null) {
        return false;
      }
      int last = array.size() - middle.size();
      for (int start = 0; start <= last; start++) {
        attempt.evaluation.budget().step();
        if (matchFrom(attempt, middle, array, start)) {
          return bindSlice(attempt, before, array, 0, start)
              && bindSlice(attempt, after, array, start + middle.size(), last - start);
        }
      }
      return last < 0
          ? attempt.fail(
              "%s length mismatch (given %s, expected %s+)",
              array, (long) array.size(), (long) middle.size())
          : attempt.fail("%s does not match to find pattern", array);
    };
  }

  static Matcher hash(Translator translator, Pattern.HashOf pattern) {
    List<Symbol> keys = pattern.keys().stream().map(key -> Symbol.of(key.name())).toList();
    List<Matcher> matchers =
        matchers(translator, pattern.keys().stream().map(Pattern.Key::pattern).toList());
    Target rest = targetOf(translator, pattern.rest());
    return (attempt, value) -> {
      Evaluation evaluation = attempt.evaluation;
      RubyHash hash =
          attempt.entriesOf(
              value, rest != null || keys.isEmpty() ? Nil.NIL : RubyArray.copyOf(evaluation, keys));
      if (hash == null) {
        return false;
      }
      for (int index = 0; index < keys.size(); index++) {
        Object element = hash.get(evaluation, keys.get(index));
        if (element == null
            ? !attempt.failForKey(hash, keys.get(index))
            : !matchers.get(index).matches(attempt, element)) {
          return false;
        }
      }
      if (rest != null) {
        rest.assign(attempt.frame, without(evaluation, hash, keys));
      }
      return !pattern.exact()
          || hash.size() == keys.size()
          || attempt.fail(
              keys.isEmpty() ? "%s is not empty" : "rest of %s is not empty",
              without(evaluation, hash, keys));
    };
  }

  private static RubyHash without(Evaluation evaluation, RubyHash hash, List<Symbol> keys) {
    RubyHash others = RubyHash.empty(evaluation);
    others.putAll(evaluation, hash);
    keys.forEach(key -> others.remove(evaluation, key));
    return others;
  }

  private static List<Matcher> matchers(Translator translator, List<Pattern> patterns) {
    return patterns.stream().map(pattern -> Matcher.of(translator, pattern)).toList();
  }

  private static @Nullable Target targetOf(Translator translator, Pattern.@Nullable Rest rest) {
    return rest == null ? null : Target.ofNullable(translator, rest.variable());
  }

  private static boolean matchFrom(
      Attempt attempt, List<Matcher> matchers, RubyArray array, int start) {
    for (int index = 0; index < matchers.size(); index++) {
      if (!matchers.get(index).matches(attempt, array.get(start + index))) {
        return false;
      }
    }
    return true;
  }

  private static boolean bindSlice(
      Attempt attempt, @Nullable Target target, RubyArray array, int from, int length) {
    if (target != null) {
      target.assign(attempt.frame, Destructuring.slice(attempt.evaluation, array, from, length));
    }
    return true;
  }
}
