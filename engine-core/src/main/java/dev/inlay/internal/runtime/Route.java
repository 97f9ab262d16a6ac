package dev.inlay.internal.runtime;

/** How a call names its receiver, which decides what it may reach. */
public enum Route {
  /** No receiver, or the literal {@code self.}. */
  FUNCTION,
  /** Any other receiver. */
  RECEIVER,
  /** {@code send}, {@code method} and their kin, on behalf of the calling script. */
  REFLECTION,
  /** The runtime's own calls, such as {@code initialize} and {@code to_str}. */
  PROTOCOL,
  /** {@code public_send}, {@code &:name} and calls from Java. */
  PUBLIC;

  /** Whether Ruby lets this route call a private method. */
  public boolean reachesPrivate() {
    return this != RECEIVER && this != PUBLIC;
  }

  /** Whether methods that are private to the caller's source are in sight. */
  boolean seesSourcePrivate() {
    return this == FUNCTION || this == REFLECTION;
  }
}
