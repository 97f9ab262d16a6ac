package dev.inlay.jsr223;

import java.io.Reader;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The context that an engine starts with. Unlike the JDK's, it makes its streams only when they are
 * wanted, which saves most of a new engine's time and memory, and its engine scope is safe for
 * threads.
 */
final class DefaultContext implements ScriptContext {
  private static final List<Integer> SCOPES = List.of(ENGINE_SCOPE, GLOBAL_SCOPE);

  private volatile Bindings own = new SimpleBindings(Collections.synchronizedMap(new HashMap<>()));
  private volatile @Nullable Bindings global;
  private @Nullable ScriptContext streams;

  private synchronized ScriptContext streams() {
    if (streams == null) {
      streams = new SimpleScriptContext();
    }
    return streams;
  }

  @Override
  public @Nullable Bindings getBindings(int scope) {
    return isOwn(scope) ? own : global;
  }

  @Override
  public void setBindings(@Nullable Bindings bindings, int scope) {
    if (isOwn(scope)) {
      own = Objects.requireNonNull(bindings, "the engine scope cannot be null");
    } else {
      global = bindings;
    }
  }

  private static boolean isOwn(int scope) {
    if (scope != ENGINE_SCOPE && scope != GLOBAL_SCOPE) {
      throw new IllegalArgumentException("no such scope: " + scope);
    }
    return scope == ENGINE_SCOPE;
  }

  /** The host's own Bindings may take any key. */
  static String checked(String name) {
    if (Objects.requireNonNull(name, "the name is null").isEmpty()) {
      throw new IllegalArgumentException("the name is empty");
    }
    return name;
  }

  private Bindings bindingsOrEmpty(int scope) {
    return Objects.requireNonNullElseGet(getBindings(scope), SimpleBindings::new);
  }

  @Override
  public void setAttribute(String name, @Nullable Object value, int scope) {
    bindingsOrEmpty(scope).put(checked(name), value);
  }

  @Override
  public @Nullable Object getAttribute(String name, int scope) {
    return bindingsOrEmpty(scope).get(checked(name));
  }

  @Override
  public @Nullable Object removeAttribute(String name, int scope) {
    return bindingsOrEmpty(scope).remove(checked(name));
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return getAttribute(name, own.containsKey(checked(name)) ? ENGINE_SCOPE : GLOBAL_SCOPE);
  }

  @Override
  public int getAttributesScope(String name) {
    return own.containsKey(checked(name))
        ? ENGINE_SCOPE
        : bindingsOrEmpty(GLOBAL_SCOPE).containsKey(name) ? GLOBAL_SCOPE : -1;
  }

  @Override
  public List<Integer> getScopes() {
    return SCOPES;
  }

  @Override
  public Writer getWriter() {
    return streams().getWriter();
  }

  @Override
  public Writer getErrorWriter() {
    return streams().getErrorWriter();
  }

  @Override
  public Reader getReader() {
    return streams().getReader();
  }

  @Override
  public void setWriter(Writer writer) {
    streams().setWriter(writer);
  }

  @Override
  public void setErrorWriter(Writer writer) {
    streams().setErrorWriter(writer);
  }

  @Override
  public void setReader(Reader reader) {
    streams().setReader(reader);
  }
}
