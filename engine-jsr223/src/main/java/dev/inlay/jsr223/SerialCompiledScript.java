package dev.inlay.jsr223;

import dev.inlay.CompiledRuby;
import java.io.Serializable;

/**
 * The stored form of a {@code CompiledScript}, so its name and component must stay. The version is
 * in the script's own form. Bindings and writers stay behind: each copy gets an empty context.
 */
record SerialCompiledScript(CompiledRuby script) implements Serializable {
  private Object readResolve() {
    return new InlayCompiledScript(
        new InlayScriptEngineFactory().getScriptEngine(script.engine()), script);
  }
}
