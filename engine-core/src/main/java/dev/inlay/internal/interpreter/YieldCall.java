package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.SyntaxFailure;
import org.jspecify.annotations.Nullable;

/** {@code yield}. */
public final class YieldCall extends Node {
  private final ArgumentList arguments;
  private final int position;

  private YieldCall(Translator translator, Invocation.Yield call) {
    arguments = new ArgumentList(translator, call.arguments());
    position = call.position();
  }

  static Node of(Translator translator, Invocation.Yield call) {
    if (translator.scope.root().kind != Scope.Kind.METHOD) {
      throw new SyntaxFailure(translator.scope.unit.source(), call.position(), "Invalid yield");
    }
    return new YieldCall(translator, call);
  }

  @Override
  Object run(Frame frame) {
    if (!arguments.direct) {
      Object[] all = arguments.forCall(frame);
      return block(frame).apply(frame.evaluation, all, null);
    }
    Object a = arguments.at(frame, 0);
    Object b = arguments.at(frame, 1);
    Object c = arguments.at(frame, 2);
    return block(frame).call(frame.evaluation, a, b, c);
  }

  private Proc block(Frame frame) {
    frame.position = position;
    return required(frame.evaluation, frame.block);
  }

  public static Proc required(Evaluation evaluation, @Nullable Proc block) {
    if (block == null) {
      throw Errors.noBlock(evaluation);
    }
    return block;
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.Yield(position, arguments.lowerForCall(lowering, position));
  }
}
