package dev.inlay.internal.runtime;

/** Changes to method tables that scripts make: checked, charged, and announced to the hooks. */
public final class Definitions {
  private static final int METHOD_BYTES = 256;

  private Definitions() {}

  /** The visibility that a method of this name gets where the default is as given. */
  public static Visibility visibilityFor(RubyModule owner, String name, Visibility usual) {
    return switch (name) {
      case "initialize",
          "initialize_copy",
          "initialize_clone",
          "initialize_dup",
          "respond_to_missing?" ->
          owner.attached() == null ? Visibility.PRIVATE : usual;
      default -> usual;
    };
  }

  /** Defines a new method. */
  public static void define(
      Evaluation evaluation, RubyModule owner, String name, RubyMethod method) {
    install(evaluation, method.ownedBy(owner, name));
  }

  /** Defines a method that already names its owner. */
  public static void install(Evaluation evaluation, RubyMethod given) {
    RubyModule owner = opened(evaluation, given.owner(), given.name());
    RubyMethod method =
        owner == given.owner() ? given : given.movedTo(owner, given.name(), given.visibility());
    if (evaluation.realm().isSealed()
        && SealRules.outranksLibrary(evaluation, owner, method.name())) {
      return;
    }
    method.owner().methods().put(evaluation.budget().track(method, METHOD_BYTES));
    announce(evaluation, method.owner(), "method_added", method.name());
  }

  /** The module in which the calling code changes a method of the one that it named. */
  private static RubyModule opened(Evaluation evaluation, RubyModule named, String method) {
    RubyModule owner = named;
    if (evaluation.realm().isSealed()) {
      owner = Annex.standingFor(evaluation, named);
      Annex.checkNewMethod(evaluation, owner, method);
    }
    owner.checkOpen(evaluation);
    return owner;
  }

  /** Defines a top-level method that only one source sees. */
  public static void definePrivateTo(
      Evaluation evaluation, Unit unit, String name, RubyMethod method) {
    RubyClass object = evaluation.realm().type(CoreClass.OBJECT);
    unit.definePrivately(evaluation.budget().track(method.ownedBy(object, name), METHOD_BYTES));
    evaluation.realm().guards().invalidate(name);
  }

  public static void alias(
      Evaluation evaluation, RubyModule named, String newName, String oldName) {
    RubyModule owner = opened(evaluation, named, newName);
    RubyMethod found = existing(evaluation, owner, oldName);
    RubyMethod method = evaluation.realm().isSealed() ? Relay.kept(evaluation, found) : found;
    install(
        evaluation,
        method.aliasedIn(owner, newName, visibilityFor(owner, newName, method.visibility())));
  }

  public static void setVisibility(
      Evaluation evaluation, RubyModule named, String name, Visibility visibility) {
    RubyModule owner = opened(evaluation, named, name);
    boolean inherited = owner.methods().ownVisibility(name) == null;
    if (existing(evaluation, owner, name).visibility() != visibility || !inherited) {
      owner.methods().setVisibility(name, visibility);
      if (inherited) {
        announce(evaluation, owner, "method_added", name);
      }
    }
  }

  /** Gives a class method the visibility of {@code private def self.name} and its kin. */
  public static void setClassMethodVisibility(
      Evaluation evaluation, RubyClass singleton, String name, Visibility visibility) {
    setVisibility(evaluation, singleton, name, visibility);
    RubyMethod method = singleton.methods().find(name);
    if (visibility == Visibility.PROTECTED && method != null && method.owner() == singleton) {
      singleton.methods().put(method.sharedWithInstances());
    }
  }

  /** Copies an instance method to the module itself, and makes the original private. */
  public static void makeModuleFunction(Evaluation evaluation, RubyModule module, String name) {
    RubyMethod found = existing(evaluation, module, name);
    RubyMethod method = evaluation.realm().isSealed() ? Relay.kept(evaluation, found) : found;
    setVisibility(evaluation, module, name, Visibility.PRIVATE);
    install(evaluation, method.movedTo(module.singletonClass(evaluation), name, Visibility.PUBLIC));
  }

  public static void remove(Evaluation evaluation, RubyModule named, String name) {
    RubyModule owner = opened(evaluation, named, name);
    if (owner.methods().ownVisibility(name) == null) {
      throw NameErrors.of(
          evaluation, "method '" + name + "' not defined in " + owner.displayName(), name, owner);
    }
    owner.methods().remove(name);
    announce(evaluation, owner, "method_removed", name);
  }

  public static void undefine(Evaluation evaluation, RubyModule named, String name) {
    RubyModule owner = opened(evaluation, named, name);
    if (owner.methods().find(name) == null) {
      throw NameErrors.noMethodIn(
          evaluation, owner.attached() instanceof RubyModule module ? module : owner, name);
    }
    owner.methods().add(name, MethodMarker.undefined());
    announce(evaluation, owner, "method_undefined", name);
  }

  private static RubyMethod existing(Evaluation evaluation, RubyModule owner, String name) {
    RubyMethod method = owner.methods().findForDefinition(name);
    if (method == null) {
      throw NameErrors.noMethodIn(evaluation, owner, name);
    }
    return method;
  }

  private static void announce(Evaluation evaluation, RubyModule owner, String hook, String name) {
    Object instance = owner.attached();
    if (instance == null) {
      evaluation.call(owner, hook, Symbol.of(name));
    } else {
      evaluation.call(instance, "singleton_" + hook, Symbol.of(name));
    }
  }

  /** Checks that a value can be a superclass. */
  public static RubyClass superclass(Evaluation evaluation, Object value) {
    if (!(value instanceof RubyClass superclass)) {
      throw Errors.type(
          evaluation,
          "superclass must be an instance of Class (given "
              + Errors.describe(evaluation, value)
              + ")");
    }
    if (superclass.isSingleton()) {
      throw Errors.type(evaluation, "can't make subclass of singleton class");
    }
    if (superclass.core() == CoreClass.CLASS) {
      throw Errors.type(evaluation, "can't make subclass of Class");
    }

    return superclass;
  }
}
