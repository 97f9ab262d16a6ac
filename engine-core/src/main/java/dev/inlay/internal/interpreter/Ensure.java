package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.Stop;
import dev.inlay.internal.syntax.Control;

/**
 * A body with an {@code ensure} clause. That does not run after a {@link Stop}: a limit is final.
 */
final class Ensure extends Node {
  private final Node body;
  private final Node cleanup;

  private Ensure(Node body, Node cleanup) {
    this.body = body;
    this.cleanup = cleanup;
  }

  static Node of(Translator translator, Control.Begin begin) {
    Node body =
        begin.rescues().isEmpty() && begin.otherwise() == null
            ? translator.statement(begin.body())
            : Rescue.of(translator, begin);
    return begin.ensure() == null ? body : new Ensure(body, translator.statement(begin.ensure()));
  }

  @Override
  Object run(Frame frame) {
    Object result;
    try {
      result = body.run(frame);
    } catch (RubyError | Jump unwinding) {
      return cleanUpAfter(frame, unwinding);
    } catch (StackOverflowError overflow) {
      return cleanUpAfter(frame, Errors.stackTooDeep(frame.evaluation));
    }
    Object carried = frame.carried;
    if (cleanup.run(frame) instanceof Signal signal) {
      return signal;
    }
    frame.carried = carried;
    return result;
  }

  private Object cleanUpAfter(Frame frame, RuntimeException unwinding) {
    Evaluation evaluation = frame.evaluation;
    evaluation.budget().checkNotStopped();
    Object outer = evaluation.handledException();
    evaluation.setHandledException(
        unwinding instanceof RubyError error ? error.exception() : outer);
    try {
      if (cleanup.run(frame) instanceof Signal signal) {
        return signal;
      }
      throw unwinding;
    } finally {
      evaluation.setHandledException(outer);
    }
  }
}
