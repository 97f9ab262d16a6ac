package dev.inlay.internal.syntax;

import org.jspecify.annotations.Nullable;

/** Variables and constants, read or as the target of an assignment. Names keep their sigils. */
public interface Variable extends Expr {
  /** A local that the innermost scope listing that name declares. */
  record Local(int position, String name) implements Variable {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLocal(this);
    }
  }

  /** {@code @name}. */
  record Instance(int position, String name) implements Variable {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitInstance(this);
    }
  }

  /** {@code @@name}. */
  record ClassLevel(int position, String name) implements Variable {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitClassLevel(this);
    }
  }

  /** {@code $name}, also {@code $1}, {@code $&} and {@code $~}. */
  record Global(int position, String name) implements Variable {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitGlobal(this);
    }
  }

  /** An unqualified constant. */
  record Constant(int position, String name) implements Variable {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitConstant(this);
    }
  }

  /** {@code scope::Name}, or {@code ::Name} without a scope. */
  record ScopedConstant(int position, @Nullable Expr scope, String name) implements Variable {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitScopedConstant(this);
    }
  }
}
