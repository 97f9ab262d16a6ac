package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Control flow. {@code unless}, {@code until}, the ternary and the modifiers are spelled with
 * these.
 */
public interface Control extends Expr {
  /** Two or more statements, or any number in parentheses where those change the meaning. */
  record Sequence(int position, List<Expr> statements) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSequence(this);
    }
  }

  /** A conditional. A missing branch is a {@link Literal.Nil}. */
  record If(int position, Expr condition, Expr then, Expr otherwise) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIf(this);
    }
  }

  /** {@code &&} or {@code and}. */
  record And(int position, Expr left, Expr right) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAnd(this);
    }
  }

  /** {@code ||} or {@code or}. */
  record Or(int position, Expr left, Expr right) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOr(this);
    }
  }

  /** {@code defined?}. */
  record Defined(int position, Expr operand) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDefined(this);
    }
  }

  /** A range literal used as a condition. */
  record FlipFlop(int position, Expr begin, Expr end, boolean exclusive) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFlipFlop(this);
    }
  }

  /** A loop. The body runs first in {@code begin ... end while x}. */
  record While(int position, Expr condition, Expr body, boolean until, boolean bodyFirst)
      implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhile(this);
    }
  }

  /** {@code for target in source}, whose variables belong to the enclosing scope. */
  record For(int position, Expr target, Expr source, Expr body) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitFor(this);
    }
  }

  /** {@code case} with {@link When} clauses. */
  record Case(int position, @Nullable Expr subject, List<When> whens, Expr otherwise)
      implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCase(this);
    }
  }

  /** {@code case} with {@code in} clauses. */
  record CaseIn(int position, Expr subject, List<In> clauses, @Nullable Expr otherwise)
      implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCaseIn(this);
    }
  }

  /** {@code subject => pattern} when required, else {@code subject in pattern}. */
  record Match(int position, Expr subject, Pattern pattern, boolean required) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitMatch(this);
    }
  }

  /** {@code begin}, a body with such clauses, or the modifier in {@code a rescue b}. */
  record Begin(
      int position,
      Expr body,
      List<Rescue> rescues,
      @Nullable Expr otherwise,
      @Nullable Expr ensure)
      implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBegin(this);
    }
  }

  /** {@code return}. */
  record Return(int position, @Nullable Expr value) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitReturn(this);
    }
  }

  /** {@code break}. */
  record Break(int position, @Nullable Expr value) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBreak(this);
    }
  }

  /** {@code next}. */
  record Next(int position, @Nullable Expr value) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNext(this);
    }
  }

  /** {@code redo}. */
  record Redo(int position) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRedo(this);
    }
  }

  /** {@code retry}. */
  record Retry(int position) implements Control {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRetry(this);
    }
  }

  /** A {@code when} clause; a test may be an {@link Invocation.Splat}. */
  record When(List<Expr> tests, Expr body) {}

  /** An {@code in} clause. An {@code unless} guard is negated. */
  record In(Pattern pattern, @Nullable Expr guard, boolean guardNegated, Expr body) {}

  /** A {@code rescue} clause; a class may be an {@link Invocation.Splat}. */
  record Rescue(int position, List<Expr> classes, @Nullable Expr target, Expr body) {}
}
