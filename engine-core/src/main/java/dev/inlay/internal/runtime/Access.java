package dev.inlay.internal.runtime;

import dev.inlay.policy.InsideReach;
import org.jspecify.annotations.Nullable;

/**
 * Decides every question of visibility, for script objects and Java objects alike.
 *
 * <p>Three layers of rules apply, in this order:
 *
 * <ol>
 *   <li>Ruby's: a private method needs a {@link Route} that names no other receiver, and a
 *       protected one a caller that is a kind of its owner.
 *   <li>Crystal's, which only widen {@code protected}: to a class's instances and nested types for
 *       {@code protected def self.name}, and to a whole namespace under the magic comment.
 *   <li>The host's, which only narrows: a Java method that is not public runs only for code that
 *       the host put inside the object, or for a protected one, inside a peer.
 * </ol>
 *
 * <p>Dispatch asks before a call. A Java method asks again as it runs, so that no alias, {@code
 * Method} object or change of visibility can carry it to a place where it is refused.
 */
public final class Access {
  private Access() {}

  /** Whether the running code may call this method on this receiver, by this route. */
  public static boolean permits(
      Evaluation evaluation, Route route, RubyMethod method, Object receiver) {
    if (method.isJava()) {
      return permitsJava(evaluation, route, method.visibility(), method.owner(), receiver);
    }
    return isUnconditional(route, method)
        || permitsScript(evaluation.realm(), route, method, evaluation.callerSelf());
  }

  /**
   * The verdict on a method that is not Java's, for code with this {@code self}. It needs nothing
   * to be running.
   */
  public static boolean permitsScript(Realm realm, Route route, RubyMethod method, Object caller) {
    return isUnconditional(route, method)
        || (route == Route.RECEIVER
            && method.visibility() == Visibility.PROTECTED
            && isPeer(realm, caller, method));
  }

  /** Whether the route is permitted whoever calls and on whatever, so that a cache need not ask. */
  static boolean isUnconditional(Route route, RubyMethod method) {
    return method.visibility() == Visibility.PUBLIC || (route.reachesPrivate() && !method.isJava());
  }

  /** Whether a verdict that depends on the caller holds for every caller of the same class. */
  static boolean dependsOnlyOnCallerClass(RubyMethod method) {
    return !method.isJava();
  }

  /** Whether a constant may be named as {@code Outer::Name}. A private one never may. */
  static boolean permitsQualified(Constant constant) {
    return !constant.isPrivate();
  }

  /** Whether the running code may call a Java member of this visibility that the owner declares. */
  public static boolean permitsJava(
      Evaluation evaluation,
      Route route,
      Visibility visibility,
      RubyModule owner,
      Object receiver) {
    if (visibility == Visibility.PUBLIC) {
      return true;
    }
    Realm realm = evaluation.realm();
    Object caller = evaluation.callerSelf();
    boolean inside = isInside(evaluation, receiver);
    boolean peer =
        visibility == Visibility.PROTECTED
            && isKin(realm, caller, owner)
            && (inside || isInside(evaluation, caller));
    return permitsJava(realm.settings().insideReach(), route, visibility, inside, peer);
  }

  /**
   * The verdict on a Java member, given where the code stands. It needs nothing to be running.
   *
   * @param inside whether the host put the code inside the receiver
   * @param peer whether the caller is a kind of the member's owner, and the code is inside it or
   *     the receiver
   */
  public static boolean permitsJava(
      InsideReach reach, Route route, Visibility visibility, boolean inside, boolean peer) {
    if (visibility == Visibility.PUBLIC) {
      return true;
    }
    return route != Route.PUBLIC
        && reaches(reach, visibility)
        && ((inside && route.reachesPrivate()) || (peer && visibility == Visibility.PROTECTED));
  }

  private static boolean reaches(InsideReach reach, Visibility visibility) {
    return reach == InsideReach.PRIVATE
        || (reach == InsideReach.PROTECTED && visibility == Visibility.PROTECTED);
  }

  /**
   * Whether the caller is a kind of the owner or, for a static member, of the class it belongs to.
   */
  private static boolean isKin(Realm realm, Object caller, RubyModule owner) {
    return realm.isA(caller, owner.attached() instanceof RubyModule type ? type : owner);
  }

  /**
   * Whether the host has put the running code inside this Java object: it is an instance of a
   * script's subclass, or the receiver of this evaluation or of the one that made the running
   * block.
   */
  private static boolean isInside(Evaluation evaluation, Object object) {
    if (evaluation.receiver() == object
        || (object instanceof RubyObject own && own.realClass().extendsJava())) {
      return true;
    }
    // A method is inside when its caller is. A block is inside when the code that made it was, so
    // the search leaves the stack there, and goes on from that code if it is still running.
    for (Activation frame = evaluation.innermostFrame(); frame != null; frame = frame.caller()) {
      for (Activation maker = frame.maker(); maker != null; maker = maker.maker()) {
        if (maker.evaluation().receiver() == object) {
          return true;
        }
        frame = maker;
      }
    }
    return false;
  }

  private static boolean isPeer(Realm realm, Object caller, RubyMethod method) {
    RubyModule owner = method.owner();
    if (realm.isA(caller, owner)) {
      return true;
    }
    Place place = method.place();
    boolean wholeNamespace = place != null && place.unit().isNamespaceProtected();
    if (!wholeNamespace && !method.isSharedWithInstances()) {
      return false;
    }
    RubyModule type = owner.attached() instanceof RubyModule module ? module : owner;
    RubyModule circle = wholeNamespace ? outermost(type) : type;
    RubyModule callerType =
        caller instanceof RubyModule module ? module : realm.dispatchClassOf(caller);
    for (RubyModule ancestor : callerType.ancestors()) {
      if (isWithin(ancestor.attached() instanceof RubyModule module ? module : ancestor, circle)) {
        return true;
      }
    }
    return false;
  }

  private static RubyModule outermost(RubyModule type) {
    RubyModule outer = type.namespace();
    return outer == null ? type : outermost(outer);
  }

  private static boolean isWithin(RubyModule type, RubyModule namespace) {
    for (RubyModule level = type; level != null; level = level.namespace()) {
      if (level == namespace) {
        return true;
      }
    }
    return false;
  }

  /**
   * Chooses between what a class offers and a method that is private to the calling source. The
   * latter stands where a top-level method would: after the receiver's own classes.
   */
  static @Nullable RubyMethod inSight(
      Evaluation evaluation, Route route, RubyClass type, String name, @Nullable RubyMethod found) {
    Activation frame = evaluation.frame();
    return frame == null ? found : inSight(frame.unit(), route, type, name, found);
  }

  static @Nullable RubyMethod inSight(
      Unit caller, Route route, RubyClass type, String name, @Nullable RubyMethod found) {
    RubyMethod own = route.seesSourcePrivate() ? caller.privateMethod(name) : null;
    if (own == null) {
      return found;
    }
    RubyModule object = own.owner();
    return type.inherits(object) && (found == null || object.inherits(found.owner())) ? own : found;
  }
}
