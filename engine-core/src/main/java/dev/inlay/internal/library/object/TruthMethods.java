package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;

/** {@code nil}, {@code true} and {@code false}. */
@Builtins(CoreClass.NIL)
final class TruthMethods {
  private TruthMethods() {}

  @Builtin(
      value = "inspect",
      on = {CoreClass.NIL, CoreClass.TRUE, CoreClass.FALSE})
  static String inspect(Object self) {
    return self.toString();
  }

  @Builtin(
      value = "to_s",
      on = {CoreClass.NIL, CoreClass.TRUE, CoreClass.FALSE})
  static RubyString text(Evaluation evaluation, Object self) {
    return RubyString.frozen(evaluation, self == Nil.NIL ? "" : self.toString());
  }

  @Builtin(
      value = "&",
      on = {CoreClass.NIL, CoreClass.TRUE, CoreClass.FALSE})
  static boolean and(Object self, boolean other) {
    return Values.isTruthy(self) && other;
  }

  @Builtin(
      value = "|",
      on = {CoreClass.NIL, CoreClass.TRUE, CoreClass.FALSE})
  static boolean or(Object self, boolean other) {
    return Values.isTruthy(self) || other;
  }

  @Builtin(
      value = "^",
      on = {CoreClass.NIL, CoreClass.TRUE, CoreClass.FALSE})
  static boolean xor(Object self, boolean other) {
    return Values.isTruthy(self) != other;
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
