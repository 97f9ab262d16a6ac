package dev.inlay.internal.library.number;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** What every number can do, in terms of the few methods that its class provides. */
@Builtins(CoreClass.NUMERIC)
final class Numerics {
  private Numerics() {}

  @Builtin("coerce")
  static RubyArray coerce(Evaluation evaluation, Object self, Object other) {
    if (evaluation.realm().dispatchClassOf(self) == evaluation.realm().dispatchClassOf(other)) {
      return RubyArray.of(evaluation, other, self);
    }
    double own = KernelNumbers.toFloat(evaluation, self);
    return RubyArray.of(evaluation, KernelNumbers.toFloat(evaluation, other), own);
  }

  @Builtin({"+@", "dup", "real", "conj", "conjugate"})
  static Object itself(Object self) {
    return self;
  }

  @Builtin("clone")
  static Object copy(Evaluation evaluation, Object self, Keywords keywords) {
    Object freeze = keywords.allowOnly(evaluation, "freeze").get(evaluation, "freeze");
    if (freeze == null || freeze == Nil.NIL || freeze.equals(true)) {
      return self;
    }
    throw Errors.argument(
        evaluation,
        freeze.equals(false)
            ? "can't unfreeze " + Errors.className(evaluation, self)
            : "unexpected value for freeze: " + Errors.className(evaluation, freeze));
  }

  @Builtin("singleton_method_added")
  static void refuseSingletonMethod(Evaluation evaluation, Object self, Symbol name) {
    evaluation.call(evaluation.realm().singletonClassOf(evaluation, self), "remove_method", name);
    throw Errors.type(
        evaluation,
        "can't define singleton method \""
            + name.name()
            + "\" for "
            + Errors.className(evaluation, self));
  }

  @Builtin("-@")
  static Object negate(Evaluation evaluation, Object self) {
    return Operands.apply(evaluation, 0L, "-", self);
  }

  @Builtin("<=>")
  static @Nullable Long compare(Evaluation evaluation, Object self, Object other) {
    return Values.equal(evaluation, self, other) ? Values.integer(0) : null;
  }

  @Builtin("eql?")
  static boolean isSame(Evaluation evaluation, Object self, Object other) {
    return evaluation.realm().classOf(self) == evaluation.realm().classOf(other)
        && Values.equal(evaluation, self, other);
  }

  @Builtin("div")
  static Object wholeQuotient(Evaluation evaluation, Object self, Object other) {
    if (Values.equal(evaluation, 0L, other)) {
      throw Errors.zeroDivision(evaluation);
    }
    return evaluation.call(evaluation.call(self, "/", other), "floor");
  }

  @Builtin("fdiv")
  static Object floatQuotient(Evaluation evaluation, Object self, Object other) {
    return evaluation.call(KernelNumbers.toFloat(evaluation, self), "/", other);
  }

  @Builtin("quo")
  static Object exactQuotient(Evaluation evaluation, Object self, Object other) {
    return other instanceof Double
        ? evaluation.call(self, "fdiv", other)
        : evaluation.call(
            Coerce.convert(evaluation, self, RubyRational.class, "Rational", "to_r"), "/", other);
  }

  @Builtin({"%", "modulo"})
  static Object modulo(Evaluation evaluation, Object self, Object other) {
    return evaluation.call(
        self, "-", evaluation.call(other, "*", evaluation.call(self, "div", other)));
  }

  @Builtin("divmod")
  static RubyArray quotientAndModulo(Evaluation evaluation, Object self, Object other) {
    return RubyArray.of(
        evaluation, wholeQuotient(evaluation, self, other), modulo(evaluation, self, other));
  }

  @Builtin("remainder")
  static Object remainder(Evaluation evaluation, Object self, Object other) {
    RubyArray pair =
        evaluation.realm().isA(other, CoreClass.NUMERIC)
            ? RubyArray.of(evaluation, self, other)
            : Operands.coerce(evaluation, self, other);
    Object dividend = pair.get(0);
    Object divisor = pair.get(1);
    Object modulo = evaluation.call(dividend, "%", divisor);
    if (Values.equal(evaluation, modulo, 0L)
        || !((isNegative(evaluation, dividend) && isPositive(evaluation, divisor))
            || (isPositive(evaluation, dividend) && isNegative(evaluation, divisor)))) {
      return modulo;
    }
    return divisor instanceof Double real && real.isInfinite()
        ? dividend
        : evaluation.call(modulo, "-", divisor);
  }

  @Builtin({"abs", "magnitude"})
  static Object abs(Evaluation evaluation, Object self) {
    return isNegative(evaluation, self) ? evaluation.call(self, "-@") : self;
  }

  @Builtin("abs2")
  static Object square(Evaluation evaluation, Object self) {
    return evaluation.call(self, "*", self);
  }

  @Builtin("positive?")
  static boolean isPositive(Evaluation evaluation, Object self) {
    return self instanceof Long small ? small > 0 : relatesToZero(evaluation, self, ">");
  }

  @Builtin("negative?")
  static boolean isNegative(Evaluation evaluation, Object self) {
    return self instanceof Long small ? small < 0 : relatesToZero(evaluation, self, "<");
  }

  private static boolean relatesToZero(Evaluation evaluation, Object self, String operator) {
    Object answer = Dispatch.tryCall(evaluation, self, operator, 0L);
    if (answer == null) {
      throw Errors.comparison(evaluation, self, 0L);
    }
    return Values.isTruthy(answer);
  }

  @Builtin("zero?")
  static boolean isZero(Evaluation evaluation, Object self) {
    return Values.equal(evaluation, self, 0L);
  }

  @Builtin("nonzero?")
  static Object unlessZero(Evaluation evaluation, Object self) {
    return Values.isTruthy(evaluation.call(self, "zero?")) ? Nil.NIL : self;
  }

  @Builtin("integer?")
  static boolean isInteger(Object self) {
    return false;
  }

  @Builtin({"finite?", "real?"})
  static boolean isOrdinary(Object self) {
    return true;
  }

  @Builtin("infinite?")
  static Object infiniteSign(Object self) {
    return Nil.NIL;
  }

  @Builtin("to_int")
  static Object toInteger(Evaluation evaluation, Object self) {
    return evaluation.call(self, "to_i");
  }

  @Builtin("round")
  static Object round(
      Evaluation evaluation, Object self, @Nullable Object places, Keywords keywords) {
    return Rounding.round(evaluation, KernelNumbers.toFloat(evaluation, self), places, keywords);
  }

  @Builtin("floor")
  static Object floor(Evaluation evaluation, Object self, @Nullable Object places) {
    return Rounding.floor(evaluation, KernelNumbers.toFloat(evaluation, self), places);
  }

  @Builtin("ceil")
  static Object ceiling(Evaluation evaluation, Object self, @Nullable Object places) {
    return Rounding.ceiling(evaluation, KernelNumbers.toFloat(evaluation, self), places);
  }

  @Builtin("truncate")
  static Object truncate(Evaluation evaluation, Object self, @Nullable Object places) {
    return Rounding.truncate(evaluation, KernelNumbers.toFloat(evaluation, self), places);
  }

  @Builtin("numerator")
  static Object numerator(Evaluation evaluation, Object self) {
    return self instanceof Double real && !Double.isFinite(real)
        ? self
        : evaluation.call(evaluation.call(self, "to_r"), "numerator");
  }

  @Builtin("denominator")
  static Object denominator(Evaluation evaluation, Object self) {
    return self instanceof Double real && !Double.isFinite(real)
        ? Values.integer(1)
        : evaluation.call(evaluation.call(self, "to_r"), "denominator");
  }

  @Builtin({"imaginary", "imag"})
  static long imaginary(Object self) {
    return 0;
  }

  @Builtin({"arg", "angle", "phase"})
  static Object angle(Evaluation evaluation, Object self) {
    if (self instanceof Double real && real.isNaN()) {
      return self;
    }
    return self.equals(-0.0) || isNegative(evaluation, self) ? (Object) Math.PI : (Object) 0L;
  }

  @Builtin({"rectangular", "rect"})
  static RubyArray rectangular(Evaluation evaluation, Object self) {
    return RubyArray.of(evaluation, self, 0L);
  }

  @Builtin("polar")
  static RubyArray polar(Evaluation evaluation, Object self) {
    return RubyArray.of(evaluation, evaluation.call(self, "abs"), evaluation.call(self, "arg"));
  }

  @Builtin({"to_c", "i"})
  static void toComplex(Evaluation evaluation, Object self) {
    throw Errors.leftOut(evaluation, "Complex", "keep the two parts in a Struct or Data");
  }
}
