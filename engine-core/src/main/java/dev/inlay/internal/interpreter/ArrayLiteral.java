package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.syntax.Literal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [a, *b]}. */
final class ArrayLiteral extends Node {
  private final ArgumentList elements;

  private final int position;

  private ArrayLiteral(ArgumentList elements, int position) {
    this.elements = elements;
    this.position = position;
  }

  static Node of(Translator translator, Literal.Array literal) {
    return new ArrayLiteral(new ArgumentList(translator, literal.elements()), literal.position());
  }

  @Override
  Object run(Frame frame) {
    return create(frame.evaluation, elements.values(frame));
  }

  private static RubyArray create(Evaluation evaluation, Object[] values) {
    return RubyArray.of(evaluation, Arguments.positional(evaluation, values));
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.Apply(
        position,
        (evaluation, all, b, c) -> create(evaluation, (Object[]) all),
        elements.lower(lowering, position));
  }

  /** Each element; null unless they are plain. */
  @Nullable List<Op> lowerElements(Lowering lowering) {
    return elements.isPlain() ? elements.lowerEach(lowering) : null;
  }
}
