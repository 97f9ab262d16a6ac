package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/**
 * The {@code coerce} protocol, by which a number meets an operand of a class that it does not know.
 */
public final class Operands {
  private Operands() {}

  /** Applies the operator to the pair that the operand's {@code coerce} gives. */
  static Object apply(Evaluation evaluation, Object self, String operator, Object other) {
    RubyArray pair = coerce(evaluation, self, other);
    return evaluation.call(pair.get(0), operator, pair.get(1));
  }

  /** {@code <=>}, which is {@code nil} for an operand that does not coerce. */
  public static Object compare(Evaluation evaluation, Object self, Object other) {
    RubyArray pair = tryCoerce(evaluation, self, other);
    return pair == null ? Nil.NIL : evaluation.call(pair.get(0), "<=>", pair.get(1));
  }

  /** {@code <} and its relatives. */
  static Object relate(Evaluation evaluation, Object self, String operator, Object other) {
    RubyArray pair = tryCoerce(evaluation, self, other);
    Object answer = pair == null ? Nil.NIL : evaluation.call(pair.get(0), operator, pair.get(1));
    if (answer == Nil.NIL) {
      throw Errors.comparison(evaluation, self, other);
    }
    return answer;
  }

  /** {@code ==}, which the operand gets to answer. */
  static boolean equal(Evaluation evaluation, Object self, Object other) {
    return other != Nil.NIL && Values.isTruthy(evaluation.call(other, "==", self));
  }

  static RubyArray coerce(Evaluation evaluation, Object self, Object other) {
    Object pair = Dispatch.tryCall(evaluation, other, "coerce", self);
    if (pair == null) {
      throw cannotCoerce(evaluation, self, other);
    }
    return asPair(evaluation, pair);
  }

  static RubyError cannotCoerce(Evaluation evaluation, Object self, Object other) {
    String shown =
        other instanceof Symbol || other instanceof Double
            ? Values.inspect(evaluation, other)
            : Errors.typeOf(evaluation, other);
    return Errors.type(
        evaluation, shown + " can't be coerced into " + Errors.className(evaluation, self));
  }

  private static @Nullable RubyArray tryCoerce(Evaluation evaluation, Object self, Object other) {
    Object pair = Dispatch.tryCall(evaluation, other, "coerce", self);
    return pair == null || pair == Nil.NIL ? null : asPair(evaluation, pair);
  }

  private static RubyArray asPair(Evaluation evaluation, Object answer) {
    if (answer instanceof RubyArray pair && pair.size() == 2) {
      return pair;
    }
    throw Errors.type(evaluation, "coerce must return [x, y]");
  }

  static RubyError complexResult(Evaluation evaluation) {
    return Errors.leftOut(
        evaluation,
        "Complex",
        "a negative number has no real power with a fractional exponent; take its abs first");
  }
}
