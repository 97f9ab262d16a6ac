package dev.inlay.internal.host.reflect;

import dev.inlay.internal.host.proxy.Implementations;
import dev.inlay.internal.interpreter.Linkable;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Access;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.syntax.Parameters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * A name that both Java members and one of Ruby's built-ins bear; each call goes to the one that it
 * fits. Where it fits both, the host's own member comes first, and the JDK's comes last.
 */
final class SharedNameMethod extends RubyMethod implements Linkable {
  /** Null where the class withholds what its superclass offers under the name. */
  private @Nullable JavaMethod java;

  private final RubyMethod ruby;

  /** The members that come before the built-in. */
  private final List<JavaMember> preferred;

  private Route route = Route.REFLECTION;

  SharedNameMethod(@Nullable JavaMethod java, RubyMethod ruby, List<JavaMember> preferred) {
    super(
        java == null || ruby.visibility() == Visibility.PUBLIC
            ? ruby.visibility()
            : java.visibility());
    this.java = java;
    this.ruby = ruby;
    this.preferred = preferred;
  }

  /** The Java members that a method runs before anything of Ruby's; null if there are none. */
  static @Nullable JavaMethod javaPartOf(RubyMethod method) {
    return method instanceof SharedNameMethod shared
        ? (shared.preferred.isEmpty() ? null : shared.java)
        : method instanceof JavaMethod plain ? plain : null;
  }

  @Override
  public boolean isJava() {
    return java != null && (!preferred.isEmpty() || visibility() != Visibility.PUBLIC);
  }

  @Override
  public RubyMethod through(Route taken) {
    if (taken == route) {
      return this;
    }
    SharedNameMethod routed = (SharedNameMethod) copy();
    routed.route = taken;
    routed.java = java == null ? null : java.through(taken);
    return routed;
  }

  @Override
  public RubyMethod forRuntime() {
    return ruby;
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    JavaMethod members = java;
    boolean rubyFits = fitsRuby(evaluation, self, arguments, block);
    if (members != null && !(rubyFits && preferred.isEmpty())) {
      JavaMember member = members.fitting(evaluation, self, arguments, block);
      // A call that fits neither gets the error of the one that comes first.
      boolean runsJava =
          member == null
              ? !rubyFits && members.visibility() == Visibility.PUBLIC && !preferred.isEmpty()
              : !rubyFits || preferred.contains(member);
      if (runsJava || !isInReach(evaluation, self)) {
        return members.apply(evaluation, self, arguments, block);
      }
    }
    return Dispatch.through(evaluation, route, ruby).apply(evaluation, self, arguments, block);
  }

  private boolean isInReach(Evaluation evaluation, Object self) {
    return java == null || Access.permits(evaluation, route, ruby, self);
  }

  private boolean fitsRuby(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    if (!isInReach(evaluation, self)
        || (ruby.underlying() instanceof BuiltinMethod builtin
            && !builtin.takes(arguments.length))) {
      return false;
    } else if (self instanceof Map<?, ?> && originalName().equals("merge")) {
      return Arrays.stream(Arguments.positional(evaluation, arguments))
          .allMatch(other -> Dispatch.respondsTo(evaluation, other, "to_hash", false));
    }
    // Ruby's collection methods take a function as a block, where Java's take it as an argument.
    Object last = arguments.length == 0 || block != null ? null : arguments[arguments.length - 1];
    return last == null
        || !(self instanceof BaseStream<?, ?>)
        || !(Values.isJava(last)
            || (last instanceof RubyObject object
                && Implementations.isCallable(evaluation, object)));
  }

  @Override
  public Ops.@Nullable Case link(Op.Call call, Resolution found, boolean asText) {
    return java != null && preferred.equals(java.members) ? java.link(call, found, asText) : null;
  }

  @Override
  public boolean needsCaller() {
    return ruby.needsCaller() || (java != null && java.needsCaller());
  }

  @Override
  public Parameters parameters() {
    return (java == null || preferred.isEmpty() ? ruby : java).parameters();
  }

  @Override
  public Object body() {
    return java == null ? ruby.body() : java.body();
  }
}
