package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Span;
import dev.inlay.internal.runtime.Values;

/**
 * The places in an Array that a Range names, which unlike a {@link Span} may reach past its end.
 */
record Extent(long start, long length) {
  /** Raises if the range starts before the array does. */
  static Extent of(Evaluation evaluation, RubyRange range, int size) {
    Extent extent = of(evaluation, range.begin(), range.end(), range.isExclusive(), size);
    if (extent.start < 0) {
      throw outOfRange(evaluation, range);
    }
    return extent;
  }

  /** The start is negative if it is before the array's. */
  static Extent of(Evaluation evaluation, Object begin, Object end, boolean exclusive, int size) {
    long start = begin == Nil.NIL ? 0 : Coerce.toLong(evaluation, begin);
    long last = end == Nil.NIL ? -1 : Coerce.toLong(evaluation, end);
    start = start < 0 ? start + size : start;
    last = last < 0 ? last + size : Math.min(last, Long.MAX_VALUE - 1);
    long limit = exclusive && end != Nil.NIL ? last : last + 1;
    return new Extent(start, start >= 0 && limit > start ? limit - start : 0);
  }

  static RubyError outOfRange(Evaluation evaluation, Object range) {
    return Errors.range(evaluation, Values.inspect(evaluation, range) + " out of range");
  }
}
