/** The {@code javax.script} engine named {@code inlay}. */
@SuppressWarnings("module") // The digits are the standard's name, not a version.
module dev.inlay.jsr223 {
  requires transitive dev.inlay;
  requires transitive java.scripting;
  requires static org.jspecify;

  exports dev.inlay.jsr223;

  provides javax.script.ScriptEngineFactory with
      dev.inlay.jsr223.InlayScriptEngineFactory;
}
