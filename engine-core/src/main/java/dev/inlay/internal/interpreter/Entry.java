package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A way from the host into a script that is compiled as one piece once it is hot: the start of the
 * evaluation, the conversion of the host's values, the script, and the conversion of its result. A
 * rule that only reads and computes then allocates no evaluation at all, since the JVM keeps that
 * in registers.
 */
public abstract class Entry {
  private final Heat heat;
  private @Nullable Compiled compiled;
  private boolean hasRun;

  protected Entry(Realm realm) {
    heat = new Heat(realm);
  }

  /**
   * The whole evaluation in terms of {@link Op.Parameter}s; null if it cannot do without a frame.
   */
  protected abstract @Nullable Op describe(Realm realm);

  protected void afterCompiling() {}

  /** The compiled form, which may start only while its speculation is fit. */
  public final @Nullable Compiled compiled() {
    return compiled;
  }

  /** Counts an evaluation that went the ordinary way. */
  protected final void count(Evaluation evaluation) {
    Compiled known = compiled;
    if (known != null && !known.speculation.isRetired()) {
      known.speculation.renew(evaluation);
    } else if (!hasRun) {
      hasRun = true;
    } else if (heat.rises(evaluation)) {
      compile(evaluation);
      afterCompiling();
    }
  }

  private void compile(Evaluation evaluation) {
    Realm realm = evaluation.realm();
    Code empty = Script.emptyFrame(evaluation).code;
    compiled =
        heat.compile(
            evaluation,
            new Lowering(realm, empty, null, realm.topLevel(), Lowering.Role.ENTRY, null),
            lowering ->
                Objects.requireNonNullElseGet(describe(realm), () -> new Op.Tree(empty.body)));
  }
}
