package dev.inlay.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Class variables, which a module shares with its descendants. */
public final class ClassVariables {
  private ClassVariables() {}

  /** The module whose class variables code in this scope means. */
  public static RubyModule ownerIn(Evaluation evaluation, LexicalScope scope) {
    LexicalScope level = scope;
    while (level.parent() != null && level.module().attached() != null) {
      level = level.parent();
    }
    if (level.parent() == null) {
      throw Errors.runtime(evaluation, "class variable access from toplevel");
    }
    return level.module();
  }

  /** The modules whose class variables this one sees, nearest first. */
  public static List<RubyModule> holders(RubyModule module) {
    List<RubyModule> holders = module.ancestors();
    if (module.attached() instanceof RubyModule instance) {
      holders.addAll(1, instance.ancestors());
    }
    return holders;
  }

  public static @Nullable Object find(Evaluation evaluation, RubyModule module, String name) {
    RubyModule holder = holder(evaluation, module, name);
    return holder == null ? null : holder.constants().classVariable(name);
  }

  public static Object get(Evaluation evaluation, RubyModule module, String name) {
    Object value = find(evaluation, module, name);
    if (value == null) {
      throw NameErrors.of(
          evaluation,
          "uninitialized class variable " + name + " in " + module.displayName(),
          name,
          module);
    }
    return value;
  }

  public static void set(Evaluation evaluation, RubyModule module, String name, Object value) {
    RubyModule holder = holder(evaluation, module, name);
    if (holder == null) {
      holder = module;
      evaluation.budget().track(name, 128);
    }
    if (holder.isFrozen()) {
      throw Errors.frozen(evaluation, holder);
    }
    holder.constants().classVariables().put(name, value);
  }

  private static @Nullable RubyModule holder(
      Evaluation evaluation, RubyModule module, String name) {
    RubyModule nearest = null;
    for (RubyModule candidate : holders(module)) {
      if (candidate != nearest && candidate.constants().classVariable(name) != null) {
        if (nearest != null) {
          throw Errors.runtime(
              evaluation,
              "class variable "
                  + name
                  + " of "
                  + nearest.displayName()
                  + " is overtaken by "
                  + candidate.displayName());
        }
        nearest = candidate;
      }
    }
    if (nearest != null && nearest.era() < module.era()) {
      SealRules.checkClassVariables(evaluation, nearest);
    }
    return nearest;
  }
}
