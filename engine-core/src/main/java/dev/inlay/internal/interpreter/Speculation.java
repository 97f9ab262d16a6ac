package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Guard;
import dev.inlay.internal.runtime.RubyError;
import java.lang.invoke.SwitchPoint;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What one piece of compiled code takes for granted, and how well that serves it.
 *
 * <p>Every quick way in the code tests {@link #holds} first. A guard that breaks clears it at once,
 * so the code falls to its slow ways, which do as the tree does. The first of them tests the facts
 * again: guards are shared by many names, and most changes leave them true.
 *
 * <p>The code is retired, and the next call compiles anew, when a fact has become false or when its
 * slow ways have been taken too often.
 */
public final class Speculation implements Guard.Dependent {
  /** Compiled code reads it without a lock. Another thread's change shows when it next refuels. */
  public boolean holds;

  private final Set<Op.Holds> facts = new LinkedHashSet<>();
  private final SwitchPoint current = new SwitchPoint();
  private Set<Guard> watched = Set.of();
  private long patience;
  private boolean retired;
  private boolean refuted;

  /** Makes one that puts up with so many misses. */
  Speculation(long patience) {
    this.patience = patience;
  }

  public void assume(Op.Holds fact) {
    facts.add(fact);
  }

  @Override
  public synchronized void guardBroke() {
    holds = false;
  }

  /** Tests the facts, if that is due. */
  public void renew(Evaluation evaluation) {
    if (!holds && !refuted) {
      testFacts(evaluation);
    }
  }

  private void testFacts(Evaluation evaluation) {
    Set<Guard> guards = new HashSet<>();
    for (Op.Holds each : facts) {
      Guard guard = evaluation.realm().guards().of(each.name());
      if (guards.add(guard) && !watched.contains(guard)) {
        guard.watch(this);
      }
      if (!isTrue(evaluation, each)) {
        refuted = true;
        retire();
        return;
      }
    }
    synchronized (this) {
      watched = guards;
      holds = guards.stream().allMatch(Guard::isValid);
    }
  }

  private static boolean isTrue(Evaluation evaluation, Op.Holds assumed) {
    try {
      return assumed.fact().test(evaluation);
    } catch (RubyError refused) {
      // The slow way raises it again where the script asks.
      return false;
    }
  }

  /** Counts a slow way that another compilation might avoid. Threads may lose a count. */
  public void miss(Evaluation evaluation, long weight) {
    if (!holds) {
      renew(evaluation);
    } else if (!retired && patience != Long.MAX_VALUE) {
      patience -= weight;
      if (patience < 0) {
        retire();
      }
    }
  }

  private void retire() {
    retired = true;
    SwitchPoint.invalidateAll(new SwitchPoint[] {current});
  }

  /** Whether the code is worth starting. */
  public boolean isFit() {
    return holds && !retired;
  }

  public boolean isRetired() {
    return retired;
  }

  /** Whether it was retired only to be bettered. */
  boolean isOutgrown() {
    return retired && !refuted;
  }

  /** Valid until the code is retired. */
  public SwitchPoint current() {
    return current;
  }
}
