package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Products, combinations and permutations. Each counts through the places of its elements, like an
 * odometer.
 */
@Builtins(CoreClass.ARRAY)
final class ArrayCombinatorics {
  private ArrayCombinatorics() {}

  @Builtin("product")
  static RubyArray product(
      Evaluation evaluation, RubyArray self, Object[] others, @Nullable Proc block) {
    RubyArray[] factors = new RubyArray[others.length + 1];
    Arrays.setAll(
        factors,
        index ->
            (index == 0 ? self : Coerce.toArray(evaluation, others[index - 1])).copy(evaluation));
    double count = 1;
    for (RubyArray factor : factors) {
      count = factor.isEmpty() ? 0 : count * factor.size();
    }
    if (block == null && count > Long.MAX_VALUE) {
      throw Errors.range(evaluation, "too big to product");
    }
    RubyArray rows = block == null ? RubyArray.withRoom(evaluation, (long) count) : self;
    int[] places = new int[factors.length];
    for (boolean more = count > 0;
        more;
        more = advance(places, wheel -> factors[wheel].size()) >= 0) {
      RubyArray row = row(evaluation, places.length, wheel -> factors[wheel].get(places[wheel]));
      if (block == null) {
        rows.add(evaluation, row);
      } else {
        block.call(evaluation, row);
      }
    }
    return rows;
  }

  @Builtin("combination")
  static Object combination(
      Evaluation evaluation, RubyArray self, long length, @Nullable Proc block) {
    if (block == null) {
      return Enumerators.withSize(
          evaluation,
          self,
          "combination",
          new Object[] {length},
          later -> binomial(later, self.size(), length));
    }
    int size = self.size();
    if (length >= 0 && length <= size) {
      int[] places = new int[(int) length];
      Arrays.setAll(places, wheel -> wheel);
      yieldAll(
          evaluation,
          self,
          places,
          block,
          () -> advanceAscending(places, wheel -> size - places.length + wheel + 1, 1));
    }
    return self;
  }

  @Builtin("repeated_combination")
  static Object repeatedCombination(
      Evaluation evaluation, RubyArray self, long length, @Nullable Proc block) {
    if (block == null) {
      return Enumerators.withSize(
          evaluation,
          self,
          "repeated_combination",
          new Object[] {length},
          later -> length == 0 ? 1L : binomial(later, self.size() + length - 1, length));
    }
    int size = self.size();
    if (length == 0 || (length > 0 && size > 0)) {
      int[] places = new int[evaluation.budget().allocateSlots(length)];
      yieldAll(evaluation, self, places, block, () -> advanceAscending(places, wheel -> size, 0));
    }
    return self;
  }

  @Builtin("permutation")
  static Object permutation(
      Evaluation evaluation, RubyArray self, @Nullable Object wanted, @Nullable Proc block) {
    Long given = Counts.optional(evaluation, wanted);
    if (block == null) {
      return Enumerators.withSize(
          evaluation,
          self,
          "permutation",
          Arguments.of(wanted, null, null),
          later -> arrangements(later, self.size(), given == null ? self.size() : given));
    }
    int size = self.size();
    long length = given == null ? size : given;
    if (length >= 0 && length <= size) {
      int[] places = new int[(int) length];
      Arrays.setAll(places, wheel -> wheel);
      BitSet taken = new BitSet();
      taken.set(0, places.length);
      yieldAll(evaluation, self, places, block, () -> advanceDistinct(places, taken, size));
    }
    return self;
  }

  @Builtin("repeated_permutation")
  static Object repeatedPermutation(
      Evaluation evaluation, RubyArray self, long length, @Nullable Proc block) {
    if (block == null) {
      return Enumerators.withSize(
          evaluation,
          self,
          "repeated_permutation",
          new Object[] {length},
          later -> length < 0 ? 0L : later.call((long) self.size(), "**", length));
    }
    int size = self.size();
    if (length == 0 || (length > 0 && size > 0)) {
      int[] places = new int[evaluation.budget().allocateSlots(length)];
      yieldAll(evaluation, self, places, block, () -> advance(places, wheel -> size) >= 0);
    }
    return self;
  }

  private static void yieldAll(
      Evaluation evaluation, RubyArray self, int[] places, Proc block, BooleanSupplier advance) {
    Object[] elements = self.toArray(evaluation);
    do {
      block.call(evaluation, row(evaluation, places.length, wheel -> elements[places[wheel]]));
    } while (advance.getAsBoolean());
  }

  private static RubyArray row(Evaluation evaluation, int length, IntFunction<Object> element) {
    evaluation.budget().step();
    Object[] row = new Object[evaluation.budget().allocateSlots(length)];
    Arrays.setAll(row, element);
    return RubyArray.of(evaluation, row);
  }

  /**
   * Turns the last wheel that is below its limit, and zeroes those after it. Gives that wheel, or
   * -1 at the end.
   */
  private static int advance(int[] places, IntUnaryOperator limit) {
    int wheel = places.length - 1;
    while (wheel >= 0 && ++places[wheel] >= limit.applyAsInt(wheel)) {
      places[wheel--] = 0;
    }
    return wheel;
  }

  private static boolean advanceAscending(int[] places, IntUnaryOperator limit, int gap) {
    int turned = advance(places, limit);
    for (int wheel = turned + 1; turned >= 0 && wheel < places.length; wheel++) {
      places[wheel] = places[wheel - 1] + gap;
    }
    return turned >= 0;
  }

  private static boolean advanceDistinct(int[] places, BitSet taken, int size) {
    for (int turned = places.length - 1; turned >= 0; turned--) {
      taken.clear(places[turned]);
      int next = taken.nextClearBit(places[turned] + 1);
      if (next < size) {
        for (int wheel = turned; wheel < places.length; wheel++) {
          places[wheel] = wheel == turned ? next : taken.nextClearBit(0);
          taken.set(places[wheel]);
        }
        return true;
      }
    }
    return false;
  }

  /** How many ways there are to put some of so many things in a row. */
  private static Object arrangements(Evaluation evaluation, long things, long chosen) {
    Object count = chosen < 0 || chosen > things ? 0L : 1L;
    for (long index = 0; index < chosen && chosen <= things; index++) {
      count = Arithmetic.multiply(evaluation, count, things - index);
    }
    return count;
  }

  private static Object binomial(Evaluation evaluation, long things, long chosen) {
    if (chosen < 0 || chosen > things) {
      return 0L;
    }
    long fewer = Math.min(chosen, things - chosen);
    return evaluation.call(
        arrangements(evaluation, things, fewer), "/", arrangements(evaluation, fewer, fewer));
  }
}
