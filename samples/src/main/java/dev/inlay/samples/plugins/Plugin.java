package dev.inlay.samples.plugins;

import dev.inlay.policy.Extendable;
import java.util.Optional;

/** What a plugin file subclasses. The file's value is its instance. */
@Extendable
public abstract class Plugin {
  private final String name;

  protected Plugin(String name) {
    this.name = name;
  }

  /** The plugin's answer to a message, or nothing if it is not interested. */
  public final Optional<String> offer(String message) {
    return accepts(message) ? Optional.of(name + ": " + reply(message)) : Optional.empty();
  }

  protected boolean accepts(String message) {
    return true;
  }

  protected abstract String reply(String message);
}
