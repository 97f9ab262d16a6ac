package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a call exactly as the tree does, behind a frame that stands in for the compiled caller. */
record GeneralSite(
    Lowering lowering,
    int position,
    List<Location> stack,
    Site site,
    Op.@Nullable Primitive shortcut) {
  GeneralSite(Level level, int position, Site site, Op.@Nullable Primitive shortcut) {
    this(level.lowering, position, level.stackAt(position), site, shortcut);
  }

  /** Gives the caller a frame, unless it has one. Pair it with {@link Evaluation#dismiss}. */
  @Nullable Frame standIn(Evaluation evaluation, Object self) {
    if (evaluation.frame() != null) {
      return null;
    }
    Frame frame = Frame.forCompiled(lowering, evaluation, self, null, null);
    frame.moveTo(position);
    evaluation.standIn(frame, stack);
    return frame;
  }

  Object call(
      Evaluation evaluation,
      Object self,
      Object receiver,
      @Nullable Proc block,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c) {
    Frame frame = standIn(evaluation, self);
    try {
      return site.target(evaluation, receiver).call(evaluation, receiver, a, b, c, block);
    } finally {
      evaluation.dismiss(frame);
    }
  }

  Object apply(
      Evaluation evaluation,
      Object self,
      Object receiver,
      @Nullable Proc block,
      boolean catchesBreak,
      Object arguments) {
    Frame frame = standIn(evaluation, self);
    try {
      return site.target(evaluation, receiver)
          .apply(evaluation, receiver, (Object[]) arguments, block);
    } catch (Jump jump) {
      if (!catchesBreak || block == null) {
        throw jump;
      }
      return jump.landAt(block);
    } finally {
      evaluation.dismiss(frame);
      if (catchesBreak && block instanceof BlockProc literal) {
        literal.endCall();
      }
    }
  }

  Object operate(Evaluation evaluation, Object self, Object left, Object right) {
    Object result = shortcut == null ? null : shortcut.apply(evaluation, left, right, right);
    return result != null ? result : call(evaluation, self, left, null, right, null, null);
  }
}
