package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;

/** A method that calls another in its own way, and looks like that one to reflection. */
public abstract class ForwardingMethod extends RubyMethod {
  protected final RubyMethod target;

  protected ForwardingMethod(RubyMethod target) {
    super(target.visibility());
    this.target = target;
  }

  @Override
  public final boolean needsCaller() {
    return target.needsCaller();
  }

  @Override
  public final Parameters parameters() {
    return target.parameters();
  }

  @Override
  public final int arity() {
    return target.arity();
  }

  @Override
  public final Object body() {
    return target.body();
  }
}
