package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.syntax.Literal;

/** {@code [a, *b]}. */
final class ArrayLiteral extends Node {
  private final ArgumentList elements;

  private ArrayLiteral(ArgumentList elements) {
    this.elements = elements;
  }

  static Node of(Translator translator, Literal.Array literal) {
    return new ArrayLiteral(new ArgumentList(translator, literal.elements()));
  }

  @Override
  Object run(Frame frame) {
    return RubyArray.of(
        frame.evaluation, Arguments.positional(frame.evaluation, elements.values(frame)));
  }
}
