package dev.inlay;

import dev.inlay.error.InlayException;
import dev.inlay.internal.host.HostScript;
import java.io.ObjectStreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A script that is parsed and ready. Many threads may run it at once, each with its own context.
 *
 * <pre>{@code
 * CompiledRuby rule = engine.compile("vip.rb", "order.customer.vip?");
 * Object vip = rule.run(Context.of(Map.of("order", order)));
 * }</pre>
 *
 * <p>It is serialised as its name, its source and its engine's settings, and compiled once in each
 * JVM that reads it. What scripts have defined in the engine stays behind.
 */
public final class CompiledRuby implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Held so that the engine does not count as dropped while its script is in use. */
  private final transient Inlay engine;

  private final transient String name;
  private final transient String source;
  private final transient HostScript script;

  CompiledRuby(Inlay engine, String name, String source, HostScript script) {
    this.engine = engine;
    this.name = name;
    this.source = source;
    this.script = script;
  }

  /**
   * Runs it, and gives the value of its last expression. If it ends normally, the top-level locals
   * that it assigned are put into the context.
   *
   * @throws InlayException if it raises, meets a limit or is interrupted
   */
  public @Nullable Object run(Context context) {
    return script.runOn(engine.interop(), new ContextEnvironment(context), context.receiver());
  }

  /** The engine that it runs on. For a script that was deserialised, that is one of this JVM. */
  public Inlay engine() {
    return engine;
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialScript.of(engine, name, source);
  }
}
