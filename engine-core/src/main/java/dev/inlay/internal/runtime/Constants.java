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
        return inSight(unit, constant);
      }
    }
    RubyModule innermost = scope.module();
    if (innermost.attached() instanceof RubyModule instance) {
      // Inside `class << self`, the class's own ancestors count too, and before Object.
      Constant constant = findInherited(evaluation, innermost, unit, name, false);
      constant =
          constant != null ? constant : findInherited(evaluation, instance, unit, name, false);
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
    Constant found = holder == null ? null : holder.constants().get(evaluation, name);
    if (unit != null
        && (holder == null || object.inherits(holder))
        && (withObject || module == object)) {
      Constant ownToSource = unit.privateConstant(name);
      if (ownToSource != null) {
        return ownToSource;
      }
      if (unit.era() > 0) {
        found = evaluation.realm().seal().annex(unit.era()).constant(evaluation, name, found);
      }
    }
    return inSight(unit, found);
  }

  /** The constant, unless it is private to code that was sealed before this source was loaded. */
  private static @Nullable Constant inSight(@Nullable Unit unit, @Nullable Constant constant) {
    return unit != null && unit.era() > 0 && SealRules.hides(constant, unit.era())
        ? null
        : constant;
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
    Object bound = qualified && module.core() != CoreClass.OBJECT ? null : bound(evaluation, name);
    return bound != null ? bound : evaluation.call(module, "const_missing", Symbol.of(name));
  }

  /** What the host's bindings offer as a top-level constant of this name, if anything. */
  public static @Nullable Object bound(Evaluation evaluation, String name) {
    return name.equals(ProgramArguments.CONSTANT)
        ? ProgramArguments.of(evaluation)
        : evaluation.environment().get(evaluation, name);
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
      Evaluation evaluation, RubyModule holder, String name, Object value, boolean isPrivate) {
    if (holder.isFrozen()) {
      throw Errors.frozen(evaluation, holder);
    }
    RubyModule module = opened(evaluation, holder, name);
    Constant earlier = module.constants().get(evaluation, name);
    Constant constant =
        new Constant(
            value, isPrivate || (earlier != null && earlier.isPrivate()), evaluation.place());
    christen(evaluation, value, holder.core() == CoreClass.OBJECT ? null : holder, name);
    module.constants().put(name, evaluation.budget().track(constant, 128));
  }

  /** The module in which the calling code changes a constant of the one that it named. */
  public static RubyModule opened(Evaluation evaluation, RubyModule holder, String name) {
    if (!evaluation.realm().isSealed()) {
      return holder;
    }
    RubyModule module = Annex.holderFor(evaluation, holder, name);
    SealRules.checkChange(evaluation, module);
    return module;
  }

  private static void christen(
      Evaluation evaluation, Object value, @Nullable RubyModule outer, String name) {
    if (!(value instanceof RubyModule named)
        || named.attached() != null
        || named.hasPermanentName()
        || (evaluation.realm().isSealed() && Seal.bars(evaluation, named.era()))) {
      return;
    }
    Activation frame = evaluation.frame();
    if (frame != null && frame.method() == null) {
      named.creditTo(frame.unit());
    }
    named.christen(outer, name);
  }

  public static void announce(Evaluation evaluation, RubyModule holder, String name) {
    RubyModule module = opened(evaluation, holder, name);
    evaluation.call(module, "const_added", Symbol.of(name));
  }

  /** Sets a top-level constant that only one source sees. */
  public static void definePrivateTo(Evaluation evaluation, Unit unit, String name, Object value) {
    christen(evaluation, value, null, name);
    unit.definePrivately(name, new Constant(value, false, evaluation.place()));
    evaluation.realm().guards().invalidate(name);
  }

  public static void setPrivate(
      Evaluation evaluation, RubyModule holder, String name, boolean isPrivate) {
    RubyModule module = opened(evaluation, holder, name);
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
