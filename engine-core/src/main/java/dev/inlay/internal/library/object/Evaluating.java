package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.RubyBinding;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Source;
import org.jspecify.annotations.Nullable;

/**
 * Runs text or a block in another context: {@code eval}, {@code instance_eval} and {@code
 * class_eval}.
 */
@Builtins(CoreClass.BINDING)
final class Evaluating {
  private Evaluating() {}

  /**
   * Runs with another {@code self}, defining in the module given or else in the singleton class.
   */
  static Object inside(
      Evaluation evaluation,
      Object self,
      @Nullable RubyModule definee,
      Object[] arguments,
      @Nullable Proc block) {
    Arguments.checkCount(
        evaluation, arguments.length, block == null ? 1 : 0, block == null ? 3 : 0);
    if (block != null) {
      return blockInside(evaluation, self, definee, new Object[] {self}, block);
    }
    if (evaluation.realm().isSealed()) {
      SealRules.checkReach(evaluation, self, "the inside");
    }
    Source source =
        source(
            evaluation,
            Coerce.toText(evaluation, arguments[0]),
            Arguments.at(arguments, 1),
            Arguments.at(arguments, 2));
    Frame caller = Frame.callerOf(evaluation);
    LexicalScope scope;
    if (definee != null || self instanceof RubyObject) {
      scope =
          caller
              .scope()
              .nested(
                  definee != null
                      ? definee
                      : evaluation.realm().singletonClassOf(evaluation, self));
    } else {
      scope = caller.scope().definingOn(self);
    }
    return RubyBinding.of(evaluation, caller).eval(evaluation, source, self, scope);
  }

  /** The same for a block with these arguments. */
  static Object blockInside(
      Evaluation evaluation,
      Object self,
      @Nullable RubyModule definee,
      Object[] arguments,
      Proc block) {
    if (evaluation.realm().isSealed()) {
      SealRules.checkReach(evaluation, self, "the inside");
      SealRules.checkBlock(evaluation, block);
    }
    return block.applyOn(evaluation, self, definee, arguments);
  }

  private static Source source(
      Evaluation evaluation, String text, @Nullable Object file, @Nullable Object line) {
    Place place = evaluation.place();
    String usual = place == null ? "(eval)" : "(eval at " + place.file() + ":" + place.line() + ")";
    return new Source(
        file == null || file == Nil.NIL ? usual : Coerce.toText(evaluation, file),
        text,
        line == null || line == Nil.NIL ? 1 : Coerce.toInt(evaluation, line));
  }

  @Builtin(value = "eval", function = true, on = CoreClass.KERNEL)
  static Object kernelEval(
      Evaluation evaluation,
      Object self,
      String text,
      @Nullable Object context,
      @Nullable Object file,
      @Nullable Object line) {
    Object binding = context == null || context == Nil.NIL ? binding(evaluation, self) : context;
    if (!(binding instanceof RubyBinding where)) {
      throw Errors.wrongType(evaluation, binding, "binding");
    }
    return eval(evaluation, where, text, file, line);
  }

  @Builtin(value = "binding", function = true, on = CoreClass.KERNEL)
  static RubyBinding binding(Evaluation evaluation, Object self) {
    return RubyBinding.of(evaluation, Frame.callerOf(evaluation));
  }

  @Builtin(value = "local_variables", function = true, on = CoreClass.KERNEL)
  static RubyArray callersVariables(Evaluation evaluation, Object self) {
    return MethodLists.symbols(evaluation, Frame.callerOf(evaluation).localNames());
  }

  @Builtin("eval")
  static Object eval(
      Evaluation evaluation,
      RubyBinding self,
      String text,
      @Nullable Object file,
      @Nullable Object line) {
    return self.eval(evaluation, source(evaluation, text, file, line));
  }

  @Builtin("local_variables")
  static RubyArray variables(Evaluation evaluation, RubyBinding self) {
    return MethodLists.symbols(evaluation, self.frame().localNames());
  }

  @Builtin("local_variable_get")
  static Object get(Evaluation evaluation, RubyBinding self, Symbol name) {
    Object value = self.get(evaluation, localName(evaluation, self, name));
    if (value == null) {
      throw NameErrors.of(
          evaluation,
          "local variable '" + name + "' is not defined for " + Values.inspect(evaluation, self),
          name.name(),
          self);
    }
    return value;
  }

  @Builtin("local_variable_set")
  static Object set(Evaluation evaluation, RubyBinding self, Symbol name, Object value) {
    self.set(evaluation, localName(evaluation, self, name), value);
    return value;
  }

  @Builtin("local_variable_defined?")
  static boolean isDefined(Evaluation evaluation, RubyBinding self, Symbol name) {
    return self.get(evaluation, localName(evaluation, self, name)) != null;
  }

  private static String localName(Evaluation evaluation, RubyBinding self, Symbol name) {
    if (!Names.isLocal(name.name())) {
      throw NameErrors.of(
          evaluation, "'" + name + "' is not allowed as a local variable name", name.name(), self);
    }
    return name.name();
  }

  @Builtin("receiver")
  static Object receiver(RubyBinding self) {
    return self.frame().self();
  }

  @Builtin("source_location")
  static RubyArray sourceLocation(Evaluation evaluation, RubyBinding self) {
    return self.place().toArray(evaluation);
  }
}
