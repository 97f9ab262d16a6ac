package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls, and what only stands among their arguments. */
public interface Invocation extends Expr {
  /**
   * A method call; operators too ({@code +}, {@code -@}, {@code !}, {@code !=}, {@code []}). Its
   * position is that of its name. The block is a {@link Block} or a {@link BlockPass}.
   */
  record Call(
      int position,
      @Nullable Expr receiver,
      String name,
      List<Expr> arguments,
      @Nullable Expr block,
      Style style)
      implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCall(this);
    }
  }

  /** {@code super}; without an argument list it passes the method's own. */
  record Super(int position, @Nullable List<Expr> arguments, @Nullable Expr block)
      implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSuper(this);
    }
  }

  /** {@code yield}. */
  record Yield(int position, List<Expr> arguments) implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitYield(this);
    }
  }

  /** {@code *value}. Only the bare {@code *} of a target list has no value. */
  record Splat(int position, @Nullable Expr value) implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSplat(this);
    }
  }

  /** {@code &value}. */
  record BlockPass(int position, Expr value) implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBlockPass(this);
    }
  }

  /** A literal block. Its locals are its parameters and the variables first assigned in it. */
  record Block(int position, Parameters parameters, Expr body, List<String> locals)
      implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitBlock(this);
    }
  }

  /** How a {@link Call} was written. */
  enum Style {
    /** A lone identifier, which a reader could take for a variable. */
    BARE,
    /** With {@code &.}. */
    SAFE,
    /** A name without a receiver, and arguments without parentheses. */
    COMMAND,
    PLAIN
  }
}
