package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Control;

/** {@code if}, {@code unless} and the ternary. */
final class Conditional extends Node {
  private final Node condition;
  private final Node then;
  private final Node otherwise;

  private Conditional(Translator translator, Control.If branch) {
    condition = translator.value(branch.condition());
    then = translator.statement(branch.then());
    otherwise = translator.statement(branch.otherwise());
  }

  static Node of(Translator translator, Control.If branch) {
    return new Conditional(translator, branch);
  }

  @Override
  Object run(Frame frame) {
    return Values.isTruthy(condition.run(frame)) ? then.run(frame) : otherwise.run(frame);
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.If(condition.lower(lowering), then.lower(lowering), otherwise.lower(lowering));
  }
}
