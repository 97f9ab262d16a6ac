package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The little that every object answers. */
@Builtins(CoreClass.BASIC_OBJECT)
final class BasicObjectMethods {
  private BasicObjectMethods() {}

  @Builtin("initialize")
  static void initialize(Object self) {}

  @Builtin({"==", "equal?"})
  static boolean isSame(Object self, Object other) {
    return Values.identical(self, other);
  }

  @Builtin("!")
  static boolean not(Object self) {
    return !Values.isTruthy(self);
  }

  @Builtin("!=")
  static boolean differs(Evaluation evaluation, Object self, Object other) {
    return !Values.isTruthy(evaluation.call(self, "==", other));
  }

  @Builtin("__id__")
  static Object id(Evaluation evaluation, Object self) {
    return ObjectIds.of(evaluation, self);
  }

  @Builtin(value = "__send__", forwards = true)
  static Object send(Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    return ObjectReflection.send(evaluation, Route.REFLECTION, self, arguments, block);
  }

  @Builtin("instance_eval")
  static Object instanceEval(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    return Evaluating.inside(evaluation, self, null, arguments, block);
  }

  @Builtin(value = "instance_exec", forwards = true)
  static Object instanceExec(Evaluation evaluation, Object self, Object[] arguments, Proc block) {
    return Evaluating.blockInside(evaluation, self, null, arguments, block);
  }

  @Builtin(value = "method_missing", visibility = Visibility.PRIVATE)
  static Object methodMissing(Evaluation evaluation, Object self, Object[] arguments) {
    if (!(Arguments.at(arguments, 0) instanceof Symbol name)) {
      throw Errors.argument(evaluation, "no method name given");
    }
    throw NameErrors.refusedCall(
        evaluation,
        evaluation.refusal(),
        self,
        name.name(),
        Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  @Builtin(
      value = {"singleton_method_added", "singleton_method_removed", "singleton_method_undefined"},
      visibility = Visibility.PRIVATE)
  static void hook(Object self, Object name) {}
}
