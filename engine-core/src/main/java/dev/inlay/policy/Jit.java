package dev.inlay.policy;

/**
 * When scripts are compiled to bytecode: the setting {@code inlay.jit}. Results, backtraces and
 * step counts are the same under each.
 *
 * <pre>{@code
 * Inlay engine = Inlay.builder().jit(Jit.OFF).build();
 * }</pre>
 */
public enum Jit {
  /** Never. */
  OFF,
  /** Once code has proved hot. This is the default. */
  AUTO,
  /** At the first call, which is slow and meant for tests. */
  EAGER
}
