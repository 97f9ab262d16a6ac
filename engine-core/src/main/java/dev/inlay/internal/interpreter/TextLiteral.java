package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.FrozenStrings;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.syntax.Literal;
import org.jspecify.annotations.Nullable;

/** A string without interpolation: a new one each time, unless the source freezes its literals. */
final class TextLiteral extends Node {
  final String text;
  private final boolean frozen;
  private volatile @Nullable RubyString shared;

  private TextLiteral(String text, boolean frozen) {
    this.text = text;
    this.frozen = frozen;
  }

  static Node of(Translator translator, Literal.Text literal) {
    return new TextLiteral(literal.text(), translator.scope.frozenStrings);
  }

  /** {@code "text".freeze}, which is one object however often it runs. */
  static Node frozen(Literal.Text literal) {
    return new TextLiteral(literal.text(), true);
  }

  @Override
  Object run(Frame frame) {
    if (!frozen) {
      return RubyString.sharing(frame.evaluation, text);
    }
    RubyString string = shared;
    if (string == null) {
      string = FrozenStrings.of(frame.evaluation, text);
      shared = string;
    }
    return string;
  }
}
