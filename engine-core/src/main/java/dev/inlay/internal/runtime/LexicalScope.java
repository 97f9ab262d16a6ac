package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** The class and module bodies around some code: where constants are found and {@code def} goes. */
public final class LexicalScope {
  private final RubyModule module;
  private final @Nullable LexicalScope parent;
  private final Object definee;
  private final boolean singletonDefinee;
  private final LexicalScope constantScope;

  private LexicalScope(
      RubyModule module,
      @Nullable LexicalScope parent,
      Object definee,
      boolean singletonDefinee,
      @Nullable LexicalScope constantScope) {
    this.module = module;
    this.parent = parent;
    this.definee = definee;
    this.singletonDefinee = singletonDefinee;
    this.constantScope = constantScope == null ? this : constantScope;
  }

  static LexicalScope topLevel(RubyClass object) {
    return new LexicalScope(object, null, object, false, null);
  }

  /** The scope of a class or module body written here. */
  public LexicalScope nested(RubyModule body) {
    return new LexicalScope(body, this, body, false, null);
  }

  /** The scope of a block under {@code class_eval}: {@code def} moves, and constants do not. */
  public LexicalScope definingIn(RubyModule target) {
    return new LexicalScope(module, parent, target, false, constantScope);
  }

  /** The scope of a block under {@code instance_eval}. */
  public LexicalScope definingOn(Object instance) {
    return new LexicalScope(module, parent, instance, true, constantScope);
  }

  public RubyModule module() {
    return module;
  }

  /** The scope around this one; null at top level. */
  public @Nullable LexicalScope parent() {
    return parent;
  }

  /** Whether code here is outside every class body and every block that stands in for one. */
  public boolean isTopLevel() {
    return parent == null && constantScope == this;
  }

  /** The same object for all scopes that find the same constants, so a key for caches. */
  public LexicalScope constantScope() {
    return constantScope;
  }

  /** Whether {@code def} here adds to this module. */
  public boolean definesIn(RubyModule target) {
    return singletonDefinee ? target.attached() == definee : target == definee;
  }

  /** The module that {@code def}, {@code alias} and {@code undef} change. */
  public RubyModule definee(Evaluation evaluation) {
    if (isTopLevel() && evaluation.realm().isSealed()) {
      return Annex.topLevelOf(evaluation);
    }
    return singletonDefinee
        ? evaluation.realm().singletonClassOf(evaluation, definee)
        : (RubyModule) definee;
  }
}
