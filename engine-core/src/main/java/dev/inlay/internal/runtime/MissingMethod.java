package dev.inlay.internal.runtime;

import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** Stands in for a method that is absent or refused: offers the call to {@code method_missing}. */
public final class MissingMethod extends RubyMethod {
  private final String missing;
  private final Refusal refusal;

  public MissingMethod(String missing, Refusal refusal) {
    super(Visibility.PUBLIC);
    this.missing = missing;
    this.refusal = refusal;
  }

  /** Stands for a method that {@code respond_to_missing?} has promised. */
  public static RubyMethod promised(RubyModule owner, String name) {
    return new MissingMethod(name, Refusal.UNDEFINED).ownedBy(owner, name);
  }

  @Override
  public Object apply(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    RubyMethod hook = Dispatch.scriptHook(evaluation, self, "method_missing");
    if (hook == null && evaluation.realm().isSealed()) {
      hook = Annex.methodMissing(evaluation, self);
    }
    if (hook == null) {
      throw NameErrors.refusedCall(evaluation, refusal, self, missing, arguments);
    }
    // The hook may end in `super`, which then reports the original refusal.
    Refusal outer = evaluation.swapRefusal(refusal);
    try {
      return hook.apply(evaluation, self, Arguments.prepend(Symbol.of(missing), arguments), block);
    } finally {
      evaluation.swapRefusal(outer);
    }
  }

  @Override
  public Parameters parameters() {
    return Arguments.unnamed(0, true);
  }

  @Override
  public Object body() {
    return missing;
  }

  @Override
  public boolean needsCaller() {
    return true;
  }
}
