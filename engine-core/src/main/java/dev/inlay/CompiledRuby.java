package dev.inlay;

import dev.inlay.internal.host.HostScript;
import org.jspecify.annotations.Nullable;

/**
 * A script that is parsed and ready. Many threads may run it at once, each with its own context.
 *
 * <pre>{@code
 * CompiledRuby rule = engine.compile("vip.rb", "order.customer.vip?");
 * Object vip = rule.run(Context.of(Map.of("order", order)));
 * }</pre>
 */
public final class CompiledRuby {
  /** Held so that the engine does not count as dropped while its script is in use. */
  private final Inlay engine;

  private final HostScript script;

  CompiledRuby(Inlay engine, HostScript script) {
    this.engine = engine;
    this.script = script;
  }

  /**
   * Runs it, and gives the value of its last expression. If it ends normally, the top-level locals
   * that it assigned are put into the context.
   *
   * @throws InlayException if it raises, meets a limit or is interrupted
   */
  public @Nullable Object run(Context context) {
    return script.runOn(engine.boundary(), new ContextEnvironment(context), context.receiver());
  }
}
