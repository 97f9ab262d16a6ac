package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.FrozenStrings;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;

/** {@code nil}, {@code true} and {@code false}. */
@Builtins(CoreClass.NIL)
final class TruthMethods {
  private TruthMethods() {}

  @Builtin("inspect")
  static String inspect(Object self) {
    return "nil";
  }

  @Builtin("to_s")
  static RubyString nilText(Evaluation evaluation, Object self) {
    return text(evaluation, self);
  }

  @Builtin(
      value = {"to_s", "inspect"},
      on = {CoreClass.TRUE, CoreClass.FALSE})
  static RubyString text(Evaluation evaluation, Object self) {
    return FrozenStrings.of(evaluation, self == Nil.NIL ? "" : self.toString());
  }

  @Builtin(
      value = "&",
      on = {CoreClass.NIL, CoreClass.TRUE, CoreClass.FALSE})
  static boolean and(Object self, boolean other) {
    return Values.isTruthy(self) && other;
  }

  @Builtin(
      value = {"|", "^"},
      on = {CoreClass.NIL, CoreClass.FALSE})
  static boolean otherTruth(Object self, boolean other) {
    return other;
  }

  @Builtin(value = "|", on = CoreClass.TRUE)
  static boolean trueOr(Object self, Object other) {
    return true;
  }

  @Builtin(value = "^", on = CoreClass.TRUE)
  static boolean trueXor(Object self, boolean other) {
    return !other;
  }

  @Builtin("nil?")
  static boolean isNil(Object self) {
    return true;
  }

  @Builtin("=~")
  static void match(Object self, Object other) {}

  @Builtin("to_a")
  static RubyArray toArray(Evaluation evaluation, Object self) {
    return RubyArray.empty(evaluation);
  }

  @Builtin("to_h")
  static RubyHash toHash(Evaluation evaluation, Object self) {
    return RubyHash.empty(evaluation);
  }

  @Builtin("to_i")
  static long toInteger(Object self) {
    return 0;
  }

  @Builtin("to_f")
  static double toFloat(Object self) {
    return 0;
  }
}
