package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Mixins;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Visibility;

/** {@code include}, {@code prepend} and {@code extend}, and the ancestors that result. */
@Builtins(CoreClass.MODULE)
final class ModuleMixing {
  private ModuleMixing() {}

  static void mixAll(
      Evaluation evaluation, Object target, Object[] modules, String action, String hook) {
    Arguments.checkCount(evaluation, modules.length, 1, -1);
    for (Object module : modules) {
      mixin(evaluation, module);
    }
    for (int index = modules.length - 1; index >= 0; index--) {
      evaluation.call(modules[index], action, target);
      evaluation.call(modules[index], hook, target);
    }
  }

  private static RubyModule mixin(Evaluation evaluation, Object value) {
    if (!(value instanceof RubyModule module) || value instanceof RubyClass) {
      throw Errors.wrongType(evaluation, value, "Module");
    }
    return module;
  }

  private static RubyModule target(Evaluation evaluation, Object value) {
    if (value instanceof RubyModule module) {
      return module;
    }
    throw Errors.wrongType(evaluation, value, "Class");
  }

  @Builtin("include")
  static RubyModule include(Evaluation evaluation, RubyModule self, Object[] modules) {
    mixAll(evaluation, self, modules, "append_features", "included");
    return self;
  }

  @Builtin("prepend")
  static RubyModule prepend(Evaluation evaluation, RubyModule self, Object[] modules) {
    mixAll(evaluation, self, modules, "prepend_features", "prepended");
    return self;
  }

  @Builtin(value = "append_features", visibility = Visibility.PRIVATE)
  static RubyModule appendFeatures(Evaluation evaluation, RubyModule self, Object target) {
    Mixins.mix(evaluation, target(evaluation, target), mixin(evaluation, self), false);
    return self;
  }

  @Builtin(value = "prepend_features", visibility = Visibility.PRIVATE)
  static RubyModule prependFeatures(Evaluation evaluation, RubyModule self, Object target) {
    Mixins.mix(evaluation, target(evaluation, target), mixin(evaluation, self), true);
    return self;
  }

  @Builtin(value = "extend_object", visibility = Visibility.PRIVATE)
  static Object extendObject(Evaluation evaluation, RubyModule self, Object target) {
    Mixins.mix(
        evaluation,
        evaluation.realm().singletonClassOf(evaluation, target),
        mixin(evaluation, self),
        false);
    return target;
  }

  @Builtin("ancestors")
  static RubyArray ancestors(Evaluation evaluation, RubyModule self) {
    return RubyArray.copyOf(evaluation, self.ancestors());
  }

  @Builtin("included_modules")
  static RubyArray includedModules(Evaluation evaluation, RubyModule self) {
    return RubyArray.copyOf(
        evaluation,
        self.ancestors().stream()
            .filter(module -> module != self && !(module instanceof RubyClass))
            .toList());
  }

  @Builtin("include?")
  static boolean includes(Evaluation evaluation, RubyModule self, Object module) {
    return mixin(evaluation, module) != self && self.inherits((RubyModule) module);
  }
}
