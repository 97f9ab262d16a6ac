package dev.inlay.jsr223;

import dev.inlay.CompiledRuby;
import java.io.Serializable;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** A script that one engine has compiled. It runs on that engine, whoever's context it is given. */
final class InlayCompiledScript extends CompiledScript implements Serializable {
  private static final long serialVersionUID = 1L;

  private final transient ScriptEngine engine;
  private final transient CompiledRuby script;

  InlayCompiledScript(ScriptEngine engine, CompiledRuby script) {
    this.engine = engine;
    this.script = script;
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    return run(new Scopes(context, context.getBindings(ScriptContext.ENGINE_SCOPE)));
  }

  @Override
  public @Nullable Object eval(@Nullable Bindings bindings) throws ScriptException {
    return bindings == null ? eval() : run(new Scopes(engine.getContext(), bindings));
  }

  @Nullable Object run(Scopes scopes) throws ScriptException {
    try {
      return script.run(scopes);
    } catch (RuntimeException failure) {
      throw ScriptFailure.of(failure);
    }
  }

  @Override
  public ScriptEngine getEngine() {
    return engine;
  }

  private Object writeReplace() {
    return new SerialCompiledScript(script);
  }
}
