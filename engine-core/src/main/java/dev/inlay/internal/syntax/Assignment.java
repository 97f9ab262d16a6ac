package dev.inlay.internal.syntax;

import java.util.List;

/**
 * Assignments. A target is a {@link Variable}, a {@link Targets} list, or the {@link
 * Invocation.Call} that would read it: {@code a.b} or {@code a[i]}.
 */
public interface Assignment extends Expr {
  /** {@code target = value}; a multiple assignment when the target is a {@link Targets}. */
  record Assign(int position, Expr target, Expr value) implements Assignment {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssign(this);
    }
  }

  /**
   * {@code target += value}. The operator lacks its {@code =}, and may be {@code ||} or {@code &&}.
   */
  record OperatorAssign(int position, Expr target, String operator, Expr value)
      implements Assignment {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitOperatorAssign(this);
    }
  }

  /**
   * {@code a, (b, c), *d} as a target. At most one is an {@link Invocation.Splat}; {@code a, = x}
   * has just one.
   */
  record Targets(int position, List<Expr> targets) implements Assignment {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTargets(this);
    }
  }

  /** A literal regex on the left of {@code =~}, whose named groups become locals. */
  record NamedCaptures(int position, Invocation.Call match, List<String> names)
      implements Assignment {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitNamedCaptures(this);
    }
  }
}
