package dev.inlay.policy;

/**
 * A resource that an engine rations, with the setting that controls it.
 *
 * <pre>{@code
 * stopped.limit().ifPresent(limit -> log.warn("raise {} to allow this rule", limit.setting()));
 * }</pre>
 */
public enum Limit {
  /** Wall time per evaluation. */
  TIME("inlay.limits.time"),
  /** A deterministic count of work per evaluation. */
  STEPS("inlay.limits.steps"),
  /** What an engine's scripts hold, by estimate. */
  MEMORY("inlay.limits.memory"),
  /** Text written per evaluation. */
  OUTPUT("inlay.limits.output"),
  /** Nested calls. Unlike the others, a script can rescue it, as a {@code SystemStackError}. */
  DEPTH("inlay.limits.depth");

  private final String setting;

  Limit(String setting) {
    this.setting = setting;
  }

  /** The name of the system property that sets this limit. */
  public String setting() {
    return setting;
  }
}
