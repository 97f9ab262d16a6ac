package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.BuiltinMethod;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The common call: up to three plain arguments and no block. It allocates nothing. */
final class DirectCall extends Node {
  private final CallSite site;
  private final int position;
  private final @Nullable Node receiver;
  private final @Nullable Node first;
  private final @Nullable Node second;
  private final @Nullable Node third;

  private DirectCall(Translator translator, Invocation.Call call) {
    List<Expr> arguments = call.arguments();
    site = Calls.site(call, call.name());
    position = call.position();
    receiver = Calls.receiver(translator, call);
    first = arguments.isEmpty() ? null : translator.value(arguments.get(0));
    second = arguments.size() < 2 ? null : translator.value(arguments.get(1));
    third = arguments.size() < 3 ? null : translator.value(arguments.get(2));
  }

  static Node of(Translator translator, Invocation.Call call) {
    return new DirectCall(translator, call);
  }

  @Override
  Object run(Frame frame) {
    Object self = receiver == null ? frame.self : receiver.run(frame);
    Object a = first == null ? null : first.run(frame);
    Object b = second == null ? null : second.run(frame);
    Object c = third == null ? null : third.run(frame);
    frame.position = position;
    return site.target(frame.evaluation, self).call(frame.evaluation, self, a, b, c, null);
  }

  @Override
  Op lower(Lowering lowering) {
    if (site.name().equals("block_given?")) {
      return lowerBlockTest(lowering);
    }
    return new Op.Call(
        position, site, lowering.orSelf(receiver), lowering.all(first, second, third), null);
  }

  /**
   * Compiled code has the block but no frame, so it answers itself while the method is Kernel's.
   */
  private Op lowerBlockTest(Lowering lowering) {
    RubyMethod kernels = lowering.realm().type(CoreClass.OBJECT).methods().find(site.name());
    return receiver == null && first == null && kernels instanceof BuiltinMethod
        ? Ops.series(new Op.Step(position), new Op.HasBlock())
        : super.lower(lowering);
  }
}
