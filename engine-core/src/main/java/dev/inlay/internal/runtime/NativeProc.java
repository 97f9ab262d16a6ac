package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** A proc whose body is Java code. */
final class NativeProc extends Proc {
  private final int arity;
  private final boolean lambda;
  private final Body body;

  NativeProc(Evaluation evaluation, int arity, boolean lambda, Body body) {
    super(evaluation.realm().type(CoreClass.PROC));
    this.arity = arity;
    this.lambda = lambda;
    this.body = body;
    evaluation.budget().track(body, 96);
  }

  @Override
  public Object apply(Evaluation evaluation, Object[] arguments, @Nullable Proc block) {
    evaluation.budget().step();
    return body.run(
        evaluation, lambda ? arguments : Arguments.positional(evaluation, arguments), block);
  }

  @Override
  public boolean isLambda() {
    return lambda;
  }

  @Override
  public Parameters parameters() {
    return Arguments.unnamed(arity < 0 ? -arity - 1 : arity, arity < 0);
  }

  @Override
  public Object body() {
    return body;
  }
}
