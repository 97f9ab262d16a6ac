package dev.inlay.internal.syntax;

/** A node of the immutable syntax tree. In Ruby every statement is an expression. */
public interface Expr {
  /** The offset in the source text that an error about this node points at. */
  int position();

  <R> R accept(Visitor<R> visitor);
}
