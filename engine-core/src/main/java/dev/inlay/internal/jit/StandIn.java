package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.YieldCall;
import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Proc;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives compiled code a frame for the length of one call, for a callee that may look at its caller.
 */
record StandIn(Lowering lowering, int position, List<Location> stack) {
  StandIn(Part part, int position) {
    this(part.lowering, position, part.stackAt(position));
  }

  /**
   * Pushes the frame, unless the code has one or is the host. Pair it with {@link
   * Evaluation#dismiss}.
   */
  @Nullable Frame push(Evaluation evaluation, Object self) {
    Activation own = evaluation.frame();
    if (own != null) {
      own.position = position;
    }
    if (own != null || stack.isEmpty()) {
      return null;
    }
    Frame frame = Frame.forCompiled(lowering, evaluation, self, null, null);
    frame.position = position;
    evaluation.standIn(frame, stack);
    return frame;
  }

  /**
   * Yields to what may be no block, or one that is written in Java, such as a protected method's.
   */
  Object yieldTo(Evaluation evaluation, Object self, @Nullable Proc block, Object[] arguments) {
    Frame frame = push(evaluation, self);
    try {
      return YieldCall.required(evaluation, block).apply(evaluation, arguments, null);
    } finally {
      evaluation.dismiss(frame);
    }
  }
}
