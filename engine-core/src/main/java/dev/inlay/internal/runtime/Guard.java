package dev.inlay.internal.runtime;

/**
 * A promise that no method or constant of some name has changed. Caches hold one and check it on
 * every use, so a change takes effect at once, and only in its own engine.
 */
public final class Guard {
  private volatile boolean valid = true;

  public boolean isValid() {
    return valid;
  }

  void invalidate() {
    valid = false;
  }
}
