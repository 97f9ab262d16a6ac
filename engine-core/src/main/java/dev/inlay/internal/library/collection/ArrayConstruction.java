package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Making arrays, and converting to and from them. */
@Builtins(CoreClass.ARRAY)
final class ArrayConstruction {
  /** The most elements that Ruby lets an array be asked to have. */
  static final long MAX_SIZE = Long.MAX_VALUE / Long.BYTES;

  private ArrayConstruction() {}

  @Allocator
  static RubyArray allocate(Evaluation evaluation, RubyClass type) {
    return RubyArray.ofClass(evaluation, type, Arguments.NONE);
  }

  @Builtin(value = "[]", singleton = true)
  static RubyArray literal(Evaluation evaluation, RubyClass self, Object[] elements) {
    return RubyArray.ofClass(evaluation, self, elements.clone());
  }

  @Builtin(value = "try_convert", singleton = true)
  static @Nullable RubyArray tryConvert(Evaluation evaluation, Object self, Object value) {
    return Coerce.tryArray(evaluation, value);
  }

  @Builtin(value = "Array", function = true, on = CoreClass.KERNEL)
  static RubyArray convert(Evaluation evaluation, Object self, Object value) {
    RubyArray array = Coerce.tryArray(evaluation, value);
    return array != null ? array : Coerce.splat(evaluation, value);
  }

  @Builtin("initialize")
  static RubyArray initialize(
      Evaluation evaluation,
      RubyArray self,
      @Nullable Object size,
      @Nullable Object filler,
      @Nullable Proc block) {
    self.checkMutable(evaluation);
    RubyArray model =
        size == null || size instanceof Long || filler != null
            ? null
            : Coerce.tryArray(evaluation, size);
    if (model != null) {
      return replace(evaluation, self, model);
    }
    long count = size == null ? 0 : Counts.ofArray(evaluation, Coerce.toLong(evaluation, size));
    if (count > MAX_SIZE) {
      throw Errors.argument(evaluation, "array size too big");
    }
    Object[] elements = new Object[evaluation.budget().allocateSlots(count)];
    Arrays.fill(elements, Nil.ifNull(filler));
    self.replace(evaluation, elements);
    if (block != null) {
      self.keepOnly(evaluation, 0, 0);
      for (long index = 0; index < count; index++) {
        self.store(evaluation, index, block.call(evaluation, index));
      }
    }
    return self;
  }

  @Builtin({"replace", "initialize_copy"})
  static RubyArray replace(Evaluation evaluation, RubyArray self, Object other) {
    self.checkMutable(evaluation);
    self.replace(evaluation, Coerce.toArray(evaluation, other));
    return self;
  }

  @Builtin("to_a")
  static RubyArray toArray(Evaluation evaluation, RubyArray self) {
    return self.realClass().core() == CoreClass.ARRAY ? self : self.copy(evaluation);
  }

  @Builtin({"to_ary", "deconstruct"})
  static RubyArray itself(RubyArray self) {
    return self;
  }

  @Builtin("to_h")
  static RubyHash toHash(Evaluation evaluation, RubyArray self, @Nullable Proc block) {
    RubyHash hash = RubyHash.empty(evaluation);
    for (int index = 0; index < self.size(); index++) {
      evaluation.budget().step();
      Object element = block == null ? self.get(index) : block.call(evaluation, self.get(index));
      RubyArray pair = Coerce.tryArray(evaluation, element);
      if (pair == null) {
        throw Errors.type(
            evaluation,
            "wrong element type "
                + Errors.className(evaluation, element)
                + " at "
                + index
                + " (expected array)");
      } else if (pair.size() != 2) {
        throw Errors.argument(
            evaluation,
            "wrong array length at " + index + " (expected 2, was " + pair.size() + ")");
      }
      hash.put(evaluation, pair.get(0), pair.get(1));
    }
    return hash;
  }

  @Builtin("+")
  static RubyArray plus(Evaluation evaluation, RubyArray self, RubyArray other) {
    RubyArray sum = RubyArray.withRoom(evaluation, (long) self.size() + other.size());
    sum.addAll(evaluation, self);
    sum.addAll(evaluation, other);
    return sum;
  }

  @Builtin("*")
  static Object times(Evaluation evaluation, RubyArray self, Object operand) {
    RubyString separator = operand instanceof Long ? null : Coerce.tryString(evaluation, operand);
    if (separator != null) {
      return ArrayText.join(evaluation, self, separator);
    }
    long count =
        Counts.atLeast(evaluation, 0, Coerce.toLong(evaluation, operand), "negative argument");
    if (!self.isEmpty() && count > MAX_SIZE / self.size()) {
      throw Errors.argument(evaluation, "argument too big");
    }
    RubyArray product = RubyArray.withRoom(evaluation, count * self.size());
    while (product.size() < count * self.size()) {
      product.addAll(evaluation, self);
    }
    return product;
  }
}
