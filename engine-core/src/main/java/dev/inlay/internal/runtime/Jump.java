package dev.inlay.internal.runtime;

/**
 * A transfer of control that unwinds the Java stack: {@code break}, {@code return}, {@code throw}
 * or a built-in that stops an iteration early. No {@code rescue} sees it, and {@code ensure} runs.
 */
@SuppressWarnings("serial") // It never leaves its thread.
public class Jump extends RuntimeException {
  private final Object target;
  private final Object value;

  /** Makes a jump for whoever holds this very target to catch. */
  public Jump(Object target, Object value) {
    super(null, null, false, false);
    this.target = target;
    this.value = value;
  }

  public final boolean isFor(Object here) {
    return target == here;
  }

  /** The value carried, if the jump ends at this target; otherwise the jump goes on. */
  public final Object landAt(Object here) {
    if (target != here) {
      throw this;
    }
    return value;
  }
}
