package dev.inlay.internal.library.object;

import com.google.common.collect.ObjectArrays;
import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.RubyBinding;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.SymbolProc;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Procs and lambdas. */
@Builtins(CoreClass.PROC)
final class ProcMethods {
  private ProcMethods() {}

  @Builtin(value = "new", singleton = true, forwards = true)
  static Proc create(
      Evaluation evaluation, RubyClass self, Object[] arguments, @Nullable Proc block) {
    Proc given = proc(evaluation, self, block);
    Proc made = given.realClass() == self ? given : given.copyAs(evaluation, self);
    evaluation.apply(made, "initialize", arguments, block);
    return made;
  }

  @Builtin(value = "proc", function = true, on = CoreClass.KERNEL)
  static Proc proc(Evaluation evaluation, Object self, @Nullable Proc block) {
    if (block == null) {
      throw Errors.argument(evaluation, "tried to create Proc object without a block");
    }
    return block;
  }

  @Builtin(value = "lambda", function = true, on = CoreClass.KERNEL)
  static Proc lambda(Evaluation evaluation, Object self, @Nullable Proc block) {
    Proc given = proc(evaluation, self, block);
    Proc lambda =
        given.isLambda()
            ? given
            : given instanceof BlockProc literal ? literal.asLambda(evaluation) : null;
    if (lambda == null) {
      throw Errors.argument(evaluation, "the lambda method requires a literal block");
    }
    return lambda;
  }

  @Builtin(
      value = {"call", "[]", "===", "yield"},
      forwards = true)
  static Object call(Evaluation evaluation, Proc self, Object[] arguments, @Nullable Proc block) {
    if (block == null && arguments.length <= 3 && Arguments.keywords(arguments).isEmpty()) {
      return self.call(
          evaluation,
          Arguments.at(arguments, 0),
          Arguments.at(arguments, 1),
          Arguments.at(arguments, 2));
    }
    return self.apply(evaluation, arguments, block);
  }

  @Builtin("to_proc")
  static Proc toProc(Proc self) {
    return self;
  }

  @Builtin(value = "to_proc", on = CoreClass.SYMBOL)
  static Proc symbolToProc(Evaluation evaluation, Symbol self) {
    return SymbolProc.of(evaluation, self);
  }

  @Builtin("lambda?")
  static boolean isLambda(Proc self) {
    return self.isLambda();
  }

  @Builtin("arity")
  static int arity(Proc self) {
    return self.arity();
  }

  @Builtin("parameters")
  static RubyArray parameters(Evaluation evaluation, Proc self, Keywords keywords) {
    Object asLambda =
        Nil.ifNull(keywords.allowOnly(evaluation, "lambda").get(evaluation, "lambda"));
    return Signatures.toArray(
        evaluation,
        self.parameters(),
        asLambda == Nil.NIL ? self.isLambda() : Values.isTruthy(asLambda));
  }

  @Builtin("source_location")
  static @Nullable RubyArray sourceLocation(Evaluation evaluation, Proc self) {
    Place place = self.place();
    return place == null ? null : place.toArray(evaluation);
  }

  @Builtin("binding")
  static RubyBinding binding(Evaluation evaluation, Proc self) {
    SealRules.checkBlock(evaluation, self);
    if (self instanceof BlockProc block) {
      return block.binding(evaluation);
    }
    throw Errors.argument(evaluation, "Can't create Binding from C level Proc");
  }

  @Builtin("ruby2_keywords")
  static Proc ruby2Keywords(Evaluation evaluation, Proc self) {
    self.checkMutable(evaluation);
    SealRules.checkBlock(evaluation, self);
    if (self instanceof BlockProc block) {
      block.markKeywords();
    }
    return self;
  }

  @Builtin({"==", "eql?"})
  static boolean isEqual(Proc self, Object other) {
    return other instanceof Proc proc
        && proc.realClass() == self.realClass()
        && proc.body() == self.body();
  }

  @Builtin("hash")
  static int hash(Proc self) {
    return System.identityHashCode(self.body());
  }

  @Builtin({"inspect", "to_s"})
  static String inspect(Evaluation evaluation, Proc self) {
    Place place = self.place();
    String origin =
        self.body() instanceof Symbol symbol
            ? "(&" + Values.inspect(evaluation, symbol) + ")"
            : place == null ? "" : " " + place.file() + ":" + place.line();
    return "#<"
        + self.realClass().displayName()
        + ":"
        + Values.address(self)
        + origin
        + (self.isLambda() ? " (lambda)" : "")
        + (self.body() instanceof MethodObject ? " from method>" : ">");
  }

  @Builtin("curry")
  static Proc curry(Evaluation evaluation, Proc self, @Nullable Integer count) {
    int arity = self.arity();
    int least = arity < 0 ? -arity - 1 : arity;
    if (count != null && self.isLambda()) {
      Arguments.checkCount(evaluation, count, least, Signatures.mostPositional(self.parameters()));
    }
    return curried(evaluation, self, count == null ? least : count, Arguments.NONE);
  }

  private static Proc curried(Evaluation evaluation, Proc target, int count, Object[] collected) {
    Proc.Body body =
        (later, arguments, block) -> {
          Object[] all =
              ObjectArrays.concat(collected, Arguments.positional(later, arguments), Object.class);
          later.budget().work(all.length >> 2);
          later.budget().track(all, Budget.SLOT_BYTES * all.length);
          return all.length >= count
              ? target.apply(later, all, block)
              : curried(later, target, count, all);
        };
    return target.isLambda() ? Proc.lambda(evaluation, -1, body) : Proc.of(evaluation, body);
  }

  @Builtin(">>")
  static Proc andThen(Evaluation evaluation, Proc self, Object next) {
    return compose(evaluation, self, callable(evaluation, next), self.isLambda());
  }

  @Builtin("<<")
  static Proc after(Evaluation evaluation, Proc self, Object previous) {
    return compose(
        evaluation,
        callable(evaluation, previous),
        self,
        !(previous instanceof Proc proc) || proc.isLambda());
  }

  private static Object callable(Evaluation evaluation, Object value) {
    if (!(value instanceof Proc) && !Dispatch.respondsTo(evaluation, value, "call", true)) {
      throw Errors.type(evaluation, "callable object is expected");
    }
    return value;
  }

  private static Proc compose(Evaluation evaluation, Object first, Object second, boolean lambda) {
    Proc.Body body =
        (later, arguments, block) ->
            later.call(second, "call", later.apply(first, "call", arguments, block));
    return lambda ? Proc.lambda(evaluation, -1, body) : Proc.of(evaluation, body);
  }
}
