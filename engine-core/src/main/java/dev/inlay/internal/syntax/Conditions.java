package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives range and regex literals the meaning that they have in a condition. */
final class Conditions {
  private Conditions() {}

  static Expr rewrite(Expr condition) {
    if (condition instanceof Literal.Regex) {
      return againstGlobal(condition, "=~", "$_");
    }
    if (condition instanceof Literal.Range range) {
      return new Control.FlipFlop(
          range.position(),
          bound(range, range.begin()),
          bound(range, range.end()),
          range.exclusive());
    }
    return isLogical(condition) ? rewriteLogical(condition) : condition;
  }

  private static boolean isLogical(Expr expression) {
    return expression instanceof Control.And || expression instanceof Control.Or;
  }

  /** Walks down the left side in a loop, since a chain may be thousands long. */
  private static Expr rewriteLogical(Expr condition) {
    List<Expr> chain = new ArrayList<>();
    Expr left = condition;
    while (isLogical(left)) {
      chain.add(left);
      left = left instanceof Control.And and ? and.left() : ((Control.Or) left).left();
    }
    left = rewrite(left);
    for (int i = chain.size() - 1; i >= 0; i--) {
      Expr link = chain.get(i);
      left =
          link instanceof Control.And and
              ? new Control.And(link.position(), left, rewrite(and.right()))
              : new Control.Or(link.position(), left, rewrite(((Control.Or) link).right()));
    }
    return left;
  }

  private static Expr bound(Literal.Range range, @Nullable Expr bound) {
    if (bound == null) {
      return new Literal.Nil(range.position());
    }
    boolean lineNumber =
        bound instanceof Literal.Numeral numeral && numeral.value() instanceof Long;
    return lineNumber ? againstGlobal(bound, "==", "$.") : rewrite(bound);
  }

  private static Expr againstGlobal(Expr literal, String operator, String global) {
    return OperatorParser.call(
        literal.position(),
        literal,
        operator,
        List.of(new Variable.Global(literal.position(), global)));
  }
}
