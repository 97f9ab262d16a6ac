package dev.inlay.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The top level of one era after a {@link Seal}. What its code would add to {@code Object} or to
 * {@code main} goes into a module that is no one's ancestor, and that only the lookups of such code
 * consult. So sealed code finds exactly what it found before.
 */
public final class Annex {
  private final RubyClass object;
  private final RubyModule module;

  Annex(Realm realm, int era, @Nullable Annex earlier) {
    object = realm.type(CoreClass.OBJECT);
    module = new RubyModule(realm, null, null);
    module.dateTo(era);
    module.christen(null, "Object");
    module.methods().markSearched();
    if (earlier != null) {
      Mixins.include(module, earlier.module);
    }
  }

  /** Where the calling code's top-level definitions go. */
  public static RubyModule topLevelOf(Evaluation evaluation) {
    Realm realm = evaluation.realm();
    int era = Seal.eraOfCaller(evaluation);
    return era == 0 ? realm.type(CoreClass.OBJECT) : realm.seal().annex(era).module;
  }

  /** Whether this is the module of an annex. */
  static boolean isTopLevel(RubyModule module) {
    return module.era() > 0 && module.realm().seal().annex(module.era()).module == module;
  }

  /** The module that takes what the calling code gives this one's instances. */
  static RubyModule standingFor(Evaluation evaluation, RubyModule owner) {
    return owner.attached() == evaluation.realm().main() && Seal.eraOfCaller(evaluation) > 0
        ? topLevelOf(evaluation)
        : owner;
  }

  /** Raises if the module is an annex, and an earlier era has a top-level method of this name. */
  static void checkNewMethod(Evaluation evaluation, RubyModule owner, String name) {
    if (!isTopLevel(owner)) {
      return;
    }
    Realm realm = evaluation.realm();
    for (int era = 0; era < owner.era(); era++) {
      RubyModule earlier = era == 0 ? realm.type(CoreClass.OBJECT) : realm.seal().annex(era).module;
      if (earlier.methods().ownVisibility(name) != null) {
        throw SealRules.unchangeable(evaluation, "method '" + name + "'", earlier);
      }
    }
  }

  /** The module that takes the constant when the calling code sets or removes it in this one. */
  public static RubyModule holderFor(Evaluation evaluation, RubyModule holder, String name) {
    RubyModule own = holder.core() == CoreClass.OBJECT ? topLevelOf(evaluation) : holder;
    if (own != holder
        && own.constants().get(evaluation, name) == null
        && (holder.constants().get(evaluation, name) != null
            || own.realm().seal().annex(own.era()).ownConstant(evaluation, name) != null)) {
      throw SealRules.unchangeable(evaluation, "constant " + name, holder);
    }
    return own;
  }

  /** The modules that hold the top-level names which code of this era has beyond Object's. */
  public static List<RubyModule> upTo(Realm realm, int era) {
    return era == 0 ? List.of() : realm.seal().annex(era).module.ancestors();
  }

  /** The constant that code of this era finds, where {@code Object} offers the one given. */
  @Nullable Constant constant(Evaluation evaluation, String name, @Nullable Constant ofObject) {
    Constant own = ownConstant(evaluation, name);
    if (own != null || ofObject != null) {
      return own != null ? own : ofObject;
    }
    return Constants.findInherited(evaluation, module, null, name, false);
  }

  /** A constant that this era or an earlier one set here, and did not merely include. */
  @Nullable Constant ownConstant(Evaluation evaluation, String name) {
    Constant constant = module.constants().get(evaluation, name);
    return constant != null || module.era() == 1
        ? constant
        : module.realm().seal().annex(module.era() - 1).ownConstant(evaluation, name);
  }

  /** The method that a source finds, where the receiver's class offers the one given. */
  static @Nullable RubyMethod method(
      @Nullable Unit caller, Route route, RubyClass type, String name, @Nullable RubyMethod found) {
    Realm realm = type.realm();
    // The host calls top-level methods as the runtime would, and sees those of every era.
    int era =
        route == Route.PROTOCOL
            ? (type.attached() == realm.main() ? realm.era() : 0)
            : caller == null ? 0 : caller.era();
    return era == 0 ? found : realm.seal().annex(era).choose(route, type, name, found);
  }

  /** The calling code's top-level {@code method_missing}, if it has one that serves this object. */
  static @Nullable RubyMethod methodMissing(Evaluation evaluation, Object receiver) {
    Activation caller = evaluation.frame();
    return caller == null
        ? null
        : method(
            caller.unit(),
            Route.REFLECTION,
            evaluation.realm().dispatchClassOf(receiver),
            "method_missing",
            null);
  }

  /** A top-level method stands before what {@code Object} inherits. */
  private @Nullable RubyMethod choose(
      Route route, RubyClass type, String name, @Nullable RubyMethod found) {
    if (found != null && (found.owner() == object || !object.inherits(found.owner()))) {
      return found;
    }
    RubyMethod own = module.methods().find(name);
    return own != null && type.inherits(object) && reaches(route, type) ? own : found;
  }

  /** Sealed objects and built-in values gain no methods, though code may call one without them. */
  private boolean reaches(Route route, RubyClass type) {
    if (route == Route.FUNCTION) {
      return true;
    }
    RubyClass real = type.realClassOfInstances();
    return SealRules.eraOfInstances(type) >= module.era()
        && (route == Route.REFLECTION
            || real == object
            || !real.isBuiltIn()
            || type.attached() instanceof RubyModule);
  }
}
