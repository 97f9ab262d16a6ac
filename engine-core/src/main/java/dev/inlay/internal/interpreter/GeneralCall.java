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
    return Ops.let(
        lowering.orSelf(receiver),
        self -> {
          Op call = handover.lower(lowering, site, self, null);
          return safe ? new Op.If(Ops.same(self, Nil.NIL), Ops.NIL, call) : call;
        });
  }
}
