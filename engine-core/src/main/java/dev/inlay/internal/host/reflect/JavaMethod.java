package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.interpreter.Arrival;
import dev.inlay.internal.interpreter.Linkable;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.Arguments;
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
import org.jspecify.annotations.Nullable;

/**
 * The Java members that share a name, as one script method. Its visibility is the widest of theirs.
 * Each call asks {@link Access} about each member anew, so no way of getting hold of the method
 * reaches further than a plain call.
 */
final class JavaMethod extends RubyMethod implements Linkable {
  final List<JavaMember> members;
  private final List<MemberCall> calls;
  private final Visibility declared;

  /** Whether all its members are public. */
  private final boolean open;

  /** The only member, if it is public and takes no arguments: the commonest case by far. */
  private final @Nullable MemberCall getter;

  private final Arrival results = new Arrival();
  private Route route = Route.REFLECTION;

  /** A class of receivers that is known to have these very members. */
  private Class<?> checkedType;

  JavaMethod(HostInterop interop, Class<?> type, List<JavaMember> members) {
    super(widest(members));
    this.checkedType = type;
    this.members = members;
    this.declared = visibility();
    this.calls = new ArrayList<>(members.size());
    boolean allPublic = true;
    for (JavaMember member : members) {
      allPublic &= member.visibility() == Visibility.PUBLIC;
      calls.add(new MemberCall(interop, type, member));
    }
    this.open = allPublic;
    this.getter =
        members.size() == 1 && allPublic && members.get(0).parameterTypes.length == 0
            ? calls.get(0)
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
  public JavaMethod through(Route taken) {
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
    if (getter == null || a != null || self.getClass() != checkedType) {
      return apply(evaluation, self, Arguments.of(a, b, c), block);
    }
    evaluation.budget().step();
    return results.noted(getter.run(evaluation, self, originalName(), Arguments.NONE));
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    evaluation.budget().work(members.size());
    Object[] values = Arguments.positional(evaluation, arguments);
    List<JavaMember> visible = visibleMembers(evaluation, self);
    if (visible.isEmpty()) {
      throw NameErrors.refusedCall(evaluation, Refusal.of(declared), self, name(), arguments);
    }
    if (block != null && Overloads.takeBlock(visible, values.length)) {
      values = Arguments.append(values, block);
    }
    JavaMember chosen = Overloads.choose(evaluation, name(), visible, values);
    MemberCall call = callOn(evaluation, self, calls.get(members.indexOf(chosen)));
    if (call == null) {
      throw NameErrors.refusedCall(evaluation, Refusal.UNDEFINED, self, name(), arguments);
    }
    return results.noted(call.run(evaluation, self, originalName(), values));
  }

  private List<JavaMember> visibleMembers(Evaluation evaluation, Object self) {
    if (open) {
      return members;
    }
    List<JavaMember> visible = new ArrayList<>(members.size());
    for (JavaMember member : members) {
      RubyModule owner = HostInterop.of(evaluation).moduleOf(member.declarer());
      if (Access.permitsJava(evaluation, route, member.visibility(), owner, self)) {
        visible.add(member);
      }
    }
    return visible;
  }

  /** The member that would take these arguments, and the block if there is one; else null. */
  @Nullable JavaMember fitting(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    if (getter != null) {
      return arguments.length == 0 && block == null ? getter.member : null;
    }
    Object[] values = Arguments.positional(evaluation, arguments);
    List<JavaMember> visible = visibleMembers(evaluation, self);
    if (block != null && !Overloads.takeBlock(visible, values.length)) {
      return null;
    }
    List<JavaMember> best =
        Overloads.closest(
            evaluation, visible, block == null ? values : Arguments.append(values, block));
    return best.isEmpty() ? null : best.get(0);
  }

  /**
   * The call as the receiver's own class has it; null if that class withholds the member. A method
   * may have been taken from a superclass and bound to the object.
   */
  private @Nullable MemberCall callOn(Evaluation evaluation, Object self, MemberCall call) {
    Object target =
        self instanceof RubyException exception && exception.realClass().isJava()
            ? exception.thrown()
            : self;
    if (target == null || target instanceof RubyObject || target.getClass() == checkedType) {
      return call;
    }
    JavaMethod own =
        HostInterop.of(evaluation).membersOf(target.getClass()).javaMethod(originalName());
    if (own != null && own.isAlike(this)) {
      checkedType = target.getClass();
      return call;
    }
    for (MemberCall override : own == null ? List.<MemberCall>of() : own.calls) {
      if (override.member.standsFor(call.member)) {
        return override;
      }
    }
    return null;
  }

  /** Whether a superclass's method does for this one's receivers all that this one would. */
  boolean isAlike(JavaMethod inherited) {
    boolean alike = calls.size() == inherited.calls.size();
    for (int index = 0; alike && index < calls.size(); index++) {
      alike = calls.get(index).isAlike(inherited.calls.get(index));
    }
    return alike;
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
    List<MemberCall> fitting =
        calls.stream()
            .filter(
                each ->
                    each.member.isVarArgs()
                        || each.member.parameterTypes.length == call.given().values().size())
            .toList();
    if (fitting.size() != 1 || visibility() != declared || !owner().isJava()) {
      return null;
    }
    JavaMember member = fitting.get(0).member;
    MethodHandle handle =
        member.isVarArgs() || !fitting.get(0).isLinkable() ? null : member.invoker.handle();
    if (handle == null || !reachesDirectly(member, found.layout())) {
      return null;
    }
    Realm realm = found.type().realm();
    JavaLink link = new JavaLink(fitting.get(0), call);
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
        : layout == checkedType || owner() instanceof RubyClass;
  }
}
