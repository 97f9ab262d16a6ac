package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A promise that no method or constant of some name has changed. Caches hold one and check it on
 * every use, so a change takes effect at once, and only in its own engine.
 */
public final class Guard {
  private volatile boolean valid = true;
  private java.lang.invoke.@Nullable SwitchPoint switchPoint;

  public boolean isValid() {
    return valid;
  }

  /** The same promise for compiled code, which it costs nothing. */
  public synchronized java.lang.invoke.SwitchPoint switchPoint() {
    if (switchPoint == null) {
      switchPoint = new java.lang.invoke.SwitchPoint();
      if (!valid) {
        invalidate();
      }
    }
    return switchPoint;
  }

  synchronized void invalidate() {
    valid = false;
    if (switchPoint != null) {
      java.lang.invoke.SwitchPoint.invalidateAll(new java.lang.invoke.SwitchPoint[] {switchPoint});
    }
  }
}
