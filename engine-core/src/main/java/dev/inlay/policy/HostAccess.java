package dev.inlay.policy;

/**
 * Which Java members scripts may use: the setting {@code inlay.host.access}.
 *
 * <pre>{@code
 * Inlay engine = Inlay.builder().hostAccess(HostAccess.EXPORTED).build();
 * }</pre>
 */
public enum HostAccess {
  /** Of the host's own classes, only the members marked {@link Export}. */
  EXPORTED,
  /**
   * The members of bound objects and of what they return. Of the JDK, only value types and
   * collections; the rest is opaque. This is the default.
   */
  BOUND,
  /** Any class by name, for trusted scripts. */
  ALL
}
