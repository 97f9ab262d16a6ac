package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** A progression as an enumerator, with the call that asked for it. */
@Builtins(CoreClass.ARITHMETIC_SEQUENCE)
record ArithmeticSequence(Progression progression, MethodCall origin) implements Enumeration {
  static RubyEnumerator of(
      Evaluation evaluation,
      Progression progression,
      Object receiver,
      String method,
      Object[] arguments) {
    return RubyEnumerator.of(
        evaluation,
        CoreClass.ARITHMETIC_SEQUENCE,
        new ArithmeticSequence(
            progression, new MethodCall(receiver, method, arguments, Enumerators.UNKNOWN)));
  }

  @Override
  public Object each(Evaluation evaluation, Object[] arguments, Proc block) {
    progression.each(evaluation, block);
    return origin.receiver();
  }

  @Override
  public Object size(Evaluation evaluation) {
    return progression.size(evaluation);
  }

  @Override
  public Cursor cursor(Evaluation evaluation) {
    return progression.terms(evaluation, origin.receiver());
  }

  @Override
  public String describe(Evaluation evaluation) {
    String receiver = Values.inspect(evaluation, origin.receiver());
    return (origin.receiver() instanceof RubyRange ? "(" + receiver + ")" : receiver)
        + "."
        + origin.method()
        + origin.describeArguments(evaluation);
  }

  /** The progression that the value enumerates, if it is an arithmetic sequence. */
  static @Nullable Progression progressionOf(Object value) {
    return value instanceof RubyEnumerator enumerator
            && enumerator.enumeration instanceof ArithmeticSequence sequence
        ? sequence.progression
        : null;
  }

  private static Progression termsOf(Evaluation evaluation, RubyEnumerator self) {
    Progression progression = progressionOf(self);
    if (progression == null) {
      throw Errors.wrongType(evaluation, self, "an initialized arithmetic sequence");
    }
    return progression;
  }

  @Builtin("begin")
  static Object begin(Evaluation evaluation, RubyEnumerator self) {
    return termsOf(evaluation, self).begin();
  }

  @Builtin("end")
  static Object end(Evaluation evaluation, RubyEnumerator self) {
    return termsOf(evaluation, self).end();
  }

  @Builtin("step")
  static Object step(Evaluation evaluation, RubyEnumerator self) {
    return termsOf(evaluation, self).step();
  }

  @Builtin("exclude_end?")
  static boolean excludesEnd(Evaluation evaluation, RubyEnumerator self) {
    return termsOf(evaluation, self).exclusive();
  }

  @Builtin("each")
  static RubyEnumerator eachTerm(Evaluation evaluation, RubyEnumerator self, @Nullable Proc block) {
    if (block != null) {
      termsOf(evaluation, self).each(evaluation, block);
    }
    return self;
  }

  @Builtin("last")
  static Object last(Evaluation evaluation, RubyEnumerator self, @Nullable Long count) {
    Progression terms = termsOf(evaluation, self);
    if (terms.end() == Nil.NIL) {
      throw Errors.range(evaluation, "cannot get the last element of endless arithmetic sequence");
    }
    return count == null ? terms.last(evaluation, 1).get(0) : terms.last(evaluation, count);
  }

  @Builtin({"==", "===", "eql?"})
  static boolean equal(Evaluation evaluation, RubyEnumerator self, Object operand) {
    Progression other = progressionOf(operand);
    return other != null
        && ArrayComparing.equal(
            evaluation, parts(evaluation, termsOf(evaluation, self)), parts(evaluation, other));
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyEnumerator self) {
    return ArrayComparing.hash(evaluation, parts(evaluation, termsOf(evaluation, self)));
  }

  private static RubyArray parts(Evaluation evaluation, Progression terms) {
    return RubyArray.of(evaluation, terms.begin(), terms.end(), terms.step(), terms.exclusive());
  }

  @Builtin({"inspect", "to_s"})
  static String inspect(Evaluation evaluation, RubyEnumerator self) {
    return "(" + self.enumeration(evaluation).describe(evaluation) + ")";
  }

  @Builtin(value = "step", on = CoreClass.NUMERIC)
  static Object stepFrom(
      Evaluation evaluation,
      Object self,
      @Nullable Object limit,
      @Nullable Object stride,
      Keywords keywords,
      @Nullable Proc block) {
    Object to = keywords.allowOnly(evaluation, "to", "by").get(evaluation, "to");
    Object by = keywords.get(evaluation, "by");
    if ((to != null && limit != null) || (by != null && stride != null)) {
      throw Errors.argument(
          evaluation, (to != null && limit != null ? "to" : "step") + " is given twice");
    } else if (stride == Nil.NIL && block != null) {
      throw Errors.type(evaluation, "step must be numeric");
    }
    Object given = Nil.ifNull(by != null ? by : stride);
    Progression terms =
        new Progression(
            self, Nil.ifNull(to != null ? to : limit), given == Nil.NIL ? 1L : given, false);
    if (Values.equal(evaluation, terms.step(), 0L)) {
      throw Errors.argument(evaluation, "step can't be 0");
    } else if (block != null) {
      terms.each(evaluation, block);
      return self;
    }
    Object[] arguments = keywords.appendTo(Arguments.of(limit, stride, null));
    return Arithmetic.isNumeric(evaluation, terms.step())
        ? of(evaluation, terms, self, "step", arguments)
        : Enumerators.withSize(evaluation, self, "step", arguments, terms::size);
  }
}
