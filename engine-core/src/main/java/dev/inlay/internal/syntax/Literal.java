package dev.inlay.internal.syntax;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expressions that spell out a value. */
public interface Literal extends Expr {
  /** {@code nil}, and what an empty body stands for. */
  record Nil(int position) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNil(this);
    }
  }

  /** {@code true} or {@code false}. */
  record Bool(int position, boolean value) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBool(this);
    }
  }

  /** {@code self}. */
  record Self(int position) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSelf(this);
    }
  }

  /** A {@code Long}, a {@code BigInteger} beyond it, or a {@code Double}. */
  record Numeral(int position, Number value) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNumeral(this);
    }
  }

  /** {@code 3r} or {@code 1.5r}, not necessarily in lowest terms. */
  record Rational(int position, BigInteger numerator, BigInteger denominator) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRational(this);
    }
  }

  /** {@code 2i}. */
  record Imaginary(int position, Expr magnitude) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitImaginary(this);
    }
  }

  /** A string without interpolation, its escapes resolved. */
  record Text(int position, String text) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitText(this);
    }
  }

  /** A string whose parts are {@link Text} and embedded code. */
  record Interpolation(int position, List<Expr> parts) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInterpolation(this);
    }
  }

  /** {@code :name}. */
  record Symbol(int position, String name) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSymbol(this);
    }
  }

  /** A symbol with interpolation. */
  record DynamicSymbol(int position, List<Expr> parts) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDynamicSymbol(this);
    }
  }

  /** A regex literal. Its {@link Text} parts keep their backslashes. */
  record Regex(int position, List<Expr> parts, String flags) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRegex(this);
    }
  }

  /**
   * {@code [a, *b]}, a {@code %w} list, or the bare list in {@code x = 1, 2} and {@code return 1,
   * 2}.
   */
  record Array(int position, List<Expr> elements) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitArray(this);
    }
  }

  /** A hash literal or, without braces, the keyword arguments that end a list. */
  record Hash(int position, List<Entry> entries, boolean braces) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitHash(this);
    }
  }

  /** {@code a..b} or {@code a...b}. */
  record Range(int position, @Nullable Expr begin, @Nullable Expr end, boolean exclusive)
      implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitRange(this);
    }
  }

  /** {@code ->(x) { x }}. */
  record Lambda(int position, Invocation.Block block) implements Literal {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLambda(this);
    }
  }

  /** One pair of a {@link Hash}; {@code **value} has no key. */
  record Entry(@Nullable Expr key, Expr value) {}
}
