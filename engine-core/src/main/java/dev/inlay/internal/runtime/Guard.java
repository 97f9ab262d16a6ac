package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A promise that no method or constant of some name has changed. Caches hold one and check it on
 * every use, so a change takes effect at once, and only in its own engine.
 */
public final class Guard {
  /** Something that is told when a guard breaks, and so need not ask. */
  public interface Dependent {
    void guardBroke();
  }

  private volatile boolean valid = true;
  private @Nullable WeakList<Dependent> dependents;

  public boolean isValid() {
    return valid;
  }

  /** Tells the dependent if it breaks later. It does not keep the dependent alive. */
  public synchronized void watch(Dependent dependent) {
    if (dependents == null) {
      dependents = new WeakList<>();
    }
    dependents.add(dependent);
  }

  synchronized void invalidate() {
    valid = false;
    if (dependents != null) {
      for (Dependent dependent : dependents.alive()) {
        dependent.guardBroke();
      }
    }
  }
}
