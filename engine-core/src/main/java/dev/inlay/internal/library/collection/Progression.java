package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;

/**
 * Numbers from a beginning, a step apart, up to an end if that is not {@code nil}. If any of the
 * three is a Float, each term is worked out from the beginning, so that rounding does not add up.
 */
record Progression(Object begin, Object end, Object step, boolean exclusive) {
  private static final double EPSILON = Math.ulp(1.0);

  void each(Evaluation evaluation, Proc block) {
    terms(evaluation, Nil.NIL).yieldAll(evaluation, block);
  }

  /** The terms one by one, and then the result given. */
  Cursor terms(Evaluation evaluation, Object result) {
    String beyond = beyond(evaluation);
    if (isFloating()) {
      Floats floats = floats(evaluation);
      double count = floats.count();
      return Cursor.counting(
          result, (later, index) -> index < count ? (Object) floats.at((double) index) : null);
    }

    boolean endless = end == Nil.NIL || step.equals(0L);
    Object[] term = {begin};
    return Cursor.counting(
        result,
        (later, index) -> {
          term[0] = index == 0 ? begin : Arithmetic.add(later, term[0], step);
          return !endless && isPast(later, term[0], beyond) ? null : term[0];
        });
  }

  private boolean isPast(Evaluation evaluation, Object term, String beyond) {
    if (term instanceof Long number && end instanceof Long last && step instanceof Long stride) {
      return number.equals(last) ? exclusive : (number > last) == (stride > 0);
    }
    return Arithmetic.holds(evaluation, term, beyond, end)
        || (exclusive && Values.equal(evaluation, term, end));
  }

  /**
   * The operator that holds between a term that has gone too far and the end. Raises if there is no
   * telling.
   */
  private String beyond(Evaluation evaluation) {
    if (begin == Nil.NIL) {
      throw RangeIterating.cannotIterate(evaluation, begin);
    } else if (step instanceof Long stride) {
      return stride < 0 ? "<" : ">";
    }
    Object rises = Dispatch.tryCall(evaluation, step, ">", 0L);
    if (rises == null) {
      throw Errors.type(
          evaluation, "0 can't be coerced into " + Errors.className(evaluation, step));
    }
    return Values.isTruthy(rises) ? ">" : "<";
  }

  /** How many terms there are: an Integer, or Infinity. */
  Object size(Evaluation evaluation) {
    String beyond = beyond(evaluation);
    if (isFloating()) {
      double count = floats(evaluation).count();
      return Double.isInfinite(count)
          ? (Object) count
          : Coerce.toInteger(evaluation, Double.isNaN(count) ? 0 : count);
    }

    if (end == Nil.NIL || Values.equal(evaluation, step, 0L)) {
      return Double.POSITIVE_INFINITY;
    } else if (isPast(evaluation, begin, beyond)) {
      return 0L;
    }
    Object strides = evaluation.call(Arithmetic.subtract(evaluation, end, begin), "div", step);
    return isPast(evaluation, at(evaluation, strides), beyond)
        ? strides
        : Arithmetic.add(evaluation, strides, 1L);
  }

  /** The term at an index that exists. */
  Object at(Evaluation evaluation, Object index) {
    return isFloating()
        ? (Object) floats(evaluation).at(Coerce.toDouble(evaluation, index))
        : Arithmetic.add(evaluation, begin, Arithmetic.multiply(evaluation, step, index));
  }

  /** The last terms, of a progression that ends. */
  RubyArray last(Evaluation evaluation, long count) {
    Object size = size(evaluation);
    long wanted = size instanceof Long all ? Math.min(all, count) : count;
    RubyArray terms = RubyArray.withRoom(evaluation, Counts.ofArray(evaluation, wanted));
    for (long back = wanted; back > 0; back--) {
      terms.add(evaluation, at(evaluation, Arithmetic.add(evaluation, size, -back)));
    }
    return terms;
  }

  private boolean isFloating() {
    return begin instanceof Double || end instanceof Double || step instanceof Double;
  }

  private Floats floats(Evaluation evaluation) {
    double stride = Coerce.toDouble(evaluation, step);
    double last =
        end == Nil.NIL
            ? Math.copySign(Double.POSITIVE_INFINITY, stride)
            : Coerce.toDouble(evaluation, end);
    return new Floats(Coerce.toDouble(evaluation, begin), last, stride, exclusive);
  }

  private record Floats(double begin, double end, double step, boolean exclusive) {
    /** The end counts as reached if rounding may be all that keeps it from being. */
    double count() {
      if (step == 0) {
        return Double.POSITIVE_INFINITY;
      } else if (Double.isInfinite(step)) {
        return (step > 0 ? begin <= end : begin >= end) ? 1 : 0;
      }
      double strides = (end - begin) / step;
      if (exclusive ? strides <= 0 : strides < 0) {
        return 0;
      }
      double doubt =
          Math.min(
              0.5,
              (Math.abs(begin) + Math.abs(end) + Math.abs(end - begin)) / Math.abs(step) * EPSILON);
      double sure =
          exclusive ? Math.max(0, Math.floor(strides - doubt)) : Math.floor(strides + doubt);
      double following = (sure + 1) * step + begin;
      boolean fits = following == end ? !exclusive : (following < end) == (begin < end);
      return sure + (fits && begin != end ? 2 : 1);
    }

    double at(double index) {
      double term = Double.isInfinite(step) ? begin : index * step + begin;
      return !exclusive && step != 0 && (step > 0 ? term > end : term < end) ? end : term;
    }
  }
}
