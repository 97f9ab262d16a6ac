package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.syntax.Invocation;
import org.jspecify.annotations.Nullable;

/** A call with a block, {@code &.}, splats, keywords or many arguments. */
final class GeneralCall extends Node {
  private final CallSite site;
  private final @Nullable Node receiver;
  private final boolean safe;
  private final Handover handover;

  private GeneralCall(Translator translator, Invocation.Call call) {
    site = Calls.site(call, call.name());
    receiver = Calls.receiver(translator, call);
    safe = call.style() == Invocation.Style.SAFE;
    handover =
        new Handover(translator, call.position(), call.arguments(), call.block()) {
          @Override
          RubyMethod target(Frame frame, Object self) {
            return site.target(frame.evaluation, self);
          }
        };
  }

  static Node of(Translator translator, Invocation.Call call) {
    return new GeneralCall(translator, call);
  }

  @Override
  Object run(Frame frame) {
    Object self = receiver == null ? frame.self : receiver.run(frame);
    return safe && self == Nil.NIL ? self : handover.call(frame, self, null);
  }

  @Override
  Op lower(Lowering lowering) {
    Op.Temporary self = new Op.Temporary();
    Op call = handover.lower(lowering, site, safe ? self : lowering.orSelf(receiver), null);
    if (call == null || !safe) {
      return call == null ? super.lower(lowering) : call;
    }
    return new Op.Let(
        self,
        lowering.orSelf(receiver),
        new Op.If(
            new Op.Apply(0, (evaluation, value, b, c) -> value == Nil.NIL, self),
            new Op.Constant(Nil.NIL),
            call));
  }
}
