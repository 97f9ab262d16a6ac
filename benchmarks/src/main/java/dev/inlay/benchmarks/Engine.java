package dev.inlay.benchmarks;

import dev.inlay.jsr223.InlayScriptEngineFactory;
import java.util.Locale;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.apache.commons.jexl3.introspection.JexlPermissions;
import org.apache.commons.jexl3.scripting.JexlScriptEngineFactory;
import org.codehaus.groovy.jsr223.GroovyScriptEngineFactory;
import org.jruby.embed.jsr223.JRubyEngineFactory;
import org.luaj.vm2.script.LuaScriptEngineFactory;
import org.mvel2.jsr223.MvelScriptEngineFactory;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** The engines that are compared. Each benchmark's {@code engine} parameter names one. */
enum Engine {
  INLAY(Language.RUBY),
  /** Inlay without its bytecode tier. */
  INLAY_TREE(Language.RUBY),
  JRUBY(Language.RUBY),
  NASHORN(Language.JAVASCRIPT),
  GROOVY(Language.GROOVY),
  LUAJ(Language.LUA),
  MVEL(Language.EXPRESSION),
  JEXL(Language.EXPRESSION);

  /** What a job asks of an engine. JRuby and Nashorn have a best mode for each. */
  enum Aim {
    QUICK_START,
    PEAK_SPEED
  }

  private static final String JRUBY_BINDINGS = "org.jruby.embed.localvariable.behavior";

  final Language language;

  Engine(Language language) {
    this.language = language;
  }

  static Engine named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /**
   * Configures this JVM, a fork that runs one engine, and makes the factory. A ScriptEngineManager
   * would load every other engine too.
   */
  ScriptEngineFactory factory(Aim aim) {
    boolean peak = aim == Aim.PEAK_SPEED;
    return switch (this) {
      case INLAY -> new InlayScriptEngineFactory();
      case INLAY_TREE -> {
        System.setProperty("inlay.jit", "off");
        yield new InlayScriptEngineFactory();
      }
      case JRUBY -> {
        System.setProperty("jruby.compile.invokedynamic", String.valueOf(peak));
        System.setProperty("org.jruby.embed.localcontext.scope", "singlethread");
        System.getProperties().putIfAbsent(JRUBY_BINDINGS, "transient");
        yield new JRubyEngineFactory();
      }
      case NASHORN -> {
        System.setProperty("nashorn.args", "--optimistic-types=" + peak);
        yield new NashornScriptEngineFactory();
      }
      case GROOVY -> new GroovyScriptEngineFactory();
      case LUAJ -> new LuaScriptEngineFactory();
      case MVEL -> new MvelScriptEngineFactory();
      case JEXL -> {
        JexlScriptEngineFactory.setDefaultPermissions(JexlPermissions.UNRESTRICTED);
        yield new JexlScriptEngineFactory();
      }
    };
  }

  ScriptEngine start(Aim aim) {
    return factory(aim).getScriptEngine();
  }

  /** Compiles the shipping rule in a new engine. */
  CompiledScript compileRule() throws ScriptException {
    String rule = language.rule(Parcel.USUAL_LIMIT);
    if (this == JRUBY) {
      // Its compiled scripts see bindings only as globals, and run better without invokedynamic.
      System.setProperty(JRUBY_BINDINGS, "global");
      return ((Compilable) start(Aim.QUICK_START)).compile(rule.replace("parcel", "$parcel"));
    }
    return ((Compilable) start(Aim.PEAK_SPEED)).compile(rule);
  }
}
