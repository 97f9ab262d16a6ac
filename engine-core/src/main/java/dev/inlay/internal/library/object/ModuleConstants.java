package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Annex;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.ClassVariables;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Constant;
import dev.inlay.internal.runtime.Constants;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Seal;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reflection on constants and class variables. */
@Builtins(CoreClass.MODULE)
final class ModuleConstants {
  private ModuleConstants() {}

  @Builtin("constants")
  static RubyArray constants(Evaluation evaluation, RubyModule self, @Nullable Boolean inherited) {
    Set<String> names = new LinkedHashSet<>(self.constants().names(false));
    for (RubyModule ancestor :
        Boolean.FALSE.equals(inherited) ? List.<RubyModule>of() : self.ancestors()) {
      if (ancestor.core() == CoreClass.OBJECT && ancestor != self) {
        break;
      }
      names.addAll(ancestor.constants().names(false));
    }
    if (self.core() == CoreClass.OBJECT) {
      for (RubyModule annex : Annex.upTo(evaluation.realm(), Seal.eraOfCaller(evaluation))) {
        names.addAll(annex.constants().names(false));
      }
    }
    return MethodLists.symbols(evaluation, names);
  }

  @Builtin(value = "constants", singleton = true)
  static RubyArray constantsInSight(
      Evaluation evaluation, RubyModule self, @Nullable Boolean inherited) {
    return constants(
        evaluation,
        inherited == null && self.core() == CoreClass.MODULE
            ? evaluation.realm().type(CoreClass.OBJECT)
            : self,
        inherited);
  }

  @Builtin("const_get")
  static Object get(
      Evaluation evaluation, RubyModule self, Object name, @Nullable Boolean inherited) {
    return Objects.requireNonNull(follow(evaluation, self, name, inherited, true)).value();
  }

  @Builtin("const_defined?")
  static boolean isDefined(
      Evaluation evaluation, RubyModule self, Object name, @Nullable Boolean inherited) {
    return follow(evaluation, self, name, inherited, false) != null;
  }

  @Builtin("const_source_location")
  static @Nullable RubyArray sourceLocation(
      Evaluation evaluation, RubyModule self, Object name, @Nullable Boolean inherited) {
    Constant constant = follow(evaluation, self, name, inherited, false);
    return constant == null
        ? null
        : constant.place() == null
            ? RubyArray.empty(evaluation)
            : constant.place().toArray(evaluation);
  }

  /**
   * The constant at a path such as {@code A::B}. If it is needed, a missing one goes to {@code
   * const_missing}.
   */
  private static @Nullable Constant follow(
      Evaluation evaluation,
      RubyModule start,
      Object name,
      @Nullable Boolean inherited,
      boolean needed) {
    String path =
        name instanceof Symbol symbol
            ? checked(evaluation, start, symbol)
            : Coerce.toText(evaluation, name);
    boolean absolute = path.startsWith("::");
    List<String> steps = List.of(path.substring(absolute ? 2 : 0).split("::", -1));
    if (!steps.stream().allMatch(Names::isConstant)) {
      throw NameErrors.of(evaluation, "wrong constant name " + path, path, start);
    }
    Unit unit = evaluation.frame() == null ? null : evaluation.frame().unit();
    Constant found =
        new Constant(absolute ? evaluation.realm().type(CoreClass.OBJECT) : start, false, null);
    for (int index = 0; index < steps.size(); index++) {
      if (!(found.value() instanceof RubyModule module)) {
        throw Errors.type(
            evaluation,
            Values.inspect(evaluation, found.value()) + " does not refer to class/module");
      }
      String step = steps.get(index);
      found =
          Boolean.FALSE.equals(inherited)
              ? ownConstant(evaluation, module, step)
              : Constants.findInherited(evaluation, module, unit, step, index == 0);
      if (found == null || SealRules.hides(found, Seal.eraOfCaller(evaluation))) {
        if (!needed) {
          return null;
        }
        found = new Constant(Constants.missing(evaluation, module, step, true), false, null);
      }
    }
    return found;
  }

  private static @Nullable Constant ownConstant(
      Evaluation evaluation, RubyModule module, String name) {
    Constant constant = module.constants().get(evaluation, name);
    return constant == null && module.core() == CoreClass.OBJECT
        ? Annex.topLevelOf(evaluation).constants().get(evaluation, name)
        : constant;
  }

  @Builtin("const_set")
  static Object set(Evaluation evaluation, RubyModule self, Symbol name, Object value) {
    Constants.define(evaluation, self, checked(evaluation, self, name), value);
    return value;
  }

  @Builtin("const_missing")
  static Object missing(Evaluation evaluation, RubyModule self, Symbol name) {
    throw Constants.unreachable(evaluation, self, name.name());
  }

  @Builtin(value = "remove_const", visibility = Visibility.PRIVATE)
  static Object remove(Evaluation evaluation, RubyModule self, Symbol name) {
    if (!Names.isConstant(name.name())) {
      throw NameErrors.of(
          evaluation, "'" + name + "' is not allowed as a constant name", name.name(), self);
    }
    self.checkMutable(evaluation);
    RubyModule holder = Constants.opened(evaluation, self, name.name());
    Constant constant = own(evaluation, holder, name);
    holder.constants().remove(name.name());
    return constant.value();
  }

  private static Constant own(Evaluation evaluation, RubyModule module, Symbol name) {
    Constant constant = module.constants().get(evaluation, name.name());
    if (constant == null) {
      throw NameErrors.of(
          evaluation,
          "constant " + module.displayName() + "::" + name + " not defined",
          name.name(),
          module);
    }
    return constant;
  }

  @Builtin("private_constant")
  static RubyModule makePrivate(Evaluation evaluation, RubyModule self, Object[] names) {
    return setPrivate(evaluation, self, names, true);
  }

  @Builtin("public_constant")
  static RubyModule makePublic(Evaluation evaluation, RubyModule self, Object[] names) {
    return setPrivate(evaluation, self, names, false);
  }

  private static RubyModule setPrivate(
      Evaluation evaluation, RubyModule module, Object[] names, boolean isPrivate) {
    for (Object name : names) {
      Constants.setPrivate(evaluation, module, Coerce.toSymbol(evaluation, name).name(), isPrivate);
    }
    return module;
  }

  /** Warnings are left out, so all that remains is the check of the names. */
  @Builtin("deprecate_constant")
  static RubyModule deprecate(Evaluation evaluation, RubyModule self, Object[] names) {
    for (Object name : names) {
      own(evaluation, self, Coerce.toSymbol(evaluation, name));
    }
    return self;
  }

  private static String checked(Evaluation evaluation, RubyModule module, Symbol name) {
    if (!Names.isConstant(name.name())) {
      throw NameErrors.of(evaluation, "wrong constant name " + name, name.name(), module);
    }
    return name.name();
  }

  @Builtin("class_variables")
  static RubyArray classVariables(
      Evaluation evaluation, RubyModule self, @Nullable Boolean inherited) {
    Set<String> names = new LinkedHashSet<>();
    for (RubyModule holder :
        Boolean.FALSE.equals(inherited) ? List.of(self) : ClassVariables.holders(self)) {
      names.addAll(List.copyOf(holder.constants().classVariables().keySet()));
    }
    return MethodLists.symbols(evaluation, names);
  }

  @Builtin("class_variable_get")
  static Object getVariable(Evaluation evaluation, RubyModule self, Symbol name) {
    return ClassVariables.get(evaluation, self, variableName(evaluation, self, name));
  }

  @Builtin("class_variable_set")
  static Object setVariable(Evaluation evaluation, RubyModule self, Symbol name, Object value) {
    ClassVariables.set(evaluation, self, variableName(evaluation, self, name), value);
    return value;
  }

  @Builtin("class_variable_defined?")
  static boolean hasVariable(Evaluation evaluation, RubyModule self, Symbol name) {
    return ClassVariables.find(evaluation, self, variableName(evaluation, self, name)) != null;
  }

  @Builtin("remove_class_variable")
  static Object removeVariable(Evaluation evaluation, RubyModule self, Symbol name) {
    self.checkMutable(evaluation);
    Object removed = self.constants().classVariables().remove(variableName(evaluation, self, name));
    if (removed == null) {
      throw NameErrors.of(
          evaluation,
          "class variable " + name + " not defined for " + self.displayName(),
          name.name(),
          self);
    }
    return removed;
  }

  private static String variableName(Evaluation evaluation, RubyModule module, Symbol name) {
    if (!Names.isClassVariable(name.name())) {
      throw NameErrors.of(
          evaluation,
          "'" + name + "' is not allowed as a class variable name",
          name.name(),
          module);
    }
    SealRules.checkClassVariables(evaluation, module);
    return name.name();
  }
}
