package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyMatch;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Span;
import dev.inlay.internal.runtime.TextSearch;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Reading, replacing and removing a part of a string. The spans here are of UTF-16 offsets. */
@Builtins(CoreClass.STRING)
final class StringSlicing {
  private StringSlicing() {}

  @Builtin({"[]", "slice"})
  static @Nullable String slice(
      Evaluation evaluation, RubyString self, Object selector, @Nullable Object detail) {
    Span span = select(evaluation, self, selector, detail);
    return span == null ? null : self.between(evaluation, span.start(), span.end());
  }

  @Builtin("slice!")
  static @Nullable String cut(
      Evaluation evaluation, RubyString self, Object selector, @Nullable Object detail) {
    self.checkMutable(evaluation);
    Span span = select(evaluation, self, selector, detail);
    if (span == null) {
      return null;
    }
    String removed = self.between(evaluation, span.start(), span.end());
    self.splice(evaluation, span.start(), span.end(), "");
    return removed;
  }

  private static @Nullable Span select(
      Evaluation evaluation, RubyString self, Object selector, @Nullable Object detail) {
    if (selector instanceof RubyRegexp regexp) {
      RubyMatch match = regexp.match(evaluation, self.snapshot(evaluation), 0);
      int group =
          match == null || detail == null ? 0 : Matches.groupNumber(evaluation, match, detail);
      return match == null
          ? null
          : spanOf(self, match, group < 0 && group > -match.size() ? group + match.size() : group);
    } else if (detail != null) {
      return offsets(
          self,
          Span.of(
              Coerce.toLong(evaluation, selector),
              Coerce.toLong(evaluation, detail),
              self.length()));
    } else if (selector instanceof RubyString part) {
      int start = TextSearch.first(evaluation, self.snapshot(evaluation), part.text(), 0);
      return start < 0 ? null : new Span(start, part.units());
    } else if (selector instanceof RubyRange range) {
      return offsets(self, Span.of(evaluation, range, self.length()));
    }
    Span one = Span.of(Coerce.toLong(evaluation, selector), 1, self.length());
    return one == null || one.length() == 0 ? null : offsets(self, one);
  }

  /**
   * A conversion may have shortened the string since the span was worked out, so it is checked
   * again.
   */
  private static @Nullable Span offsets(RubyString self, @Nullable Span indexes) {
    if (indexes == null || indexes.end() > self.length()) {
      return null;
    }
    int start = self.offsetOf(indexes.start());
    return new Span(start, self.offsetOf(indexes.end()) - start);
  }

  private static @Nullable Span spanOf(RubyString self, RubyMatch match, int group) {
    int start = match.start(group);
    return start < 0 || match.end(group) > self.units()
        ? null
        : new Span(start, match.end(group) - start);
  }

  @Builtin("[]=")
  static Object store(
      Evaluation evaluation,
      RubyString self,
      Object selector,
      Object second,
      @Nullable Object third) {
    Object value = third == null ? second : third;
    Span span = target(evaluation, self, selector, third == null ? null : second);
    int units = self.units();
    String replacement = Coerce.toText(evaluation, value);
    checkUnchanged(evaluation, self, units);
    self.splice(evaluation, span.start(), span.end(), replacement);
    return value;
  }

  private static Span target(
      Evaluation evaluation, RubyString self, Object selector, @Nullable Object detail) {
    if (selector instanceof RubyRegexp regexp) {
      return targetGroup(evaluation, self, regexp, detail);
    } else if (detail == null
        && (selector instanceof RubyString || selector instanceof RubyRange)) {
      Span span = select(evaluation, self, selector, null);
      if (span == null) {
        throw selector instanceof RubyString
            ? Errors.index(evaluation, "string not matched")
            : outOfRange(evaluation, selector);
      }
      return span;
    }
    long index = Coerce.toLong(evaluation, selector);
    long length = detail == null ? 1 : Coerce.toLong(evaluation, detail);
    Span span = offsets(self, Span.of(index, length, self.length()));
    if (span == null) {
      throw badSpan(evaluation, index, length);
    }
    return span;
  }

  private static Span targetGroup(
      Evaluation evaluation, RubyString self, RubyRegexp regexp, @Nullable Object detail) {
    RubyMatch match = regexp.match(evaluation, self.snapshot(evaluation), 0);
    if (match == null) {
      throw Errors.index(evaluation, "regexp not matched");
    }
    int number = detail == null ? 0 : Matches.groupNumber(evaluation, match, detail);
    if (number >= match.size() || number <= -match.size()) {
      throw Errors.index(evaluation, "index " + number + " out of regexp");
    }
    int group = Math.floorMod(number, match.size());
    Span span = spanOf(self, match, group);
    if (span == null) {
      throw Errors.index(evaluation, "regexp group " + group + " not matched");
    }
    return span;
  }

  @Builtin("chr")
  static String first(Evaluation evaluation, RubyString self) {
    return self.units() == 0 ? "" : Character.toString(ord(evaluation, self));
  }

  @Builtin("ord")
  static int ord(Evaluation evaluation, RubyString self) {
    if (self.units() == 0) {
      throw Errors.argument(evaluation, "empty string");
    }
    return Character.codePointAt(self.chars(), 0);
  }

  /** Raises if a block or a conversion changed the string's length behind a built-in's back. */
  static void checkUnchanged(Evaluation evaluation, RubyString self, int units) {
    if (self.units() != units) {
      throw Errors.runtime(evaluation, "string modified");
    }
  }

  static RubyError outOfString(Evaluation evaluation, long index) {
    return Errors.index(evaluation, "index " + index + " out of string");
  }

  static RubyError badSpan(Evaluation evaluation, long index, long length) {
    return length < 0
        ? Errors.index(evaluation, "negative length " + length)
        : outOfString(evaluation, index);
  }

  static RubyError outOfRange(Evaluation evaluation, Object range) {
    return Errors.range(evaluation, Values.inspect(evaluation, range) + " out of range");
  }
}
