package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Definitions of methods, types and names. A path is a {@link Variable.Constant} or a {@link
 * Variable.ScopedConstant}.
 */
public interface Definition extends Expr {
  /** {@code def name} or {@code def singleton.name}. */
  record Def(
      int position,
      @Nullable Expr singleton,
      String name,
      Parameters parameters,
      Expr body,
      List<String> locals)
      implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitDef(this);
    }
  }

  /** {@code class Path < Superclass}. */
  record ClassDef(
      int position, Expr path, @Nullable Expr superclass, Expr body, List<String> locals)
      implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitClassDef(this);
    }
  }

  /** {@code class << object}. */
  record SingletonClassDef(int position, Expr object, Expr body, List<String> locals)
      implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSingletonClassDef(this);
    }
  }

  /** {@code module Path}. */
  record ModuleDef(int position, Expr path, Expr body, List<String> locals) implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitModuleDef(this);
    }
  }

  /** {@code enum Path}. The body is whatever stands beside the members, such as methods. */
  record EnumDef(int position, Expr path, List<Member> members, Expr body, List<String> locals)
      implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEnumDef(this);
    }
  }

  /** {@code alias Name = Some::Type}. */
  record TypeAlias(int position, String name, Expr type) implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitTypeAlias(this);
    }
  }

  /** {@code alias} on two symbols, or on two {@link Variable.Global}s. */
  record Alias(int position, Expr newName, Expr oldName) implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAlias(this);
    }
  }

  /** {@code undef} on symbols. */
  record Undef(int position, List<Expr> names) implements Definition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitUndef(this);
    }
  }

  /** A member of an {@link EnumDef}; without a value it follows the one before. */
  record Member(int position, String name, @Nullable Expr value) {}
}
