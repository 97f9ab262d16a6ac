package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Visibility;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which methods an object or a module has, and with what visibility. */
@Builtins(CoreClass.MODULE)
final class MethodLists {
  private static final Set<Visibility> NOT_PRIVATE =
      Set.of(Visibility.PUBLIC, Visibility.PROTECTED);

  private MethodLists() {}

  static RubyArray symbols(Evaluation evaluation, Collection<String> names) {
    return RubyArray.copyOf(evaluation, names.stream().map(Symbol::of).toList());
  }

  /** The module's ancestors that come before its superclass's. */
  static List<RubyModule> ownStretch(RubyModule module) {
    List<RubyModule> ancestors = module.ancestors();
    RubyClass superclass = module.superclass();
    return ancestors.subList(
        0, ancestors.size() - (superclass == null ? 0 : superclass.ancestors().size()));
  }

  private static List<String> names(
      Evaluation evaluation, List<RubyModule> modules, Set<Visibility> wanted) {
    Set<String> seen = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (RubyModule module : modules) {
      for (String name : module.methods().names()) {
        evaluation.budget().step();
        Visibility visibility = module.methods().ownVisibility(name);
        if ((visibility != null || module.methods().isUndefined(name))
            && seen.add(name)
            && visibility != null
            && wanted.contains(visibility)) {
          names.add(name);
        }
      }
    }
    return names;
  }

  private static RubyArray ofModule(
      Evaluation evaluation,
      RubyModule module,
      @Nullable Boolean inherited,
      Set<Visibility> wanted) {
    return symbols(
        evaluation,
        names(
            evaluation,
            Boolean.FALSE.equals(inherited) ? List.of(module) : module.ancestors(),
            wanted));
  }

  private static RubyArray ofObject(
      Evaluation evaluation, Object self, @Nullable Boolean inherited, Set<Visibility> wanted) {
    RubyClass type = evaluation.realm().dispatchClassOf(self);
    List<RubyModule> modules = type.ancestors();
    List<String> names =
        names(
            evaluation,
            Boolean.FALSE.equals(inherited)
                ? modules.subList(0, modules.indexOf(type.realClassOfInstances()) + 1)
                : modules,
            wanted);
    // A Java object shows only the methods that this code could call.
    names.removeIf(name -> Dispatch.findCallable(evaluation, Route.REFLECTION, self, name) == null);
    return symbols(evaluation, names);
  }

  @Builtin(value = "methods", on = CoreClass.KERNEL)
  static RubyArray methods(Evaluation evaluation, Object self, @Nullable Boolean regular) {
    return Boolean.FALSE.equals(regular)
        ? singletonMethods(evaluation, self, false)
        : ofObject(evaluation, self, true, NOT_PRIVATE);
  }

  @Builtin(value = "public_methods", on = CoreClass.KERNEL)
  static RubyArray publicMethods(Evaluation evaluation, Object self, @Nullable Boolean inherited) {
    return ofObject(evaluation, self, inherited, Set.of(Visibility.PUBLIC));
  }

  @Builtin(value = "protected_methods", on = CoreClass.KERNEL)
  static RubyArray protectedMethods(
      Evaluation evaluation, Object self, @Nullable Boolean inherited) {
    return ofObject(evaluation, self, inherited, Set.of(Visibility.PROTECTED));
  }

  @Builtin(value = "private_methods", on = CoreClass.KERNEL)
  static RubyArray privateMethods(Evaluation evaluation, Object self, @Nullable Boolean inherited) {
    return ofObject(evaluation, self, inherited, Set.of(Visibility.PRIVATE));
  }

  @Builtin(value = "singleton_methods", on = CoreClass.KERNEL)
  static RubyArray singletonMethods(
      Evaluation evaluation, Object self, @Nullable Boolean inherited) {
    RubyClass type = evaluation.realm().dispatchClassOf(self);
    List<RubyModule> modules = type.ancestors();
    modules = modules.subList(0, modules.size() - type.realClassOfInstances().ancestors().size());
    return symbols(
        evaluation,
        names(
            evaluation,
            Boolean.FALSE.equals(inherited) && type.isSingleton() ? List.of(type) : modules,
            NOT_PRIVATE));
  }

  @Builtin("instance_methods")
  static RubyArray instanceMethods(
      Evaluation evaluation, RubyModule self, @Nullable Boolean inherited) {
    return ofModule(evaluation, self, inherited, NOT_PRIVATE);
  }

  @Builtin("public_instance_methods")
  static RubyArray publicInstanceMethods(
      Evaluation evaluation, RubyModule self, @Nullable Boolean inherited) {
    return ofModule(evaluation, self, inherited, Set.of(Visibility.PUBLIC));
  }

  @Builtin("protected_instance_methods")
  static RubyArray protectedInstanceMethods(
      Evaluation evaluation, RubyModule self, @Nullable Boolean inherited) {
    return ofModule(evaluation, self, inherited, Set.of(Visibility.PROTECTED));
  }

  @Builtin("private_instance_methods")
  static RubyArray privateInstanceMethods(
      Evaluation evaluation, RubyModule self, @Nullable Boolean inherited) {
    return ofModule(evaluation, self, inherited, Set.of(Visibility.PRIVATE));
  }

  @Builtin("undefined_instance_methods")
  static RubyArray undefinedInstanceMethods(Evaluation evaluation, RubyModule self) {
    return symbols(
        evaluation, self.methods().names().stream().filter(self.methods()::isUndefined).toList());
  }

  private static boolean has(
      RubyModule module, Symbol name, @Nullable Boolean inherited, Set<Visibility> wanted) {
    RubyMethod method = module.methods().find(name.name());
    Visibility visibility =
        Boolean.FALSE.equals(inherited)
            ? module.methods().ownVisibility(name.name())
            : method == null ? null : method.visibility();
    return visibility != null && wanted.contains(visibility);
  }

  @Builtin("method_defined?")
  static boolean isDefined(RubyModule self, Symbol name, @Nullable Boolean inherited) {
    return has(self, name, inherited, NOT_PRIVATE);
  }

  @Builtin("public_method_defined?")
  static boolean isPublic(RubyModule self, Symbol name, @Nullable Boolean inherited) {
    return has(self, name, inherited, Set.of(Visibility.PUBLIC));
  }

  @Builtin("protected_method_defined?")
  static boolean isProtected(RubyModule self, Symbol name, @Nullable Boolean inherited) {
    return has(self, name, inherited, Set.of(Visibility.PROTECTED));
  }

  @Builtin("private_method_defined?")
  static boolean isPrivate(RubyModule self, Symbol name, @Nullable Boolean inherited) {
    return has(self, name, inherited, Set.of(Visibility.PRIVATE));
  }

  @Builtin("instance_method")
  static MethodObject instanceMethod(Evaluation evaluation, RubyModule self, Symbol name) {
    RubyMethod method = self.methods().find(name.name());
    if (method == null) {
      throw NameErrors.noMethodIn(evaluation, self, name.name());
    }
    return MethodObject.of(evaluation, null, self, method);
  }

  @Builtin("public_instance_method")
  static MethodObject publicInstanceMethod(Evaluation evaluation, RubyModule self, Symbol name) {
    MethodObject found = instanceMethod(evaluation, self, name);
    if (found.method.visibility() != Visibility.PUBLIC) {
      throw notPublic(evaluation, self, found.method);
    }
    return found;
  }

  static RubyError notPublic(Evaluation evaluation, RubyModule module, RubyMethod method) {
    return NameErrors.of(
        evaluation,
        "method '"
            + method.name()
            + "' for "
            + module.kind()
            + " '"
            + module.displayName()
            + "' is "
            + method.visibility().keyword(),
        method.name(),
        module);
  }
}
