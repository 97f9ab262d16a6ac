package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyMethod;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Counts how much some code has run on the tree, and has it compiled when that is enough. */
final class Heat {
  /**
   * So many compilations come at the usual pace. Code that keeps changing then waits ever longer.
   */
  private static final int PROMPT_COMPILATIONS = 6;

  private static final int LONG_WAIT = 8000;
  private static final int MAX_DOUBLINGS = 8;
  private static final int CLASS_BYTES = 16 * 1024;

  private final int warmUp;

  /** Negative if it stays on the tree. */
  private int threshold;

  private int count;
  private int compilations;
  private @Nullable Compiled compiled;

  Heat(Realm realm) {
    warmUp = realm.settings().warmUp();
    threshold = warmUp;
  }

  /** The compiled form for this method and scope, if there is one. */
  @Nullable Compiled compiledFor(
      Evaluation evaluation, @Nullable RubyMethod method, LexicalScope scope) {
    Compiled known = compiled;
    return known != null && known.serves(method, scope) && evaluation.mayRunCompiled()
        ? known
        : null;
  }

  /** Counts one run or one turn of a loop, and says whether to compile now. */
  boolean rises(Evaluation evaluation) {
    Compiled known = compiled;
    return threshold >= 0
        && (count++ >= threshold || (known != null && known.speculation.isOutgrown()))
        && mayCompile(evaluation);
  }

  /** The same for a call from compiled code, which need not wait. */
  boolean risesAtOnce(Evaluation evaluation) {
    return compilations < PROMPT_COMPILATIONS
        ? threshold >= 0 && mayCompile(evaluation)
        : rises(evaluation);
  }

  private static boolean mayCompile(Evaluation evaluation) {
    return evaluation.depth() < Compiled.MAX_DEPTH && evaluation.mayRunCompiled();
  }

  void makeHot() {
    count = Math.max(count, warmUp);
  }

  /**
   * Compiles at the script's cost in time and memory, but for no steps, which must not depend on
   * the tier.
   */
  @Nullable Compiled compile(
      Evaluation evaluation, Lowering lowering, Function<Lowering, Op> body) {
    count = 0;
    int late = ++compilations - PROMPT_COMPILATIONS;
    Speculation speculation =
        new Speculation(late >= 0 ? Long.MAX_VALUE : (warmUp / 64L) << (2 * compilations));
    Compiled made;
    try {
      made =
          ((Tier) lowering.realm().framelessCode())
              .compile(lowering, body.apply(lowering), speculation);
      speculation.renew(evaluation);
    } catch (StackOverflowError nestedTooDeeply) {
      made = null;
    }
    threshold = made == null ? -1 : late < 0 ? warmUp : LONG_WAIT << Math.min(late, MAX_DOUBLINGS);
    compiled = made;
    if (made != null) {
      evaluation.budget().count(made, CLASS_BYTES);
    }
    evaluation.budget().check();
    return made;
  }
}
