package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.FrozenStrings;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A module's name, its place among other modules, and code that runs as its body. */
@Builtins(CoreClass.MODULE)
final class ModuleMethods {
  private ModuleMethods() {}

  @Allocator
  static RubyModule allocate(Evaluation evaluation, RubyClass type) {
    return RubyModule.create(evaluation, type);
  }

  @Builtin("initialize")
  static void initialize(Evaluation evaluation, RubyModule self, @Nullable Proc block) {
    if (block != null) {
      classEval(evaluation, self, Arguments.NONE, block);
    }
  }

  @Builtin({"class_eval", "module_eval"})
  static Object classEval(
      Evaluation evaluation, RubyModule self, Object[] arguments, @Nullable Proc block) {
    return Evaluating.inside(evaluation, self, self, arguments, block);
  }

  @Builtin(
      value = {"class_exec", "module_exec"},
      forwards = true)
  static Object classExec(Evaluation evaluation, RubyModule self, Object[] arguments, Proc block) {
    return Evaluating.blockInside(evaluation, self, self, arguments, block);
  }

  @Builtin("name")
  static @Nullable RubyString name(Evaluation evaluation, RubyModule self) {
    String name = self.name();
    return name == null ? null : FrozenStrings.of(evaluation, name);
  }

  @Builtin("set_temporary_name")
  static RubyModule setTemporaryName(Evaluation evaluation, RubyModule self, Object name) {
    String text = name == Nil.NIL ? null : Coerce.toText(evaluation, name);
    if (self.hasPermanentName()) {
      throw Errors.runtime(evaluation, "can't change permanent name");
    } else if (text != null && text.isEmpty()) {
      throw Errors.argument(evaluation, "empty class/module name");
    } else if (text != null
        && Arrays.stream(text.replaceFirst("^::", "").split("::", -1))
            .allMatch(Names::isConstant)) {
      throw Errors.argument(
          evaluation, "the temporary name must not be a constant path to avoid confusion");
    }
    SealRules.checkChange(evaluation, self);
    self.setTemporaryName(text);
    return self;
  }

  @Builtin({"to_s", "inspect"})
  static String text(RubyModule self) {
    return self.displayName();
  }

  @Builtin("singleton_class?")
  static boolean isSingleton(RubyModule self) {
    return self.attached() != null;
  }

  @Builtin("===")
  static boolean isClassOf(Evaluation evaluation, RubyModule self, Object value) {
    return evaluation.realm().isA(value, self);
  }

  @Builtin("<=")
  static @Nullable Boolean isAtMost(Evaluation evaluation, RubyModule self, Object other) {
    RubyModule module = comparable(evaluation, other);
    return self.inherits(module) ? Boolean.TRUE : module.inherits(self) ? Boolean.FALSE : null;
  }

  @Builtin("<")
  static @Nullable Boolean isBelow(Evaluation evaluation, RubyModule self, Object other) {
    return self == other ? Boolean.FALSE : isAtMost(evaluation, self, other);
  }

  @Builtin(">=")
  static @Nullable Boolean isAtLeast(Evaluation evaluation, RubyModule self, Object other) {
    return isAtMost(evaluation, comparable(evaluation, other), self);
  }

  @Builtin(">")
  static @Nullable Boolean isAbove(Evaluation evaluation, RubyModule self, Object other) {
    return isBelow(evaluation, comparable(evaluation, other), self);
  }

  @Builtin("<=>")
  static @Nullable Long compare(Evaluation evaluation, RubyModule self, Object other) {
    Boolean below = other instanceof RubyModule ? isAtMost(evaluation, self, other) : null;
    return below == null ? null : Values.integer(self == other ? 0 : below ? -1 : 1);
  }

  private static RubyModule comparable(Evaluation evaluation, Object other) {
    if (other instanceof RubyModule module) {
      return module;
    }
    throw Errors.type(evaluation, "compared with non class/module");
  }

  @Builtin(value = "nesting", singleton = true)
  static RubyArray nesting(Evaluation evaluation, Object self) {
    RubyArray modules = RubyArray.empty(evaluation);
    for (LexicalScope scope = Frame.callerOf(evaluation).scope();
        scope.parent() != null;
        scope = scope.parent()) {
      modules.add(evaluation, scope.module());
    }
    return modules;
  }

  @Builtin(
      value = {
        "included",
        "extended",
        "prepended",
        "method_added",
        "method_removed",
        "method_undefined",
        "const_added"
      },
      visibility = Visibility.PRIVATE)
  static void hook(RubyModule self, Object subject) {}
}
