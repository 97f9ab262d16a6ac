package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Span;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adding, replacing and removing elements, by place. */
@Builtins(CoreClass.ARRAY)
final class ArrayEditing {
  private ArrayEditing() {}

  @Builtin("[]=")
  static Object assign(
      Evaluation evaluation, RubyArray self, Object index, Object second, @Nullable Object third) {
    if (third == null && index instanceof Long at) {
      self.store(evaluation, at, second);
      return second;
    }
    self.checkMutable(evaluation);
    if (third != null) {
      long start = Coerce.toLong(evaluation, index);
      long length = Coerce.toLong(evaluation, second);
      Object[] replacement = elementsOf(evaluation, third);
      if (length < 0) {
        throw Errors.index(evaluation, "negative length (" + length + ")");
      }
      self.splice(evaluation, self.position(evaluation, start), length, replacement);
      return third;
    } else if (index instanceof RubyRange range) {
      Extent extent = Extent.of(evaluation, range, self.size());
      self.splice(evaluation, extent.start(), extent.length(), elementsOf(evaluation, second));
    } else {
      self.store(evaluation, Coerce.toLong(evaluation, index), second);
    }
    return second;
  }

  private static Object[] elementsOf(Evaluation evaluation, Object value) {
    RubyArray array = Coerce.tryArray(evaluation, value);
    return array == null ? new Object[] {value} : array.toArray(evaluation);
  }

  @Builtin("<<")
  static RubyArray append(Evaluation evaluation, RubyArray self, Object element) {
    self.add(evaluation, element);
    return self;
  }

  @Builtin({"push", "append"})
  static RubyArray push(Evaluation evaluation, RubyArray self, Object[] elements) {
    self.splice(evaluation, self.size(), 0, elements);
    return self;
  }

  @Builtin({"unshift", "prepend"})
  static RubyArray unshift(Evaluation evaluation, RubyArray self, Object[] elements) {
    self.splice(evaluation, 0, 0, elements);
    return self;
  }

  @Builtin("insert")
  static RubyArray insert(Evaluation evaluation, RubyArray self, long index, Object[] elements) {
    self.checkMutable(evaluation);
    long places = self.size() + 1L;
    if (elements.length > 0) {
      if (index < -places) {
        throw Errors.index(
            evaluation, "index " + index + " too small for array; minimum: -" + places);
      }
      self.splice(evaluation, index < 0 ? index + places : index, 0, elements);
    }
    return self;
  }

  @Builtin("concat")
  static RubyArray concat(Evaluation evaluation, RubyArray self, Object[] others) {
    self.checkMutable(evaluation);
    // The receiver may be among the others, and counts as it was.
    RubyArray target = others.length == 1 ? self : RubyArray.empty(evaluation);
    for (Object other : others) {
      target.addAll(evaluation, Coerce.toArray(evaluation, other));
    }
    if (target != self) {
      self.addAll(evaluation, target);
    }
    return self;
  }

  @Builtin("pop")
  static Object pop(Evaluation evaluation, RubyArray self, @Nullable Long count) {
    self.checkMutable(evaluation);
    Object removed = ArrayAccess.last(evaluation, self, count);
    self.keepOnly(evaluation, 0, sizeWithout(self, count));
    return removed;
  }

  @Builtin("shift")
  static Object shift(Evaluation evaluation, RubyArray self, @Nullable Long count) {
    self.checkMutable(evaluation);
    Object removed = ArrayAccess.first(evaluation, self, count);
    int left = sizeWithout(self, count);
    self.keepOnly(evaluation, self.size() - left, left);
    return removed;
  }

  private static int sizeWithout(RubyArray self, @Nullable Long count) {
    return (int) Math.max(0, self.size() - (count == null ? 1 : count));
  }

  @Builtin("delete_at")
  static Object deleteAt(Evaluation evaluation, RubyArray self, long index) {
    Object removed = self.get(index);
    if (index >= -self.size() && index < self.size()) {
      self.splice(evaluation, self.position(evaluation, index), 1, Arguments.NONE);
    }
    return removed;
  }

  @Builtin("slice!")
  static Object cut(Evaluation evaluation, RubyArray self, Object index, @Nullable Object length) {
    self.checkMutable(evaluation);
    if (length == null && !(index instanceof RubyRange)) {
      return deleteAt(evaluation, self, Coerce.toLong(evaluation, index));
    }
    Span span = ArrayAccess.span(evaluation, self, index, length);
    if (span == null) {
      return Nil.NIL;
    }
    RubyArray removed = self.slice(evaluation, span.start(), span.length());
    self.splice(evaluation, span.start(), span.length(), Arguments.NONE);
    return removed;
  }

  @Builtin("clear")
  static RubyArray clear(Evaluation evaluation, RubyArray self) {
    self.replace(evaluation, Arguments.NONE);
    return self;
  }

  @Builtin("fill")
  static RubyArray fill(
      Evaluation evaluation, RubyArray self, Object[] arguments, @Nullable Proc block) {
    int fillers = block == null ? 1 : 0;
    Arguments.checkCount(evaluation, arguments.length, fillers, fillers + 2);
    self.checkMutable(evaluation);
    Extent extent =
        extentToFill(
            evaluation,
            self,
            Arguments.at(arguments, fillers),
            Arguments.at(arguments, fillers + 1));
    if (extent.length() <= 0) {
      return self;
    } else if (extent.length() > ArrayConstruction.MAX_SIZE - extent.start()) {
      throw Errors.argument(evaluation, "argument too big");
    }
    long end = extent.start() + extent.length();
    if (block == null && self instanceof Facade && end > self.size()) {
      // A Java list may refuse the value, and must not have been padded by then.
      Object[] values = new Object[evaluation.budget().allocateSlots(extent.length())];
      Arrays.fill(values, arguments[0]);
      self.splice(evaluation, extent.start(), extent.length(), values);
      return self;
    }
    self.padTo(evaluation, end);
    evaluation.budget().work(extent.length());
    for (long index = extent.start(); index < end; index++) {
      Object value = block == null ? arguments[0] : block.call(evaluation, index);
      if (index >= self.size()) {
        break;
      }
      self.set(evaluation, (int) index, value);
    }
    return self;
  }

  private static Extent extentToFill(
      Evaluation evaluation, RubyArray self, @Nullable Object from, @Nullable Object length) {
    if (from instanceof RubyRange range && length == null) {
      return Extent.of(evaluation, range, self.size());
    }
    long start = Objects.requireNonNullElse(Counts.optional(evaluation, from), 0L);
    start = start < 0 ? Math.max(0, start + self.size()) : start;
    return new Extent(
        start,
        Objects.requireNonNullElse(Counts.optional(evaluation, length), self.size() - start));
  }
}
