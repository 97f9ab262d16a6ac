package dev.inlay.internal.interpreter;

import dev.inlay.internal.regex.Regex;
import dev.inlay.internal.regex.RegexSyntaxException;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;
import org.jspecify.annotations.Nullable;

/** A regex literal, compiled once unless it embeds code. */
final class RegexLiteral extends Node {
  private final Interpolation source;
  private final String flags;
  private final int position;
  private final boolean once;
  private volatile @Nullable RubyRegexp compiled;

  private RegexLiteral(Translator translator, Literal.Regex literal) {
    this.source = new Interpolation(translator, literal.parts(), literal.position(), false);
    this.flags = literal.flags();
    this.position = literal.position();
    this.once = flags.contains("o") || fixedText(literal) != null;
  }

  static Node of(Translator translator, Literal.Regex literal) {
    return new RegexLiteral(translator, literal);
  }

  /**
   * Reports a bad regex as a syntax error, even in a method that has not been translated yet. Gives
   * the work that took.
   */
  static long check(Source source, Literal.Regex literal) {
    String text = fixedText(literal);

    try {
      if (text != null) {
        return Regex.compile(text, RubyRegexp.optionsOf(literal.flags())).effort();
      }
    } catch (RegexSyntaxException invalid) {
      // Raw bytes are valid Ruby, but encodings are left out, so they fail only if they run.
      if (!invalid.isAboutBytes()) {
        throw new SyntaxFailure(source, literal.position(), String.valueOf(invalid.getMessage()));
      }
    }
    return 0;
  }

  private static @Nullable String fixedText(Literal.Regex literal) {
    StringBuilder text = new StringBuilder();
    for (Expr part : literal.parts()) {
      if (!(part instanceof Literal.Text piece)) {
        return null;
      }
      text.append(piece.text());
    }
    return text.toString();
  }

  @Override
  Object run(Frame frame) {
    RubyRegexp regexp = compiled;
    if (regexp == null) {
      String text = source.text(frame);
      frame.position = position;
      regexp = create(frame.evaluation, text);
    }
    return regexp;
  }

  @Override
  Op lower(Lowering lowering) {
    RubyRegexp known = compiled;
    if (known != null) {
      return new Op.Constant(known);
    }
    return new Op.OrElse(
        new Op.Apply(Op.NOWHERE, (evaluation, a, b, c) -> compiled),
        new Op.Apply(
            position,
            (evaluation, text, b, c) -> create(evaluation, text.toString()),
            source.lowerText(lowering)));
  }

  private RubyRegexp create(Evaluation evaluation, String text) {
    RubyRegexp regexp = RubyRegexp.literal(evaluation, text, flags);
    compiled = once ? regexp : null;
    return regexp;
  }
}
