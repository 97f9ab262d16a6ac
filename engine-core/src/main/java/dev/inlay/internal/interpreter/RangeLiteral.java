package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.syntax.Literal;
import org.jspecify.annotations.Nullable;

/** {@code a..b}. With literal bounds it is one object however often it runs. */
final class RangeLiteral extends Node {
  private final Node begin;
  private final Node end;
  private final boolean exclusive;
  private final int position;
  private volatile @Nullable RubyRange shared;

  private RangeLiteral(Translator translator, Literal.Range literal) {
    begin = translator.valueOrNil(literal.begin());
    end = translator.valueOrNil(literal.end());
    exclusive = literal.exclusive();
    position = literal.position();
  }

  static Node of(Translator translator, Literal.Range literal) {
    return new RangeLiteral(translator, literal);
  }

  @Override
  Object run(Frame frame) {
    RubyRange range = shared;
    if (range == null) {
      Object first = begin.run(frame);
      Object last = end.run(frame);
      frame.position = position;
      range = create(frame.evaluation, first, last);
    }
    return range;
  }

  private RubyRange create(Evaluation evaluation, Object first, Object last) {
    RubyRange range = shared;
    range = range != null ? range : RubyRange.of(evaluation, first, last, exclusive);
    if (begin instanceof Fixed && end instanceof Fixed) {
      shared = range;
    }
    return range;
  }

  @Override
  Op lower(Lowering lowering) {
    RubyRange known = shared;
    if (known != null) {
      return new Op.Constant(known);
    }
    return new Op.Apply(
        position,
        (evaluation, first, last, c) -> create(evaluation, first, last),
        lowering.all(begin, end));
  }
}
