package dev.inlay.benchmarks;

import java.util.concurrent.TimeUnit;
import javax.script.Bindings;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Text that the engine has never seen: the rule has another limit each time. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class NewText extends Job {
  @Param({"inlay", "jruby", "nashorn", "groovy", "luaj", "mvel", "jexl"})
  public String engine;

  private Language language;
  private ScriptEngine scripts;
  private Bindings bindings;
  private int limit;

  @Setup
  public void start() {
    Engine chosen = Engine.named(engine);
    language = chosen.language;
    scripts = chosen.start(Engine.Aim.QUICK_START);
    bindings = scripts.createBindings();
  }

  @Benchmark
  public double evaluate() throws ScriptException {
    limit++;
    Parcel parcel = Parcel.sample(limit);
    bindings.put("parcel", parcel);
    return parcel.checkFee(limit, scripts.eval(language.rule(limit), bindings));
  }
}
