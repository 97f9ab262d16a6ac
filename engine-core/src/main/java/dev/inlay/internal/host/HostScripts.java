package dev.inlay.internal.host;

import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;

/** Gives one engine the scripts that its host evaluates, without parsing a recent one again. */
public final class HostScripts {
  /**
   * Syntax trees are immutable, so engines share them: some hosts make a new engine for each call.
   */
  private static final RecentSources<Program> PROGRAMS = new RecentSources<>();

  private final Realm realm;
  private final RecentSources<HostScript> scripts = new RecentSources<>();

  public HostScripts(Realm realm) {
    this.realm = realm;
    realm.addCache(scripts);
  }

  /** Throws {@link SyntaxFailure}. */
  public HostScript get(String name, String text) {
    HostScript script = scripts.get(name, text);
    // Each evaluation is a source of its own, so it must not find an earlier one's private names.
    if (script == null || script.hasPrivateNames() || script.isSealedIn(realm)) {
      Program program = PROGRAMS.get(name, text);
      if (program == null) {
        program = Script.parse(new Source(name, text));
        PROGRAMS.put(name, text, program);
      }
      script = new HostScript(realm, Script.forHost(realm, program));
      scripts.put(name, text, script);
    }
    return script;
  }
}
