package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Literal;
import java.util.ArrayList;
import java.util.List;

/** A string or symbol with embedded code. */
final class Interpolation extends Node {
  private static final int LARGE = 256;

  private final Node[] parts;
  private final int position;
  private final boolean symbol;

  Interpolation(Translator translator, List<Expr> parts, int position, boolean symbol) {
    this.parts = translator.values(parts);
    this.position = position;
    this.symbol = symbol;
  }

  static Node string(Translator translator, Literal.Interpolation literal) {
    return new Interpolation(translator, literal.parts(), literal.position(), false);
  }

  static Node symbol(Translator translator, Literal.DynamicSymbol literal) {
    return new Interpolation(translator, literal.parts(), literal.position(), true);
  }

  private StringBuilder build(Frame frame) {
    StringBuilder text = newText();
    for (Node part : parts) {
      Object value = part instanceof TextLiteral literal ? literal : part.run(frame);
      frame.position = position;
      append(frame.evaluation, text, value);
    }
    return text;
  }

  String text(Frame frame) {
    return build(frame).toString();
  }

  private static StringBuilder append(Evaluation evaluation, StringBuilder text, Object value) {
    if (value instanceof Long number && evaluation.realm().operatorsIntact()) {
      return text.append(number.longValue());
    }
    String piece =
        value instanceof TextLiteral literal ? literal.text : Values.display(evaluation, value);
    if (piece.length() > LARGE) {
      Budget budget = evaluation.budget();
      budget.trackIfLarge(text, 2L * budget.allocateChars((long) text.length() + piece.length()));
    }
    return text.append(piece);
  }

  private Object finish(Evaluation evaluation, Object text) {
    return symbol
        ? Symbol.of(evaluation, text.toString())
        : RubyString.of(evaluation, text.toString());
  }

  @Override
  Object run(Frame frame) {
    return finish(frame.evaluation, build(frame));
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.Apply(
        position, (evaluation, builder, b, c) -> finish(evaluation, builder), lowerText(lowering));
  }

  /** What gives the text as a StringBuilder. */
  Op lowerText(Lowering lowering) {
    Op.Temporary text = new Op.Temporary();
    List<Op> steps = new ArrayList<>();
    for (Node part : parts) {
      steps.add(
          new Op.Apply(
              position,
              (evaluation, builder, value, c) -> append(evaluation, (StringBuilder) builder, value),
              text,
              part instanceof TextLiteral ? new Op.Constant(part) : part.lower(lowering)));
    }
    steps.add(text);
    return new Op.Let(
        text, new Op.Apply(position, (evaluation, a, b, c) -> newText()), new Op.Series(steps));
  }

  private static StringBuilder newText() {
    return new StringBuilder(32);
  }
}
