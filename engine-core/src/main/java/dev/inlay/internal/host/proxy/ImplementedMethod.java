package dev.inlay.internal.host.proxy;

import dev.inlay.internal.host.HostCall;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.GenericTypes;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.reflect.JavaLink;
import dev.inlay.internal.interpreter.Arrival;
import dev.inlay.internal.interpreter.Entry;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyMethod;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method of a Java interface, answered by a method of a script's object. */
final class ImplementedMethod extends Entry implements Callbacks.Answer {
  private static final int MAX_DIRECT_ARGUMENTS = 3;

  private final CallbackSignature signature;
  private final Object subject;
  private final CallSite site;
  private final List<Arrival> arrivals;
  private @Nullable InterfaceSite link;

  /** Null once the method is known to run without a receiver. Only then is its entry compiled. */
  private volatile @Nullable Supplier<@Nullable Object> receivers;

  private volatile boolean hasHadReceiver;

  ImplementedMethod(Realm realm, CallbackSignature signature, Object subject, CallSite site) {
    super(realm);
    this.signature = signature;
    this.subject = subject;
    this.site = site;
    this.arrivals =
        Stream.generate(Arrival::new).limit(signature.method().getParameterCount()).toList();
  }

  /** Makes a top-level method run on the receiver that the host has bound at each call. */
  void follow(Supplier<@Nullable Object> bound) {
    receivers = bound;
    hasHadReceiver = bound.get() != null;
  }

  void linkInto(InterfaceSite proxySite) {
    link = proxySite;
  }

  @Override
  protected void afterCompiling() {
    if (link != null) {
      link.relink();
    }
  }

  @Override
  public Object give(Evaluation evaluation, Object[] arguments) {
    for (int index = 0; index < arguments.length; index++) {
      arrivals.get(index).note(arguments[index]);
    }
    Supplier<@Nullable Object> bound = receivers;
    Object receiver = bound == null ? null : bound.get();
    if (receiver != null) {
      hasHadReceiver = true;
      return giveInside(evaluation, receiver, arguments);
    } else if (bound == null) {
      count(evaluation);
    }
    Object result = site.target(evaluation, subject).apply(evaluation, subject, arguments, null);
    if (bound != null && !hasHadReceiver) {
      // Asking the bindings would cost a compiled call more than all else that it does.
      receivers = null;
    }
    return result;
  }

  private Object giveInside(Evaluation evaluation, Object receiver, Object[] arguments) {
    Object self = ToScript.bound(evaluation, receiver);
    if (evaluation.depth() == 0 && evaluation.receiver() == null) {
      evaluation.putInside(self);
    }
    // A script that is waiting for this call must not find itself inside another receiver.
    return evaluation.receiver() == self
        ? callFunction(evaluation, arguments)
        : Objects.requireNonNull(
            HostInterop.of(evaluation)
                .evaluate(
                    evaluation.environment(), receiver, inner -> callFunction(inner, arguments)));
  }

  private Object callFunction(Evaluation evaluation, Object[] arguments) {
    RubyMethod function = site.target(evaluation, subject);
    return function.apply(
        evaluation, HostCall.selfOfFunction(evaluation, function), arguments, null);
  }

  @Override
  protected @Nullable Op describe(Realm realm) {
    if (arrivals.size() > MAX_DIRECT_ARGUMENTS) {
      return null;
    }
    List<Op> arguments = new ArrayList<>();
    for (Arrival arrival : arrivals) {
      int index = arguments.size();
      Op given = new Op.Parameter(index);
      Op conversion =
          new Op.Apply(
              0, (evaluation, value, b, c) -> signature.argument(evaluation, index, value), given);
      arguments.add(
          signature.informativeType(index) != null
              ? conversion
              : arrival.lower(realm, given, conversion));
    }
    Op call =
        Ops.let(
            new Op.Call(0, site, new Op.Constant(subject), arguments, null),
            result -> Ops.series(Ops.read(Budget.class, "checkNotStopped"), converted(result)));
    Class<?> wanted = signature.method().getReturnType();
    return wanted.isPrimitive() && wanted != void.class ? new Op.Unboxed(wanted, call) : call;
  }

  /** The common results go without the evaluation, which then need not be allocated. */
  private Op converted(Op result) {
    Class<?> wanted =
        MethodType.methodType(GenericTypes.rawTypeOf(signature.resultType())).wrap().returnType();
    Op conversion =
        new Op.Apply(0, (evaluation, value, b, c) -> signature.result(evaluation, value), result);
    if (wanted == Double.class || wanted == Long.class || wanted == Boolean.class) {
      return new Op.If(Ops.is(result, wanted), result, conversion);
    } else if (wanted == Integer.class) {
      return new Op.If(
          Ops.all(Ops.is(result, Long.class), Ops.read(JavaLink.class, "fitsInt", result)),
          new Op.Apply(Op.NOWHERE, (evaluation, value, b, c) -> ((Long) value).intValue(), result),
          conversion);
    }
    return wanted == Void.class ? Ops.ABSENT : conversion;
  }
}
