package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.Section;
import dev.inlay.internal.runtime.Annex;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * What top-level code can say to {@code Object}, whether {@code self} is {@code main} or a host's
 * receiver.
 */
@Builtins(CoreClass.MAIN)
final class MainMethods {
  private MainMethods() {}

  @Builtin({"to_s", "inspect"})
  static String text(Object self) {
    return "main";
  }

  @Builtin(
      value = "include",
      visibility = Visibility.PRIVATE,
      on = {CoreClass.MAIN, CoreClass.JAVA_OBJECT})
  static Object include(Evaluation evaluation, Object self, Object[] modules) {
    return ModuleMixing.include(evaluation, object(evaluation), modules);
  }

  @Builtin(
      value = "public",
      visibility = Visibility.PRIVATE,
      on = {CoreClass.MAIN, CoreClass.JAVA_OBJECT})
  static Object makePublic(Evaluation evaluation, Object self, Object[] names) {
    return ModuleVisibility.apply(evaluation, object(evaluation), Section.PUBLIC, names);
  }

  @Builtin(
      value = "private",
      visibility = Visibility.PRIVATE,
      on = {CoreClass.MAIN, CoreClass.JAVA_OBJECT})
  static Object makePrivate(Evaluation evaluation, Object self, Object[] names) {
    return ModuleVisibility.apply(evaluation, object(evaluation), Section.PRIVATE, names);
  }

  @Builtin(
      value = "define_method",
      visibility = Visibility.PRIVATE,
      on = {CoreClass.MAIN, CoreClass.JAVA_OBJECT})
  static Symbol defineMethod(
      Evaluation evaluation,
      Object self,
      Symbol name,
      @Nullable Object body,
      @Nullable Proc block) {
    return ModuleDefinitions.define(
        evaluation, object(evaluation), name, body, block, Section.PUBLIC);
  }

  @Builtin(value = "ruby2_keywords", visibility = Visibility.PRIVATE)
  static void ruby2Keywords(Evaluation evaluation, Object self, Object[] names) {
    ModuleDefinitions.ruby2Keywords(evaluation, object(evaluation), names);
  }

  private static RubyModule object(Evaluation evaluation) {
    return evaluation.realm().isSealed()
        ? Annex.topLevelOf(evaluation)
        : evaluation.realm().type(CoreClass.OBJECT);
  }
}
