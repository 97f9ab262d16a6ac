package dev.inlay.jsr223;

import dev.inlay.Context;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * A script context as Inlay sees it: its scopes, of which a lower one hides a higher. It asks for
 * names one by one, since some hosts' Bindings throw, or load every bean, when they are listed.
 */
class Scopes implements Context {
  static final String RECEIVER = "inlay.self";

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
    if (!hasUsualScopes(context())) {
      return getFromAnyScope(name);
    }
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
    if (!hasUsualScopes(context())) {
      for (Bindings scope : inSearchOrder()) {
        if (scope.containsKey(name)) {
          return true;
        }
      }
      return false;
    }
    Bindings global = context().getBindings(ScriptContext.GLOBAL_SCOPE);
    return own().containsKey(name) || (global != null && global.containsKey(name));
  }

  /**
   * Whether it is sure to have only the engine scope and the global one, which is the quick case.
   */
  private static boolean hasUsualScopes(ScriptContext context) {
    return context instanceof DefaultContext || context.getClass() == SimpleScriptContext.class;
  }

  private @Nullable Object getFromAnyScope(String name) {
    List<Bindings> scopes = inSearchOrder();
    for (int index = 0; index < scopes.size(); index++) {
      Object value = scopes.get(index).get(name);
      if (value != null) {
        // Only now is it worth asking whether a lower scope binds the name to null.
        for (Bindings lower : scopes.subList(0, index)) {
          if (lower.containsKey(name)) {
            return null;
          }
        }
        return value;
      }
    }
    return null;
  }

  private List<Bindings> inSearchOrder() {
    ScriptContext context = context();
    List<Integer> listed = context.getScopes();
    // Some hosts' contexts leave getScopes unimplemented.
    SortedSet<Integer> numbers =
        new TreeSet<>(
            listed == null || listed.isEmpty() ? List.of(ScriptContext.GLOBAL_SCOPE) : listed);
    numbers.add(ScriptContext.ENGINE_SCOPE);
    List<Bindings> scopes = new ArrayList<>();
    for (int number : numbers) {
      Bindings scope = number == ScriptContext.ENGINE_SCOPE ? own() : context.getBindings(number);
      if (scope != null) {
        scopes.add(scope);
      }
    }
    return scopes;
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
