package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.Section;
import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.MissingMethod;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Calling an object's methods by name, and asking about them. {@link Access} gives every verdict.
 */
@Builtins(CoreClass.KERNEL)
final class ObjectReflection {
  private ObjectReflection() {}

  static Object send(
      Evaluation evaluation, Route route, Object self, Object[] arguments, @Nullable Proc block) {
    if (arguments.length == 0 || arguments[0] instanceof Keywords) {
      throw Errors.argument(evaluation, "no method name given");
    }
    String name = Coerce.toSymbol(evaluation, arguments[0]).name();
    return Dispatch.resolve(evaluation, route, self, name)
        .apply(evaluation, self, Arrays.copyOfRange(arguments, 1, arguments.length), block);
  }

  @Builtin(value = "send", forwards = true)
  static Object anySend(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    return send(evaluation, Route.REFLECTION, self, arguments, block);
  }

  @Builtin(value = "public_send", forwards = true)
  static Object publicSend(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    return send(evaluation, Route.PUBLIC, self, arguments, block);
  }

  @Builtin("respond_to?")
  static boolean respondsTo(
      Evaluation evaluation, Object self, Symbol name, @Nullable Boolean withPrivate) {
    return Dispatch.answers(evaluation, self, name.name(), Boolean.TRUE.equals(withPrivate));
  }

  @Builtin("respond_to_missing?")
  static boolean respondsToMissing(Object self, Object name, Object withPrivate) {
    return false;
  }

  @Builtin("method")
  static MethodObject method(Evaluation evaluation, Object self, Symbol name) {
    return bound(evaluation, Route.REFLECTION, self, name.name());
  }

  @Builtin("public_method")
  static MethodObject publicMethod(Evaluation evaluation, Object self, Symbol name) {
    return bound(evaluation, Route.PUBLIC, self, name.name());
  }

  private static MethodObject bound(Evaluation evaluation, Route route, Object self, String name) {
    RubyClass type = evaluation.realm().dispatchClassOf(self);
    RubyMethod method = Dispatch.findCallable(evaluation, route, self, name);
    if (method == null
        && Dispatch.answersMissing(evaluation, self, name, route == Route.REFLECTION)) {
      method = MissingMethod.promised(type.realClassOfInstances(), name);
    }
    if (method != null) {
      return MethodObject.of(evaluation, self, type, method);
    }
    RubyMethod refused = Dispatch.find(evaluation, route, self, name);
    if (refused != null) {
      throw MethodLists.notPublic(evaluation, type, refused);
    }
    throw NameErrors.noMethodIn(evaluation, type, name);
  }

  @Builtin("singleton_method")
  static MethodObject singletonMethod(Evaluation evaluation, Object self, Symbol name) {
    RubyClass type = evaluation.realm().dispatchClassOf(self);
    RubyMethod method = Dispatch.findCallable(evaluation, Route.REFLECTION, self, name.name());
    if (method == null
        || !type.isSingleton()
        || !MethodLists.ownStretch(type).contains(method.owner())) {
      throw NameErrors.of(
          evaluation,
          "undefined singleton method '" + name + "' for " + Values.inspect(evaluation, self),
          name.name(),
          self);
    }
    return MethodObject.of(evaluation, self, type, method);
  }

  @Builtin("define_singleton_method")
  static Symbol defineSingletonMethod(
      Evaluation evaluation,
      Object self,
      Symbol name,
      @Nullable Object body,
      @Nullable Proc block) {
    return ModuleDefinitions.define(
        evaluation,
        evaluation.realm().singletonClassOf(evaluation, self),
        name,
        body,
        block,
        Section.PUBLIC);
  }
}
