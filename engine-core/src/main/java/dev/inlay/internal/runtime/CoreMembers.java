package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a built-in class, or of its singleton class. */
final class CoreMembers implements NativeMembers {
  private static final List<String> FOR_MODULES_ONLY =
      List.of("module_function", "append_features", "prepend_features", "extend_object");

  private final Realm realm;
  private final CoreClass core;
  private final boolean singleton;

  CoreMembers(Realm realm, CoreClass core, boolean singleton) {
    this.realm = realm;
    this.core = core;
    this.singleton = singleton;
  }

  @Override
  public @Nullable RubyMethod method(String name) {
    if (singleton
        && !core.declaration.hasNew
        && (name.equals("new") || (core.declaration.hasAllocate && name.equals("allocate")))) {
      return MethodMarker.undefined();
    }
    if (!singleton && core == CoreClass.CLASS && FOR_MODULES_ONLY.contains(name)) {
      return MethodMarker.undefined();
    }
    return realm.builtins().method(core, singleton, name);
  }

  @Override
  public Collection<String> methodNames() {
    List<String> names = new ArrayList<>(realm.builtins().methodNames(core, singleton));
    if (!singleton && core == CoreClass.CLASS) {
      names.addAll(FOR_MODULES_ONLY);
    } else if (singleton && !core.declaration.hasNew) {
      names.add("new");
    }
    return names;
  }

  @Override
  public @Nullable Object constant(Evaluation evaluation, String name) {
    if (singleton) {
      return null;
    }
    for (CoreClass nested : CoreClass.ALL) {
      if (nested.declaration.name.equals(name) && holds(nested)) {
        return realm.module(nested);
      }
    }
    return realm.builtins().constant(evaluation, core, name);
  }

  @Override
  public Collection<String> constantNames() {
    if (singleton) {
      return List.of();
    }
    List<String> names = new ArrayList<>(realm.builtins().constantNames(core));
    for (CoreClass nested : CoreClass.ALL) {
      if (holds(nested)) {
        names.add(nested.declaration.name);
      }
    }
    return names;
  }

  private boolean holds(CoreClass nested) {
    CoreClass.Declaration declaration = nested.declaration;
    if (nested == CoreClass.BASIC_OBJECT && core == nested) {
      return true;
    }
    return declaration.hasConstant
        && core == (declaration.namespace == null ? CoreClass.OBJECT : declaration.namespace)
        && (declaration.feature == null || realm.hasFeature(declaration.feature));
  }
}
