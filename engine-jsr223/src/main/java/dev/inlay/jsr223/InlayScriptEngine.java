package dev.inlay.jsr223;

import dev.inlay.Inlay;
import dev.inlay.error.InlayException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.util.Objects;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** An {@link Inlay} behind the interfaces of JSR 223. */
final class InlayScriptEngine implements ScriptEngine, Compilable, Invocable, AutoCloseable {
  private final ScriptEngineFactory factory;
  private final @Nullable Inlay engine;
  private final @Nullable RuntimeException badSetting;
  private volatile ScriptContext context = new DefaultContext();

  InlayScriptEngine(
      ScriptEngineFactory factory, @Nullable Inlay engine, @Nullable RuntimeException badSetting) {
    this.factory = factory;
    this.engine = engine;
    this.badSetting = badSetting;
  }

  private Inlay engine() throws ScriptException {
    if (engine == null) {
      throw ScriptFailure.of(Objects.requireNonNull(badSetting));
    }
    return engine;
  }

  @Override
  public @Nullable Object eval(String script) throws ScriptException {
    return eval(script, context);
  }

  @Override
  public @Nullable Object eval(Reader script) throws ScriptException {
    return eval(read(script));
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext where) throws ScriptException {
    return run(script, new Scopes(where, where.getBindings(ScriptContext.ENGINE_SCOPE)));
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext where) throws ScriptException {
    return eval(read(script), where);
  }

  @Override
  public @Nullable Object eval(String script, Bindings bindings) throws ScriptException {
    return run(script, new Scopes(context, Objects.requireNonNull(bindings)));
  }

  @Override
  public @Nullable Object eval(Reader script, Bindings bindings) throws ScriptException {
    return eval(read(script), bindings);
  }

  private @Nullable Object run(String script, Scopes scopes) throws ScriptException {
    return compile(script, scopes).run(scopes);
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    return compile(script, new Scopes(context, getBindings(ScriptContext.ENGINE_SCOPE)));
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(read(script));
  }

  private InlayCompiledScript compile(String script, Scopes scopes) throws ScriptException {
    Objects.requireNonNull(script);
    try {
      Object name = scopes.get(FILENAME);
      name = name != null ? name : get(FILENAME);
      return new InlayCompiledScript(
          this, engine().compile(name == null ? "<script>" : name.toString(), script));
    } catch (RuntimeException failure) {
      throw ScriptFailure.of(failure);
    }
  }

  private static String read(Reader script) throws ScriptException {
    try {
      StringWriter text = new StringWriter();
      script.transferTo(text);
      return text.toString();
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name);
    try {
      return engine().invokeFunction(new CurrentScopes(this), name, orNone(arguments));
    } catch (RuntimeException failure) {
      throw failureOfCall(failure);
    }
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object target, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Object subject = required(target, "target");
    Objects.requireNonNull(name);
    try {
      return engine().invokeMethod(new CurrentScopes(this), subject, name, orNone(arguments));
    } catch (InlayException failure) {
      throw failureOfCall(failure);
    }
  }

  /** To JSR 223, a method that cannot take the arguments is no such method. */
  private static ScriptException failureOfCall(RuntimeException failure)
      throws NoSuchMethodException {
    for (Throwable suppressed : failure.getSuppressed()) {
      if (suppressed instanceof NoSuchMethodException misfit) {
        throw misfit;
      }
    }
    return ScriptFailure.of(failure);
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Class<T> type) {
    return implement(null, required(type, "interface"));
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object target, @Nullable Class<T> type) {
    return implement(required(target, "target"), required(type, "interface"));
  }

  private <T> @Nullable T implement(@Nullable Object target, Class<T> type) {
    if (Proxy.isProxyClass(type)) {
      return CompositeInterface.implement(type, part -> implement(target, part));
    } else if (!type.isInterface()) {
      throw new IllegalArgumentException(
          type.getName() + " is not an interface that others may implement");
    } else if (engine == null) {
      return null;
    }
    Scopes scopes = new CurrentScopes(this);
    return (target == null
            ? engine.implement(scopes, type)
            : engine.implement(scopes, target, type))
        .orElse(null);
  }

  private static @Nullable Object[] orNone(@Nullable Object @Nullable [] arguments) {
    return arguments == null ? new Object[0] : arguments;
  }

  /** JSR 223 asks for this exception, not a NullPointerException. */
  private static <T> T required(@Nullable T value, String what) {
    if (value == null) {
      throw new IllegalArgumentException("the " + what + " is null");
    }
    return value;
  }

  @Override
  public void put(String key, @Nullable Object value) {
    getBindings(ScriptContext.ENGINE_SCOPE).put(DefaultContext.checked(key), value);
  }

  @Override
  public @Nullable Object get(String key) {
    return getBindings(ScriptContext.ENGINE_SCOPE).get(DefaultContext.checked(key));
  }

  @Override
  public Bindings getBindings(int scope) {
    return context.getBindings(scope);
  }

  @Override
  public void setBindings(Bindings bindings, int scope) {
    context.setBindings(bindings, scope);
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptContext getContext() {
    return context;
  }

  @Override
  public void setContext(ScriptContext newContext) {
    context = Objects.requireNonNull(newContext);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  /** As {@link Inlay#close}. Hosts such as openHAB look for it with {@code instanceof}. */
  @Override
  public void close() {
    if (engine != null) {
      engine.close();
    }
  }
}
