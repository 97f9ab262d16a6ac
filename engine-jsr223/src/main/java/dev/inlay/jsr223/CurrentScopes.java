package dev.inlay.jsr223;

import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;

/** Whatever context an engine has at the moment, for calls that come without one. */
final class CurrentScopes extends Scopes {
  private final ScriptEngine engine;

  CurrentScopes(ScriptEngine engine) {
    super(engine.getContext(), engine.getBindings(ScriptContext.ENGINE_SCOPE));
    this.engine = engine;
  }

  @Override
  ScriptContext context() {
    return engine.getContext();
  }

  @Override
  Bindings own() {
    return engine.getBindings(ScriptContext.ENGINE_SCOPE);
  }
}
