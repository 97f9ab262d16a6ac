package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Relay;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.SealRules;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** A {@code Method}, or without a receiver an {@code UnboundMethod}. */
@Builtins(CoreClass.METHOD)
final class MethodObject extends RubyObject {
  final RubyMethod method;
  private final @Nullable Object receiver;

  /** Where the method was looked up, and so where {@code super_method} goes on. */
  private final RubyModule origin;

  private MethodObject(
      RubyClass type, @Nullable Object receiver, RubyModule origin, RubyMethod method) {
    super(type);
    this.receiver = receiver;
    this.origin = origin;
    this.method = method;
  }

  static MethodObject of(
      Evaluation evaluation, @Nullable Object receiver, RubyModule origin, RubyMethod method) {
    RubyClass type =
        evaluation.realm().type(receiver == null ? CoreClass.UNBOUND_METHOD : CoreClass.METHOD);
    RubyMethod kept = evaluation.realm().isSealed() ? Relay.kept(evaluation, method) : method;
    return evaluation.budget().track(new MethodObject(type, receiver, origin, kept), 48);
  }

  MethodObject copy(Evaluation evaluation) {
    return of(evaluation, receiver, origin, method);
  }

  @Builtin(
      value = {"call", "[]", "==="},
      forwards = true)
  static Object call(
      Evaluation evaluation, MethodObject self, Object[] arguments, @Nullable Proc block) {
    return self.method.apply(evaluation, receiver(self), arguments, block);
  }

  @Builtin("receiver")
  static Object receiver(MethodObject self) {
    return Nil.ifNull(self.receiver);
  }

  @Builtin("unbind")
  static MethodObject unbind(Evaluation evaluation, MethodObject self) {
    return of(evaluation, null, self.origin, self.method);
  }

  @Builtin(value = "bind", on = CoreClass.UNBOUND_METHOD)
  static MethodObject bind(Evaluation evaluation, MethodObject self, Object receiver) {
    RubyModule owner = self.method.owner();
    if (owner instanceof RubyClass && !evaluation.realm().isA(receiver, owner)) {
      throw Errors.type(
          evaluation,
          owner.attached() != null
              ? "singleton method called for a different object"
              : "bind argument must be an instance of " + owner.displayName());
    }
    SealRules.checkBinding(evaluation, self.method, receiver);
    return of(evaluation, receiver, evaluation.realm().dispatchClassOf(receiver), self.method);
  }

  @Builtin(value = "bind_call", forwards = true, on = CoreClass.UNBOUND_METHOD)
  static Object bindCall(
      Evaluation evaluation,
      MethodObject self,
      Object receiver,
      Object[] arguments,
      @Nullable Proc block) {
    return call(evaluation, bind(evaluation, self, receiver), arguments, block);
  }

  @Builtin("to_proc")
  static Proc toProc(Evaluation evaluation, MethodObject self) {
    return evaluation.budget().track(self.new AsProc(evaluation.realm().type(CoreClass.PROC)), 48);
  }

  @Builtin("curry")
  static Proc curry(Evaluation evaluation, MethodObject self, @Nullable Integer count) {
    return ProcMethods.curry(evaluation, toProc(evaluation, self), count);
  }

  @Builtin(">>")
  static Proc andThen(Evaluation evaluation, MethodObject self, Object next) {
    return ProcMethods.andThen(evaluation, toProc(evaluation, self), next);
  }

  @Builtin("<<")
  static Proc after(Evaluation evaluation, MethodObject self, Object previous) {
    return ProcMethods.after(evaluation, toProc(evaluation, self), previous);
  }

  @Builtin(
      value = "name",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static Symbol name(MethodObject self) {
    return Symbol.of(self.method.name());
  }

  @Builtin(
      value = "original_name",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static Symbol originalName(MethodObject self) {
    return Symbol.of(self.method.originalName());
  }

  @Builtin(
      value = "owner",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static RubyModule owner(MethodObject self) {
    return self.method.owner();
  }

  @Builtin(
      value = "arity",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static int arity(MethodObject self) {
    return self.method.arity();
  }

  @Builtin(
      value = "parameters",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static RubyArray parameters(Evaluation evaluation, MethodObject self) {
    return Signatures.toArray(evaluation, self.method.parameters(), true);
  }

  @Builtin(
      value = "source_location",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static @Nullable RubyArray sourceLocation(Evaluation evaluation, MethodObject self) {
    Place place = self.method.place();
    return place == null ? null : place.toArray(evaluation);
  }

  @Builtin(
      value = "super_method",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static @Nullable MethodObject superMethod(Evaluation evaluation, MethodObject self) {
    RubyMethod next = self.origin.methods().findSuper(self.method);
    if (next != null && self.receiver != null) {
      SealRules.checkBinding(evaluation, next, self.receiver);
    }
    return next == null ? null : of(evaluation, self.receiver, self.origin, next);
  }

  @Builtin(
      value = {"==", "eql?"},
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static boolean isEqual(MethodObject self, Object other) {
    return other instanceof MethodObject that
        && that.realClass() == self.realClass()
        && Values.identical(receiver(self), receiver(that))
        && that.method.body().equals(self.method.body())
        && that.method.home() == self.method.home();
  }

  @Builtin(
      value = "hash",
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static int hash(MethodObject self) {
    return self.method.body().hashCode();
  }

  @Builtin(
      value = {"inspect", "to_s"},
      on = {CoreClass.METHOD, CoreClass.UNBOUND_METHOD})
  static String inspect(Evaluation evaluation, MethodObject self) {
    RubyMethod method = self.method;
    String alias =
        method.name().equals(method.originalName()) ? "" : "(" + method.originalName() + ")";
    Place place = method.place();
    return "#<"
        + self.realClass().displayName()
        + ": "
        + self.qualifier(evaluation)
        + method.name()
        + alias
        + Signatures.toText(method.parameters())
        + (place == null ? "" : " " + place.file() + ":" + place.line())
        + ">";
  }

  private String qualifier(Evaluation evaluation) {
    RubyModule owner = method.owner();
    Object instance = owner.attached();
    if (receiver == null) {
      return owner.displayName() + "#";
    } else if (instance != null) {
      return Values.inspect(evaluation, receiver)
          + (instance == receiver ? "" : "(" + Values.inspect(evaluation, instance) + ")")
          + ".";
    }
    RubyModule type =
        receiver instanceof RubyModule || !evaluation.realm().classOf(receiver).inherits(owner)
            ? origin
            : evaluation.realm().classOf(receiver);
    return type.displayName() + (type == owner ? "" : "(" + owner.displayName() + ")") + "#";
  }

  private final class AsProc extends Proc {
    AsProc(RubyClass type) {
      super(type);
    }

    @Override
    public Object apply(Evaluation evaluation, Object[] arguments, @Nullable Proc block) {
      evaluation.budget().step();
      return MethodObject.call(evaluation, MethodObject.this, arguments, block);
    }

    @Override
    public boolean isLambda() {
      return true;
    }

    @Override
    public Parameters parameters() {
      return method.parameters();
    }

    @Override
    public @Nullable Place place() {
      return method.place();
    }

    @Override
    public Object body() {
      return MethodObject.this;
    }
  }
}
