package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.FrozenStrings;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.syntax.Literal;
import org.jspecify.annotations.Nullable;

/** A string without interpolation: a new one each time, unless the source freezes its literals. */
final class TextLiteral extends Node {
  final String text;
  private final int position;
  private final boolean frozen;
  private volatile @Nullable RubyString shared;

  private TextLiteral(Literal.Text literal, boolean frozen) {
    this.text = literal.text();
    this.position = literal.position();
    this.frozen = frozen;
  }

  static Node of(Translator translator, Literal.Text literal) {
    return new TextLiteral(literal, translator.scope.frozenStrings);
  }

  /** {@code "text".freeze}, which is one object however often it runs. */
  static Node frozen(Literal.Text literal) {
    return new TextLiteral(literal, true);
  }

  @Override
  Object run(Frame frame) {
    return string(frame.evaluation);
  }

  @Override
  Op lower(Lowering lowering) {
    String own = text;
    RubyString known = shared;
    return known != null
        ? new Op.Constant(known)
        : new Op.Apply(
            position,
            frozen
                ? (evaluation, a, b, c) -> string(evaluation)
                : (evaluation, a, b, c) -> RubyString.sharing(evaluation, own));
  }

  private RubyString string(Evaluation evaluation) {
    if (!frozen) {
      return RubyString.sharing(evaluation, text);
    }
    RubyString string = shared;
    if (string == null) {
      string = FrozenStrings.of(evaluation, text);
      shared = string;
    }
    return string;
  }
}
