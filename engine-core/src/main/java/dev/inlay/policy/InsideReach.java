package dev.inlay.policy;

/**
 * How far a script reaches into the Java object that is its receiver: the setting {@code
 * inlay.host.inside}.
 *
 * <pre>{@code
 * Inlay engine = Inlay.builder().insideReach(InsideReach.PROTECTED).build();
 * }</pre>
 */
public enum InsideReach {
  /** No further than from outside. */
  PUBLIC,
  /** To protected methods. */
  PROTECTED,
  /** To private and package-private methods too. This is the default. */
  PRIVATE
}
