package dev.inlay.internal.host.proxy;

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
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method of a Java interface, answered by a method of a script's object. */
final class ImplementedMethod extends Entry implements Callbacks.Answer {
  private static final int MAX_DIRECT_ARGUMENTS = 3;

  private final Method method;
  private final Object subject;
  private final CallSite site;
  private final List<Arrival> arrivals;
  private @Nullable InterfaceSite link;

  ImplementedMethod(Realm realm, Method method, Object subject, CallSite site) {
    super(realm);
    this.method = method;
    this.subject = subject;
    this.site = site;
    this.arrivals = Stream.generate(Arrival::new).limit(method.getParameterCount()).toList();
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
    count(evaluation);
    return site.target(evaluation, subject).apply(evaluation, subject, arguments, null);
  }

  @Override
  protected @Nullable Op describe(Realm realm) {
    if (arrivals.size() > MAX_DIRECT_ARGUMENTS) {
      return null;
    }
    List<Op> arguments = new ArrayList<>();
    for (Arrival arrival : arrivals) {
      Op given = new Op.Parameter(arguments.size());
      arguments.add(
          arrival.lower(
              realm,
              given,
              new Op.Apply(
                  0, (evaluation, value, b, c) -> ToScript.value(evaluation, value), given)));
    }
    Op call =
        Ops.let(
            new Op.Call(0, site, new Op.Constant(subject), arguments, null),
            result -> Ops.series(Ops.read(Budget.class, "checkNotStopped"), converted(result)));
    Class<?> wanted = method.getReturnType();
    return wanted.isPrimitive() && wanted != void.class ? new Op.Unboxed(wanted, call) : call;
  }

  /** The common results go without the evaluation, which then need not be allocated. */
  private Op converted(Op result) {
    Class<?> wanted = MethodType.methodType(method.getReturnType()).wrap().returnType();
    Op conversion =
        new Op.Apply(
            0, (evaluation, value, b, c) -> Callbacks.resultOf(evaluation, method, value), result);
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
