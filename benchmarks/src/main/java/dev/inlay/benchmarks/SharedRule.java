package dev.inlay.benchmarks;

import java.util.concurrent.TimeUnit;
import javax.script.CompiledScript;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;

/**
 * Two threads on one CompiledScript. Perfect scaling gives each call the time of {@link
 * CompiledRule}. JRuby and LuaJ are absent because they pass bindings through the engine's globals.
 */
@Threads(2)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class SharedRule extends Job {
  @Param({"inlay", "nashorn", "groovy", "mvel", "jexl"})
  public String engine;

  private CompiledScript rule;

  @Setup
  public void compile() throws ScriptException {
    rule = Engine.named(engine).compileRule();
  }

  @Benchmark
  public double evaluate(Caller caller) throws ScriptException {
    return caller.evaluate(rule);
  }
}
