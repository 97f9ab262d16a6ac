package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Speculation;
import dev.inlay.internal.runtime.Evaluation;

/** Works out a {@link Formula} as the tree does, from the values of its leaves. */
interface SlowFormula {
  Object evaluate(Evaluation evaluation, Object self, Object[] leaves);

  static SlowFormula operation(
      Speculation speculation, Part part, Op.Numeric numeric, SlowFormula left, SlowFormula right) {
    return new Operation(speculation, part, numeric, left, right);
  }

  /**
   * One operator. It notices when it has come to meet other kinds of number than it was compiled
   * for.
   */
  final class Operation implements SlowFormula {
    /**
     * Surprises that are more steps apart than this are the exception, as when a sum of floats
     * starts at 0.
     */
    private static final int CLOSE_STEPS = 12;

    private static final int CONVINCING_RUN = 16;

    /**
     * An overflow that the code did not expect has cost an exception, which is worth many misses.
     */
    private static final int OVERFLOW_WEIGHT = 64;

    private final Speculation speculation;
    private final Op.Shortcut shortcut;
    private final Op.Kind leftKind;
    private final Op.Kind rightKind;
    private final boolean expectsOverflow;
    private final GeneralSite general;
    private final SlowFormula left;
    private final SlowFormula right;
    private long lastSurprise;
    private int run;

    private Operation(
        Speculation speculation,
        Part part,
        Op.Numeric numeric,
        SlowFormula left,
        SlowFormula right) {
      this.speculation = speculation;
      this.shortcut = numeric.shortcut();
      this.leftKind = numeric.leftKind();
      this.rightKind = numeric.rightKind();
      this.expectsOverflow = shortcut.hasOverflowed();
      this.general = new GeneralSite(speculation, part, numeric.position(), numeric.site());
      this.left = left;
      this.right = right;
    }

    @Override
    public Object evaluate(Evaluation evaluation, Object self, Object[] leaves) {
      Object a = left.evaluate(evaluation, self, leaves);
      Object b = right.evaluate(evaluation, self, leaves);
      speculation.renew(evaluation);
      if (Op.Kind.of(a) != leftKind || Op.Kind.of(b) != rightKind) {
        noteSurprise(evaluation, a, b);
      }
      Object result = shortcut.apply(evaluation, a, b, b);
      if (result == null && !expectsOverflow && shortcut.hasOverflowed()) {
        speculation.miss(evaluation, OVERFLOW_WEIGHT);
      }
      return result != null
          ? result
          : general.callFromFrame(evaluation, self, a, null, b, null, null, null);
    }

    private void noteSurprise(Evaluation evaluation, Object a, Object b) {
      long now = evaluation.stepsUsed();
      run = now - lastSurprise <= CLOSE_STEPS ? run + 1 : 0;
      lastSurprise = now;
      if (run >= CONVINCING_RUN && shortcut.learn(a, b)) {
        speculation.miss(evaluation, run);
        run = 0;
      }
    }
  }
}
