package dev.inlay.internal.library.time;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * {@code Date::Infinity}, an old way to end a range of dates. It holds only a sign; zero is no
 * number.
 */
@Builtins(CoreClass.DATE_INFINITY)
final class DateInfinity {
  private DateInfinity() {}

  @Builtin(value = "initialize", visibility = Visibility.PRIVATE)
  static void initialize(Evaluation evaluation, RubyObject self, @Nullable Object sign) {
    self.checkMutable(evaluation);
    self.setVariable(
        evaluation,
        "sign",
        Values.integer(sign == null ? 1 : Values.compare(evaluation, sign, 0L)));
  }

  private static long signOf(RubyObject infinity) {
    return infinity.variable("sign") instanceof Long sign ? sign : 0;
  }

  @Builtin({"zero?", "finite?"})
  static boolean isOrdinary(RubyObject self) {
    return false;
  }

  @Builtin("infinite?")
  static @Nullable Long infiniteSign(RubyObject self) {
    return isNan(self) ? null : signOf(self);
  }

  @Builtin("nan?")
  static boolean isNan(RubyObject self) {
    return signOf(self) == 0;
  }

  @Builtin("to_f")
  static double toFloat(RubyObject self) {
    return isNan(self) ? 0 : signOf(self) * Double.POSITIVE_INFINITY;
  }

  @Builtin("abs")
  static Object abs(Evaluation evaluation, RubyObject self) {
    return evaluation.call(self.realClass(), "new");
  }

  @Builtin("-@")
  static Object negate(Evaluation evaluation, RubyObject self) {
    return evaluation.call(self.realClass(), "new", -signOf(self));
  }

  @Builtin("<=>")
  static Object compare(Evaluation evaluation, RubyObject self, Object other) {
    if (other instanceof RubyObject infinity
        && evaluation.realm().isA(other, CoreClass.DATE_INFINITY)) {
      return Values.integer(Long.compare(signOf(self), signOf(infinity)));
    }
    boolean ordered = other instanceof RubyDate || evaluation.realm().isA(other, CoreClass.NUMERIC);
    return ordered ? Values.integer(other.equals(toFloat(self)) ? 0 : signOf(self)) : Nil.NIL;
  }

  @Builtin("coerce")
  static RubyArray coerce(Evaluation evaluation, RubyObject self, Object other) {
    return RubyArray.of(evaluation, -signOf(self), signOf(self));
  }
}
