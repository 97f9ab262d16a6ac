package dev.inlay.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What later code may not do to what a {@link Seal} covers: change it, or get inside it.
 *
 * <p>A <em>sealed object</em> is a module of an earlier era, an instance of a script's class of an
 * earlier era, or an object that had a singleton class by then. Instances of built-in classes and
 * of later subclasses are the later code's own. Code that sealed code has put inside an object, as
 * {@code instance_eval} does for a DSL, may reflect on that object, but not change its methods.
 *
 * <p>Every check passes in an engine that was never sealed.
 */
public final class SealRules {
  /** What a refusal adds to its message. */
  static final String NOTE = " (the host sealed it with seal() or inlay.prelude)";

  private SealRules() {}

  /**
   * Raises unless the calling code may open the module's body, from which all of it is in reach.
   */
  public static void checkBody(Evaluation evaluation, RubyModule module) {
    checkChange(evaluation, Annex.standingFor(evaluation, module));
  }

  /** Raises unless the calling code may change the module. */
  public static void checkChange(Evaluation evaluation, RubyModule module) {
    if (Seal.bars(evaluation, module.era())) {
      Object instance = module.attached();
      throw unchangeable(evaluation, instance == null ? module : instance);
    }
  }

  /** Whether a library that loads late must leave this method alone, since sealed code wrote it. */
  static boolean outranksLibrary(Evaluation evaluation, RubyModule owner, String name) {
    Unit caller = owner.era() == 0 ? Seal.caller(evaluation) : null;
    RubyMethod known = caller != null && caller.isLibrary() ? owner.methods().find(name) : null;
    Place place = known != null && known.owner() == owner ? known.place() : null;
    return place != null && !place.unit().isLibrary();
  }

  /** Raises unless the calling code may assign or alias the global. */
  static void checkGlobal(Evaluation evaluation, String name) {
    Integer era = evaluation.realm().seal().eraOfGlobal(name);
    if (era != null && Seal.bars(evaluation, era)) {
      throw unchangeable(evaluation, "global variable " + name, Nil.NIL);
    }
  }

  /** Raises unless the calling code may change how a built-in class works for the whole engine. */
  public static void checkChange(Evaluation evaluation, CoreClass core) {
    checkChange(evaluation, evaluation.realm().module(core));
  }

  private static RubyError unchangeable(Evaluation evaluation, Object subject) {
    return unchangeable(evaluation, describe(evaluation, subject), subject);
  }

  static RubyError unchangeable(Evaluation evaluation, String what, Object receiver) {
    return Errors.create(evaluation, CoreClass.FROZEN_ERROR, "can't modify sealed " + what + NOTE)
        .with(evaluation, "receiver", receiver)
        .raised(evaluation);
  }

  private static String describe(Evaluation evaluation, Object subject) {
    return subject instanceof RubyModule module
        ? module.kind() + " " + module.displayName()
        : subject == evaluation.realm().main()
            ? "object main"
            : "instance of " + Errors.className(evaluation, subject);
  }

  /** Whether the object is sealed against the latest era's code. */
  public static boolean isSealed(Realm realm, Object object) {
    return realm.isSealed() && eraOfInstances(realm.dispatchClassOf(object)) < realm.era();
  }

  /** The era of the objects that dispatch from this class; beyond any if they are not sealed. */
  static int eraOfInstances(RubyClass type) {
    return type.isBuiltIn() || type.attached() == type.realm().main()
        ? Integer.MAX_VALUE
        : type.era();
  }

  /** Whether the calling code is kept from the object's variables and non-public methods. */
  public static boolean shutsOut(Evaluation evaluation, Object object) {
    Realm realm = evaluation.realm();
    return realm.isSealed()
        && object != evaluation.callerSelf()
        && Seal.bars(evaluation, eraOfInstances(realm.dispatchClassOf(object)));
  }

  /** Whether the calling code may not reflect on this non-public method of the object. */
  static boolean withholds(Evaluation evaluation, RubyMethod method, Object object) {
    // Ruby's one way to drop a top-level constant, which refuses those that are sealed.
    boolean removesConstant =
        method instanceof BuiltinMethod
            && method.originalName().equals("remove_const")
            && object == evaluation.realm().type(CoreClass.OBJECT);
    return !removesConstant && shutsOut(evaluation, object);
  }

  /**
   * Raises if the calling code is {@linkplain #shutsOut shut out}; the part names what it wants.
   */
  public static void checkReach(Evaluation evaluation, Object object, String part) {
    if (shutsOut(evaluation, object)) {
      throw unreachable(evaluation, part, describe(evaluation, object), object);
    }
  }

  /** Raises unless the calling code may see a block's variables, or give it another self. */
  public static void checkBlock(Evaluation evaluation, Proc block) {
    Place place = evaluation.realm().isSealed() ? block.place() : null;
    if (place != null
        && block.body() instanceof Proc
        && !place.unit().isLibrary()
        && Seal.bars(evaluation, place.unit().era())) {
      throw unreachable(evaluation, "the self and variables", "block", block);
    }
  }

  /**
   * Raises unless the calling code may bind the method to the object. A sealed object takes the
   * methods that it answers in public anyway, and the common built-ins, which ask for themselves.
   */
  public static void checkBinding(Evaluation evaluation, RubyMethod method, Object object) {
    if (!shutsOut(evaluation, object)) {
      return;
    }
    RubyMethod own = evaluation.realm().dispatchClassOf(object).methods().find(method.name());
    boolean common =
        method.place() == null
            && method.visibility() == Visibility.PUBLIC
            && (method.home().isRoot() || method.home().core() == CoreClass.MODULE);
    boolean allowed =
        own == null
            ? common
            : own.visibility() == Visibility.PUBLIC && (common || own.body().equals(method.body()));
    if (!allowed) {
      String part = "method '" + method.owner().displayName() + "#" + method.name() + "'";
      throw unreachable(evaluation, part, describe(evaluation, object), object);
    }
  }

  /** Raises unless the calling code may use the class variables that this module holds. */
  public static void checkClassVariables(Evaluation evaluation, RubyModule holder) {
    if (Seal.bars(evaluation, holder.era())) {
      throw unreachable(evaluation, "the class variables", describe(evaluation, holder), holder);
    }
  }

  /** Raises if an error of sealed code would hand later code the object that it was about. */
  public static void checkCulprit(Evaluation evaluation, RubyException error) {
    List<Location> stack = evaluation.realm().isSealed() ? error.stack() : null;
    if (stack != null
        && !stack.isEmpty()
        && Seal.bars(evaluation, stack.get(0).routine().unit().era())) {
      throw unreachable(evaluation, "the receiver", "code's error", error);
    }
  }

  /** Whether the constant is private to the code of an era before this one. */
  public static boolean hides(@Nullable Constant constant, int era) {
    if (era == 0 || constant == null || !constant.isPrivate()) {
      return false;
    }
    Place place = constant.place();
    return place == null || place.unit().era() < era;
  }

  /** Whether a listing must leave a module out, because sealed code keeps its name private. */
  public static boolean hides(Evaluation evaluation, RubyModule module) {
    if (!Seal.bars(evaluation, module.era())) {
      return false;
    }
    RubyModule outer = module.namespace();
    String name = module.baseName();
    Constant constant =
        name == null
            ? null
            : (outer != null ? outer : evaluation.realm().type(CoreClass.OBJECT))
                .constants()
                .get(evaluation, name);
    return constant == null
        || constant.isPrivate()
        || constant.value() != module
        || (outer != null && hides(evaluation, outer));
  }

  /** Keeps the copy of a sealed object sealed, since it holds the same secrets. */
  public static void passOn(Evaluation evaluation, RubyObject original, RubyObject copy) {
    Realm realm = evaluation.realm();
    if (!isSealed(realm, original)) {
      return;
    }
    int era = eraOfInstances(original.dispatchClass());
    if (era < eraOfInstances(copy.dispatchClass())) {
      (copy instanceof RubyModule module ? module : copy.singletonClass(evaluation)).dateTo(era);
    }
  }

  private static RubyError unreachable(
      Evaluation evaluation, String part, String whole, Object receiver) {
    return NameErrors.of(
        evaluation, "can't reach " + part + " of sealed " + whole + NOTE, part, receiver);
  }
}
