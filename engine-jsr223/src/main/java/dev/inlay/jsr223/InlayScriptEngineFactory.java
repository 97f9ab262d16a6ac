package dev.inlay.jsr223;

import dev.inlay.Inlay;
import dev.inlay.error.InlayException;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes Inlay's JSR 223 engines. Each reads the {@code inlay.*} system properties when it is made.
 *
 * <pre>{@code
 * ScriptEngine engine = new ScriptEngineManager().getEngineByName("inlay");
 * }</pre>
 */
public final class InlayScriptEngineFactory implements ScriptEngineFactory {
  /** For {@code ServiceLoader}. */
  public InlayScriptEngineFactory() {}

  @Override
  public ScriptEngine getScriptEngine() {
    try {
      return getScriptEngine(Inlay.builder().properties(System.getProperties()).build());
    } catch (IllegalArgumentException | InlayException badSetting) {
      // ScriptEngineManager would swallow it, so the engine reports it on first use.
      return new InlayScriptEngine(this, null, badSetting);
    }
  }

  /** A JSR 223 engine over one that the host has configured itself. Closing it closes that one. */
  public ScriptEngine getScriptEngine(Inlay engine) {
    return new InlayScriptEngine(this, Objects.requireNonNull(engine), null);
  }

  @Override
  public String getEngineName() {
    return "Inlay";
  }

  @Override
  public String getEngineVersion() {
    return Objects.requireNonNullElse(
        InlayScriptEngineFactory.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  @Override
  public List<String> getNames() {
    return List.of("inlay", "Inlay");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("rb");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("application/x-ruby", "text/x-ruby");
  }

  @Override
  public String getLanguageName() {
    return "ruby";
  }

  @Override
  public String getLanguageVersion() {
    return "3.4";
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return Snippets.call(object, method, arguments);
  }

  @Override
  public String getOutputStatement(String text) {
    return Snippets.output(text);
  }

  @Override
  public String getProgram(String... statements) {
    return Snippets.program(statements);
  }
}
