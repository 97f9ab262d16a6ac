package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Finds and defines constants, by Ruby's rules and with those private to a source. */
public final class Constants {
  private Constants() {}

  /** An unqualified constant: the lexical scopes, then the innermost one's ancestors. */
  public static @Nullable Constant findLexical(
      Evaluation evaluation, LexicalScope scope, Unit unit, String name) {
    for (LexicalScope level = scope; level.parent() != null; level = level.parent()) {
      Constant constant = level.module().constants().get(evaluation, name);
      if (constant != null) {
        return constant;
      }
    }
    RubyModule innermost = scope.module();
    if (innermost.attached() instanceof RubyModule instance) {
      // Inside `class << self`, the class's own ancestors count too, and before Object.
      Constant constant = findInherited(evaluation, innermost, null, name, false);
      constant =
          constant != null ? constant : findInherited(evaluation, instance, null, name, false);
      if (constant != null) {
        return constant;
      }
    }
    return findInherited(evaluation, innermost, unit, name, true);
  }

  /**
   * A constant of a module or its ancestors.
   *
   * @param unit the source whose private constants stand just before {@code Object}'s
   * @param withObject whether top-level constants count, also for a module
   */
  public static @Nullable Constant findInherited(
      Evaluation evaluation,
      RubyModule module,
      @Nullable Unit unit,
      String name,
      boolean withObject) {
    RubyModule holder = holderOf(evaluation, module, name, withObject);
    RubyClass object = evaluation.realm().type(CoreClass.OBJECT);
    if (unit != null
        && (holder == null || object.inherits(holder))
        && (withObject || module == object)) {
      Constant ownToSource = unit.privateConstant(name);
      if (ownToSource != null) {
        return ownToSource;
      }
    }
    return holder == null ? null : holder.constants().get(evaluation, name);
  }

  private static @Nullable RubyModule holderOf(
      Evaluation evaluation, RubyModule module, String name, boolean withObject) {
    for (RubyModule level = module; level != null; level = level.superclass()) {
      // A module's own constants come before those of what it prepends.
      boolean skipped = !withObject && level != module && level.core() == CoreClass.OBJECT;
      if (level.constants().get(evaluation, name) != null) {
        return skipped ? null : level;
      }
      for (RubyModule mixin : level.chain()) {
        if (mixin != level && mixin.constants().get(evaluation, name) != null) {
          return mixin;
        }
      }
    }
    return withObject && !(module instanceof RubyClass)
        ? holderOf(evaluation, evaluation.realm().type(CoreClass.OBJECT), name, true)
        : null;
  }

  /** {@code module::name}, if it exists and may be named so. */
  public static @Nullable Object findQualified(
      Evaluation evaluation, RubyModule module, @Nullable Unit unit, String name) {
    Constant constant = findInherited(evaluation, module, unit, name, false);
    return constant != null && Access.permitsQualified(constant) ? constant.value() : null;
  }

  /** What a reference gives when no constant answers it: a binding, or {@code const_missing}. */
  public static Object missing(
      Evaluation evaluation, RubyModule module, String name, boolean qualified) {
    Object bound =
        qualified && module.core() != CoreClass.OBJECT
            ? null
            : evaluation.environment().get(evaluation, name);
    return bound != null ? bound : evaluation.call(module, "const_missing", Symbol.of(name));
  }

  /** The error for a constant that is absent, or private. */
  public static RubyError unreachable(Evaluation evaluation, RubyModule module, String name) {
    RubyModule holder = holderOf(evaluation, module, name, false);
    Constant constant = holder == null ? null : holder.constants().get(evaluation, name);
    if (holder != null && constant != null && !Access.permitsQualified(constant)) {
      return NameErrors.of(
          evaluation,
          "private constant " + holder.displayName() + "::" + name + " referenced",
          name,
          holder);
    }
    return NameErrors.noConstant(evaluation, module, name);
  }

  /** Sets a constant for a script, and runs the hook. */
  public static void define(Evaluation evaluation, RubyModule module, String name, Object value) {
    store(evaluation, module, name, value, false);
    announce(evaluation, module, name);
  }

  /** Sets a constant for a script. A constant that was private stays so. */
  public static void store(
      Evaluation evaluation, RubyModule module, String name, Object value, boolean isPrivate) {
    if (module.isFrozen()) {
      throw Errors.frozen(evaluation, module);
    }
    Constant earlier = module.constants().get(evaluation, name);
    Constant constant =
        new Constant(
            value, isPrivate || (earlier != null && earlier.isPrivate()), evaluation.place());
    if (value instanceof RubyModule named && named.attached() == null) {
      named.christen(module.core() == CoreClass.OBJECT ? null : module, name);
    }
    module.constants().put(name, evaluation.budget().track(constant, 128));
  }

  public static void announce(Evaluation evaluation, RubyModule module, String name) {
    evaluation.call(module, "const_added", Symbol.of(name));
  }

  /** Sets a top-level constant that only one source sees. */
  public static void definePrivateTo(Evaluation evaluation, Unit unit, String name, Object value) {
    if (value instanceof RubyModule named && named.attached() == null) {
      named.christen(null, name);
    }
    unit.definePrivately(name, new Constant(value, false, evaluation.place()));
    evaluation.realm().guards().invalidate(name);
  }

  public static void setPrivate(
      Evaluation evaluation, RubyModule module, String name, boolean isPrivate) {
    module.checkOpen(evaluation);
    Constant constant = module.constants().get(evaluation, name);
    if (constant == null) {
      throw NameErrors.of(
          evaluation,
          "constant " + module.displayName() + "::" + name + " not defined",
          name,
          module);
    }
    module.constants().put(name, new Constant(constant.value(), isPrivate, constant.place()));
  }
}
