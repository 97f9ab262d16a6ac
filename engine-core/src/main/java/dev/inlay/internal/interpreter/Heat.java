package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.policy.Jit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts how much some code has run on the tree, and has it compiled when that is enough. */
final class Heat {
  private static final int THRESHOLD = 4000;

  /**
   * Code whose method or scope keeps changing, as when one script defines it on every run, gives
   * up.
   */
  private static final int MAX_COMPILATIONS = 4;

  private static final int CLASS_BYTES = 16 * 1024;

  private final int threshold;
  private int count;
  private int compilationsLeft;
  private @Nullable Compiled compiled;

  Heat(Realm realm) {
    Jit jit = realm.settings().jit();
    threshold = jit == Jit.EAGER ? 0 : THRESHOLD;
    compilationsLeft = jit == Jit.OFF ? 0 : MAX_COMPILATIONS;
  }

  /** The compiled form for this method and scope, if there is one. */
  @Nullable Compiled compiledFor(
      Evaluation evaluation, @Nullable RubyMethod method, LexicalScope scope) {
    Compiled known = compiled;
    return known != null
            && known.method == method
            && known.scope == scope
            && evaluation.mayRunCompiled()
        ? known
        : null;
  }

  /** Counts one run or one turn of a loop, and says whether to compile now. */
  boolean rises(Evaluation evaluation) {
    return compilationsLeft > 0 && count++ >= threshold && isReady(evaluation);
  }

  boolean isReady(Evaluation evaluation) {
    return compilationsLeft > 0
        && evaluation.depth() < Compiled.MAX_DEPTH
        && evaluation.mayRunCompiled();
  }

  /** Whether its nodes have seen values, or need not have. */
  boolean hasRun() {
    return count > 0 || threshold == 0;
  }

  void makeHot() {
    count = THRESHOLD;
  }

  /**
   * Compiles at the script's cost in time and memory, but for no steps, which must not depend on
   * the tier.
   */
  @Nullable Compiled compile(
      Evaluation evaluation, Lowering lowering, Function<Lowering, Op> body) {
    count = 0;
    compilationsLeft--;
    Compiled made;
    try {
      made = ((Tier) lowering.realm().framelessCode()).compile(lowering, body.apply(lowering));
    } catch (StackOverflowError nestedTooDeeply) {
      made = null;
    }
    compilationsLeft = made == null ? 0 : compilationsLeft;
    compiled = made == null ? null : evaluation.budget().track(made, CLASS_BYTES);
    evaluation.budget().check();
    return made;
  }
}
