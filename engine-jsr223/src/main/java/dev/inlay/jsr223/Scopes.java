package dev.inlay.jsr223;

import dev.inlay.Context;
import java.io.Writer;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * A script context as Inlay sees it: the engine scope, which hides the global one. It asks for
 * names one by one, since some hosts' Bindings throw, or load every bean, when they are listed.
 */
class Scopes implements Context {
  private static final String RECEIVER = "inlay.self";

  private final ScriptContext context;
  private final Bindings own;

  Scopes(ScriptContext context, Bindings own) {
    this.context = context;
    this.own = own;
  }

  ScriptContext context() {
    return context;
  }

  Bindings own() {
    return own;
  }

  @Override
  public @Nullable Object get(String name) {
    Object value = own().get(name);
    if (value != null) {
      return value;
    }
    Bindings global = context().getBindings(ScriptContext.GLOBAL_SCOPE);
    value = global == null ? null : global.get(name);
    return value == null || own().containsKey(name) ? null : value;
  }

  @Override
  public boolean contains(String name) {
    Bindings global = context().getBindings(ScriptContext.GLOBAL_SCOPE);
    return own().containsKey(name) || (global != null && global.containsKey(name));
  }

  @Override
  public void put(String name, @Nullable Object value) {
    own().put(name, value);
  }

  @Override
  public @Nullable Object receiver() {
    return get(RECEIVER);
  }

  @Override
  public Writer output() {
    return Objects.requireNonNullElseGet(context().getWriter(), Writer::nullWriter);
  }

  @Override
  public Writer errorOutput() {
    return Objects.requireNonNullElseGet(context().getErrorWriter(), Writer::nullWriter);
  }
}
