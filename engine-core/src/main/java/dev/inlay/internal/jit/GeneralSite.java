package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Speculation;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a call exactly as the tree does, behind a frame that stands in for the compiled caller if
 * the method may look for one.
 */
final class GeneralSite {
  private final Speculation speculation;
  private final StandIn standIn;
  private final Site site;
  private Op.@Nullable Shortcut shortcut;

  /**
   * The keys of the receivers that the code was compiled for; null if others would make no
   * difference.
   */
  private @Nullable List<Object> expected;

  private boolean hasLiteral;

  GeneralSite(Speculation speculation, Part part, int position, Site site) {
    this.speculation = speculation;
    this.standIn = new StandIn(part, position);
    this.site = site;
  }

  GeneralSite(Speculation speculation, Part part, Op.Call call, List<Resolution> met) {
    this(speculation, part, call.position(), call.site());
    shortcut = call.shortcut();
    expected = site.isCrowded() ? null : met.stream().map(Resolution::key).toList();
    hasLiteral = call.literal() != null;
  }

  Object call(
      Evaluation evaluation,
      Object self,
      Object receiver,
      @Nullable Proc block,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    Object quick =
        shortcut == null
            ? null
            : shortcut.apply(evaluation, receiver, Nil.ifNull(a), Nil.ifNull(b));
    if (quick != null) {
      speculation.miss(evaluation, 1);
      return quick;
    }
    RubyMethod known = block == null ? site.knownTarget(receiver) : null;
    if (known != null && !known.needsCaller() && evaluation.frame() == null) {
      count(evaluation, receiver, 1);
      return known.call(evaluation, receiver, a, b, c, null);
    }
    return callFromFrame(evaluation, self, receiver, block, a, b, c, null);
  }

  Object apply(
      Evaluation evaluation,
      Object self,
      Object receiver,
      @Nullable Proc block,
      Object[] arguments) {
    return callFromFrame(evaluation, self, receiver, block, null, null, null, arguments);
  }

  /** The arguments are the array, if there is one. */
  Object callFromFrame(
      Evaluation evaluation,
      Object self,
      Object receiver,
      @Nullable Proc block,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      Object @Nullable [] all) {
    long before = evaluation.stepsUsed();
    count(evaluation, receiver, 1);
    Frame frame = standIn.push(evaluation, self);
    try {
      RubyMethod method = site.target(evaluation, receiver);
      Object result =
          all == null
              ? method.call(evaluation, receiver, a, b, c, block)
              : method.apply(evaluation, receiver, all, block);
      if (hasLiteral) {
        // Each turn of a block that might have been inlined is a loss.
        count(evaluation, receiver, evaluation.stepsUsed() - before);
      }
      return result;
    } catch (Jump jump) {
      if (!hasLiteral || block == null) {
        throw jump;
      }
      return jump.landAt(block);
    } finally {
      evaluation.dismiss(frame);
      if (hasLiteral && block instanceof BlockProc literal) {
        literal.endCall();
      }
    }
  }

  private void count(Evaluation evaluation, Object receiver, long weight) {
    Object key = CallSite.keyOf(receiver);
    if (expected != null && key != null && !expected.contains(key)) {
      speculation.miss(evaluation, weight);
    } else {
      speculation.renew(evaluation);
    }
  }
}
