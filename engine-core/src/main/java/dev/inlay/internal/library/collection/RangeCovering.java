package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What lies within a range. */
@Builtins(CoreClass.RANGE)
final class RangeCovering {
  /** What {@link #order} says of values that do not compare. It counts as "greater". */
  static final int UNORDERED = 2;

  private RangeCovering() {}

  /** The sign of {@code left <=> right}, or {@link #UNORDERED}. */
  static int order(Evaluation evaluation, Object left, Object right) {
    if (left instanceof Long && right instanceof Long) {
      return Values.compare(evaluation, left, right);
    }
    Object answer = evaluation.call(left, "<=>", right);
    return answer == Nil.NIL ? UNORDERED : Values.sign(evaluation, answer, left, right);
  }

  @Builtin("===")
  static boolean coversValue(Evaluation evaluation, RubyRange self, Object value) {
    return (self.begin() == Nil.NIL || order(evaluation, self.begin(), value) <= 0)
        && reaches(evaluation, self, value);
  }

  /** Whether the range does not end before the value. */
  private static boolean reaches(Evaluation evaluation, RubyRange range, Object value) {
    return range.end() == Nil.NIL
        || order(evaluation, value, range.end()) <= (range.isExclusive() ? -1 : 0);
  }

  @Builtin("cover?")
  static boolean covers(Evaluation evaluation, RubyRange self, Object value) {
    return value instanceof RubyRange inner
        ? coversRange(evaluation, self, inner)
        : coversValue(evaluation, self, value);
  }

  private static boolean coversRange(Evaluation evaluation, RubyRange self, RubyRange inner) {
    boolean startsWithin =
        inner.begin() == Nil.NIL
            ? self.begin() == Nil.NIL
            : reaches(evaluation, inner, inner.begin())
                && coversValue(evaluation, self, inner.begin());
    if (!startsWithin) {
      return false;
    } else if (inner.end() == Nil.NIL) {
      return self.end() == Nil.NIL && (inner.isExclusive() || !self.isExclusive());
    } else if (self.end() == Nil.NIL) {
      return true;
    }
    int ends = order(evaluation, self.end(), inner.end());
    if (ends >= 0) {
      return ends == 1 || (ends == 0 && (inner.isExclusive() || !self.isExclusive()));
    }
    // An end that is left out may lie beyond, if the greatest element does not.
    Object greatest =
        inner.isExclusive() && !self.isExclusive()
            ? Attempts.unless(evaluation, CoreClass.TYPE_ERROR, () -> evaluation.call(inner, "max"))
            : null;
    return greatest != null && greatest != Nil.NIL && reaches(evaluation, self, greatest);
  }

  @Builtin({"include?", "member?"})
  static boolean includes(Evaluation evaluation, RubyRange self, Object value) {
    boolean unbounded = self.begin() == Nil.NIL && self.end() == Nil.NIL;
    if (isOnALine(evaluation, unbounded ? value : self.begin())
        || isOnALine(evaluation, self.end())) {
      return coversValue(evaluation, self, value);
    } else if (self.begin() == Nil.NIL || self.end() == Nil.NIL) {
      throw Errors.type(evaluation, "cannot determine inclusion in beginless/endless ranges");
    } else if (self.begin() instanceof RubyString first && self.end() instanceof RubyString last) {
      RubyString text = Coerce.tryString(evaluation, value);
      if (text == null || (isAsciiCharacter(first) && isAsciiCharacter(last))) {
        return text != null && isAsciiCharacter(text) && coversValue(evaluation, self, text);
      }
      return EnumerableSearching.includes(evaluation, self, text);
    }
    return EnumerableSearching.includes(evaluation, self, value);
  }

  private static boolean isAsciiCharacter(RubyString string) {
    return string.text().length() == 1 && string.text().charAt(0) < 0x80;
  }

  private static boolean isOnALine(Evaluation evaluation, Object bound) {
    return Arithmetic.isNumeric(evaluation, bound)
        || evaluation.realm().isA(bound, CoreClass.TIME)
        || Values.isInteger(Nil.ifNull(Dispatch.tryCall(evaluation, bound, "to_int")));
  }

  @Builtin("overlap?")
  static boolean overlaps(Evaluation evaluation, RubyRange self, Object operand) {
    if (!(operand instanceof RubyRange other)) {
      throw Errors.type(
          evaluation,
          "wrong argument type " + Errors.className(evaluation, operand) + " (expected Range)");
    }
    for (RubyRange starting : List.of(self, other)) {
      if (starting.begin() != Nil.NIL
          && !(reaches(evaluation, self, starting.begin())
              && reaches(evaluation, other, starting.begin()))) {
        return false;
      }
    }
    return compares(evaluation, self.begin(), other.begin())
        && compares(evaluation, self.end(), other.end());
  }

  private static boolean compares(Evaluation evaluation, Object left, Object right) {
    return left == Nil.NIL || right == Nil.NIL || order(evaluation, left, right) != UNORDERED;
  }

  @Builtin("bsearch")
  static @Nullable Object bsearch(Evaluation evaluation, RubyRange self, @Nullable Proc block) {
    Object begin = self.begin();
    Object end = self.end();
    boolean floating = begin instanceof Double || end instanceof Double;
    if (!floating
        && !(Values.isInteger(begin)
            ? Values.isInteger(end) || end == Nil.NIL
            : begin == Nil.NIL && Values.isInteger(end))) {
      throw Errors.type(
          evaluation, "can't do binary search for " + Errors.className(evaluation, begin));
    } else if (block == null) {
      return Enumerators.unsized(evaluation, self, "bsearch");
    }
    BinarySearch search = new BinarySearch(evaluation, block);
    int included = self.isExclusive() ? 0 : 1;
    if (floating) {
      long low =
          rank(begin == Nil.NIL ? Double.NEGATIVE_INFINITY : Coerce.toDouble(evaluation, begin));
      long high =
          rank(end == Nil.NIL ? Double.POSITIVE_INFINITY : Coerce.toDouble(evaluation, end));
      Long found = search.among(low, high + included, RangeCovering::ranked);
      return found == null ? null : ranked(found);
    } else if (begin == Nil.NIL) {
      return search.among(
          search.bound(Values.big(end), -1), Values.big(end).add(BigInteger.valueOf(included)));
    }
    return search.among(
        Values.big(begin),
        end == Nil.NIL
            ? search.bound(Values.big(begin), 1).add(BigInteger.ONE)
            : Values.big(end).add(BigInteger.valueOf(included)));
  }

  /** A float's place among all floats, with zero at zero. */
  private static long rank(double value) {
    long magnitude = Double.doubleToLongBits(Math.abs(value));
    return value < 0 ? -magnitude : magnitude;
  }

  private static double ranked(long rank) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(rank)), (double) Long.signum(rank));
  }
}
