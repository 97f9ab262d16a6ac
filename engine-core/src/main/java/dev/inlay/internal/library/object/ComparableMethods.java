package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import org.jspecify.annotations.Nullable;

/** Comparisons in terms of {@code <=>}. */
@Builtins(CoreClass.COMPARABLE)
final class ComparableMethods {
  private ComparableMethods() {}

  @Builtin("==")
  static boolean isEqual(Evaluation evaluation, Object self, Object other) {
    Object answer =
        self == other
            ? 0L
            : Visits.once(
                evaluation, "<=>", self, other, Nil.NIL, () -> evaluation.call(self, "<=>", other));
    return answer != Nil.NIL && Values.sign(evaluation, answer, self, other) == 0;
  }

  @Builtin("<")
  static boolean isLess(Evaluation evaluation, Object self, Object other) {
    return Values.compare(evaluation, self, other) < 0;
  }

  @Builtin("<=")
  static boolean isAtMost(Evaluation evaluation, Object self, Object other) {
    return Values.compare(evaluation, self, other) <= 0;
  }

  @Builtin(">")
  static boolean isGreater(Evaluation evaluation, Object self, Object other) {
    return Values.compare(evaluation, self, other) > 0;
  }

  @Builtin(">=")
  static boolean isAtLeast(Evaluation evaluation, Object self, Object other) {
    return Values.compare(evaluation, self, other) >= 0;
  }

  @Builtin("between?")
  static boolean isBetween(Evaluation evaluation, Object self, Object least, Object most) {
    return isAtLeast(evaluation, self, least) && isAtMost(evaluation, self, most);
  }

  @Builtin("clamp")
  static Object clamp(Evaluation evaluation, Object self, Object least, @Nullable Object most) {
    if (most == null) {
      if (!(least instanceof RubyRange range)) {
        throw Errors.wrongType(evaluation, least, "Range");
      } else if (range.isExclusive() && range.end() != Nil.NIL) {
        throw Errors.argument(evaluation, "cannot clamp with an exclusive range");
      }
      return clamp(evaluation, self, range.begin(), range.end());
    } else if (least != Nil.NIL && most != Nil.NIL && isGreater(evaluation, least, most)) {
      throw Errors.argument(evaluation, "min argument must be less than or equal to max argument");
    }
    return least != Nil.NIL && isLess(evaluation, self, least)
        ? least
        : most != Nil.NIL && isGreater(evaluation, self, most) ? most : self;
  }
}
