package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * {@code bsearch}. The block says true from the wanted value on, or else compares the wanted value
 * with the one it gets.
 */
final class BinarySearch {
  /** Where the wanted value is, seen from the one that was tried. */
  enum Verdict {
    HERE,
    HERE_OR_BELOW,
    BELOW,
    ABOVE
  }

  private final Evaluation evaluation;
  private final Proc block;

  BinarySearch(Evaluation evaluation, Proc block) {
    this.evaluation = evaluation;
    this.block = block;
  }

  Verdict judge(Object candidate) {
    Object answer = block.call(evaluation, candidate);
    if (answer instanceof Boolean || answer == Nil.NIL) {
      return Values.isTruthy(answer) ? Verdict.HERE_OR_BELOW : Verdict.ABOVE;
    } else if (!Arithmetic.isNumeric(evaluation, answer)) {
      throw Errors.type(
          evaluation,
          "wrong argument type "
              + Errors.className(evaluation, answer)
              + " (must be numeric, true, false or nil)");
    }
    int sign = Values.compare(evaluation, answer, 0L);
    return sign == 0 ? Verdict.HERE : sign < 0 ? Verdict.BELOW : Verdict.ABOVE;
  }

  /** The place of the wanted value, from the first place up to but not including the limit. */
  @Nullable Long among(long first, long limit, LongFunction<Object> valueAt) {
    Long found = null;
    long low = first;
    long high = limit;
    while (low < high) {
      long middle = low + ((high - low) >>> 1);
      Verdict verdict = judge(valueAt.apply(middle));
      if (verdict == Verdict.HERE) {
        return middle;
      } else if (verdict == Verdict.ABOVE) {
        low = middle + 1;
      } else {
        high = middle;
        found = verdict == Verdict.HERE_OR_BELOW ? (Long) middle : found;
      }
    }
    return found;
  }

  /** The wanted integer, of any size. */
  @Nullable Object among(BigInteger first, BigInteger limit) {
    Object found = null;
    BigInteger low = first;
    BigInteger high = limit;
    while (low.compareTo(high) < 0) {
      BigInteger middle = low.add(high).subtract(BigInteger.ONE).shiftRight(1);
      evaluation.budget().work(middle.bitLength() >> 6);
      Object candidate = Values.integer(evaluation, middle);
      Verdict verdict = judge(candidate);
      if (verdict == Verdict.HERE) {
        return candidate;
      } else if (verdict == Verdict.ABOVE) {
        low = middle.add(BigInteger.ONE);
      } else {
        high = middle;
        found = verdict == Verdict.HERE_OR_BELOW ? candidate : found;
      }
    }
    return found;
  }

  /**
   * An integer that is at the wanted one or past it, going from a start in a direction by ever
   * longer strides.
   */
  BigInteger bound(BigInteger start, int direction) {
    for (BigInteger stride = BigInteger.valueOf(direction); ; stride = stride.shiftLeft(1)) {
      evaluation.budget().work(stride.bitLength() >> 6);
      BigInteger candidate = start.add(stride);
      Verdict verdict = judge(Values.integer(evaluation, candidate));
      if (verdict == Verdict.HERE || (verdict == Verdict.ABOVE) == (direction < 0)) {
        return candidate;
      }
    }
  }
}
