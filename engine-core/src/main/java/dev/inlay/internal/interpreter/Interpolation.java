package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Literal;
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

  String text(Frame frame) {
    StringBuilder text = new StringBuilder(32);
    for (Node part : parts) {
      String piece;
      if (part instanceof TextLiteral literal) {
        piece = literal.text;
      } else {
        Object value = part.run(frame);
        frame.position = position;
        piece = Values.display(frame.evaluation, value);
      }
      if (piece.length() > LARGE) {
        Budget budget = frame.evaluation.budget();
        text =
            budget.trackIfLarge(
                text, 2L * budget.allocateChars((long) text.length() + piece.length()));
      }
      text.append(piece);
    }
    return text.toString();
  }

  @Override
  Object run(Frame frame) {
    return symbol
        ? Symbol.of(frame.evaluation, text(frame))
        : RubyString.of(frame.evaluation, text(frame));
  }
}
