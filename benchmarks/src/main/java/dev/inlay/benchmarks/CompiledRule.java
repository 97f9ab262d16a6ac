package dev.inlay.benchmarks;

import java.util.concurrent.TimeUnit;
import javax.script.CompiledScript;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A CompiledScript on a bound Java object. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class CompiledRule extends Job {
  @Param({"inlay", "jruby", "nashorn", "groovy", "luaj", "mvel", "jexl"})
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
