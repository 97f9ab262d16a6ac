package dev.inlay.benchmarks;

import java.util.concurrent.TimeUnit;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A new engine and one evaluation, in a warm JVM. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class NewEngine extends Job {
  @Param({"inlay", "jruby", "nashorn", "groovy", "luaj", "mvel", "jexl"})
  public String engine;

  private ScriptEngineFactory factory;
  private String rule;
  private int count;

  @Setup
  public void findFactory() {
    Engine chosen = Engine.named(engine);
    factory = chosen.factory(Engine.Aim.QUICK_START);
    rule = chosen.language.rule(Parcel.USUAL_LIMIT);
  }

  @Benchmark
  public double evaluate() throws ScriptException {
    Parcel parcel = Parcel.sample(count++);
    ScriptEngine scripts = factory.getScriptEngine();
    scripts.put("parcel", parcel);
    return parcel.checkFee(Parcel.USUAL_LIMIT, scripts.eval(rule));
  }
}
