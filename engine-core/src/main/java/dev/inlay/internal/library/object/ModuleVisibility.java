package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Section;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Visibility;

/**
 * {@code private} and its kin: with names they change those methods, and without they open a
 * section.
 */
@Builtins(CoreClass.MODULE)
final class ModuleVisibility {
  private ModuleVisibility() {}

  @Builtin(value = "public", visibility = Visibility.PRIVATE)
  static Object makePublic(Evaluation evaluation, RubyModule self, Object[] names) {
    return apply(evaluation, self, Section.PUBLIC, names);
  }

  @Builtin(value = "protected", visibility = Visibility.PRIVATE)
  static Object makeProtected(Evaluation evaluation, RubyModule self, Object[] names) {
    return apply(evaluation, self, Section.PROTECTED, names);
  }

  @Builtin(value = "private", visibility = Visibility.PRIVATE)
  static Object makePrivate(Evaluation evaluation, RubyModule self, Object[] names) {
    return apply(evaluation, self, Section.PRIVATE, names);
  }

  @Builtin(value = "module_function", visibility = Visibility.PRIVATE)
  static Object moduleFunction(Evaluation evaluation, RubyModule self, Object[] names) {
    if (self instanceof RubyClass) {
      throw Errors.type(evaluation, "module_function must be called for modules");
    }
    return apply(evaluation, self, Section.MODULE_FUNCTION, names);
  }

  @Builtin("public_class_method")
  static RubyModule publicClassMethod(Evaluation evaluation, RubyModule self, Object[] names) {
    change(evaluation, self.singletonClass(evaluation), Section.PUBLIC, names);
    return self;
  }

  @Builtin("private_class_method")
  static RubyModule privateClassMethod(Evaluation evaluation, RubyModule self, Object[] names) {
    change(evaluation, self.singletonClass(evaluation), Section.PRIVATE, names);
    return self;
  }

  static Object apply(Evaluation evaluation, RubyModule module, Section section, Object[] names) {
    if (names.length == 0) {
      Frame.callerOf(evaluation).setSection(section);
      return Nil.NIL;
    }
    change(evaluation, module, section, names);
    return names.length == 1 ? names[0] : RubyArray.of(evaluation, names.clone());
  }

  private static void change(
      Evaluation evaluation, RubyModule module, Section section, Object[] names) {
    for (Object each :
        names.length == 1 && names[0] instanceof RubyArray list
            ? list.toArray(evaluation)
            : names) {
      String name = Coerce.toSymbol(evaluation, each).name();
      if (section == Section.MODULE_FUNCTION) {
        Definitions.makeModuleFunction(evaluation, module, name);
      } else {
        Definitions.setVisibility(evaluation, module, name, section.visibility());
      }
    }
  }
}
