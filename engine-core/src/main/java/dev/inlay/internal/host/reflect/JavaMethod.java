package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.interpreter.Arrival;
import dev.inlay.internal.interpreter.Linkable;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.NameErrors;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Refusal;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Java members that share a name, as one script method. Its visibility is the widest of theirs.
 * Each call asks {@link Access} about each member anew, so no way of getting hold of the method
 * reaches further than a plain call.
 */
final class JavaMethod extends RubyMethod implements Linkable {
  private final List<JavaMember> members;
  private final Visibility declared;

  /** Whether all its members are public. */
  private final boolean open;

  /** The only member, if it is public and takes no arguments: the commonest case by far. */
  private final @Nullable JavaMember getter;

  private final Arrival results = new Arrival();
  private Route route = Route.REFLECTION;

  /** A class of receivers that is known to offer these members too. */
  private Class<?> checkedType;

  JavaMethod(Class<?> type, List<JavaMember> members) {
    super(widest(members));
    this.checkedType = type;
    this.members = members;
    this.declared = visibility();
    boolean allPublic = true;
    for (JavaMember member : members) {
      allPublic &= member.visibility() == Visibility.PUBLIC;
    }
    this.open = allPublic;
    JavaMember first = members.get(0);
    this.getter =
        members.size() == 1 && declared == Visibility.PUBLIC && first.parameterTypes.length == 0
            ? first
            : null;
  }

  private static Visibility widest(List<JavaMember> members) {
    Visibility widest = Visibility.PRIVATE;
    for (JavaMember member : members) {
      widest = member.visibility().compareTo(widest) < 0 ? member.visibility() : widest;
    }
    return widest;
  }

  @Override
  public boolean isJava() {
    return true;
  }

  @Override
  public RubyMethod through(Route taken) {
    // Once a script has made it public, the route no longer matters, but being inside still does.
    if (getter != null || taken == route || visibility() != declared) {
      return this;
    }
    JavaMethod routed = (JavaMethod) copy();
    routed.route = taken;
    return routed;
  }

  @Override
  public Object call(
      Evaluation evaluation,
      Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Proc block) {
    if (getter == null
        || a != null
        || self instanceof RubyObject
        || !owner().isJava()
        || !(owner() instanceof RubyClass)) {
      return apply(evaluation, self, Arguments.of(a, b, c), block);
    }
    evaluation.budget().step();
    return results.noted(getter.invoke(evaluation, self, Arguments.NONE));
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    evaluation.budget().work(members.size());
    checkOffered(evaluation, self, arguments);
    Object[] values = Arguments.positional(evaluation, arguments);
    List<JavaMember> visible = new ArrayList<>(members.size());
    JavaMember refused = null;
    for (JavaMember member : members) {
      if (member.visibility() == Visibility.PUBLIC
          || Access.permitsJava(
              evaluation, route, member.visibility(), ownerOf(evaluation, member), self)) {
        visible.add(member);
      } else if (refused == null || member.visibility() == Visibility.PROTECTED) {
        refused = member;
      }
    }
    if (visible.isEmpty()) {
      throw NameErrors.refusedCall(
          evaluation,
          Refusal.of(Objects.requireNonNull(refused).visibility()),
          self,
          name(),
          arguments);
    }
    if (block != null && Overloads.takeBlock(visible, values.length)) {
      values = Arguments.append(values, block);
    }
    JavaMember chosen = Overloads.choose(evaluation, name(), visible, values);
    @Nullable Object[] converted = Overloads.convert(evaluation, chosen, values);
    if (chosen.isStatic() || !(self instanceof RubyObject object)) {
      return results.noted(chosen.invoke(evaluation, self, converted));
    }
    if (object instanceof RubyException exception && exception.realClass().isJava()) {
      return chosen.invoke(evaluation, exception.thrown(), converted);
    }
    JavaAdapter adapter = JavaAdapter.of(evaluation, object);
    if (adapter == null) {
      throw Errors.wrongType(evaluation, self, chosen.declarer().getName());
    }
    return adapter.call(evaluation, chosen, originalName(), converted);
  }

  /**
   * A method taken from a superclass and bound to an object must not reach what the object's own
   * class hides.
   */
  private void checkOffered(Evaluation evaluation, Object self, Object[] arguments) {
    Object target =
        self instanceof RubyException exception && exception.realClass().isJava()
            ? exception.thrown()
            : self;
    if (target == null || target instanceof RubyObject || target.getClass() == checkedType) {
      return;
    }
    List<JavaMember> offered =
        new InstanceMembers(HostInterop.of(evaluation), target.getClass(), false)
            .offered(originalName());
    for (JavaMember member : members) {
      if (!isAmong(member, offered)) {
        throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, name(), arguments);
      }
    }
    checkedType = target.getClass();
  }

  private static boolean isAmong(JavaMember member, List<JavaMember> others) {
    for (JavaMember override : others) {
      if (override.name().equals(member.name()) && Overloads.isNarrower(override, member)) {
        return true;
      }
    }
    return false;
  }

  private static RubyModule ownerOf(Evaluation evaluation, JavaMember member) {
    return HostInterop.of(evaluation).moduleOf(member.declarer());
  }

  @Override
  public Parameters parameters() {
    int count = members.get(0).parameterTypes.length;
    boolean fixed =
        members.stream()
            .allMatch(member -> member.parameterTypes.length == count && !member.isVarArgs());
    return Arguments.unnamed(fixed ? count : 0, !fixed);
  }

  @Override
  public Object body() {
    return members;
  }

  @Override
  public boolean needsCaller() {
    return !open || visibility() != Visibility.PUBLIC;
  }

  @Override
  public Ops.@Nullable Case link(Op.Call call, Resolution found, boolean asText) {
    List<JavaMember> fitting =
        members.stream()
            .filter(
                member ->
                    member.isVarArgs()
                        || member.parameterTypes.length == call.given().values().size())
            .toList();
    JavaMember member =
        fitting.size() == 1 && visibility() == declared && owner().isJava() ? fitting.get(0) : null;
    MethodHandle handle = member == null || member.isVarArgs() ? null : member.handle();
    if (member == null || handle == null || !reachesDirectly(member, found.layout())) {
      return null;
    }
    Realm realm = found.type().realm();
    JavaLink link = new JavaLink(member, call);
    Op isInside = new Op.Same(Ops.read(Evaluation.class, "receiver"), call.receiver());
    Op permitted =
        member.visibility() == Visibility.PUBLIC
            ? Ops.TRUE
            : Access.permitsJava(
                    realm.settings().insideReach(), route, member.visibility(), true, false)
                ? isInside
                : Ops.FALSE;
    Op steps = new Op.Series(Collections.nCopies(members.size(), new Op.Step(call.position())));
    return new Ops.Case(
        Ops.all(permitted, link.test()),
        Ops.series(steps, link.invocation(realm, handle, results, asText)));
  }

  /** Whether {@link #apply} would hand receivers of this class to the member with no more ado. */
  private boolean reachesDirectly(JavaMember member, Class<?> layout) {
    return RubyObject.class.isAssignableFrom(layout)
        ? member.isStatic() && RubyModule.class.isAssignableFrom(layout)
        : layout == checkedType || (getter != null && owner() instanceof RubyClass);
  }
}
