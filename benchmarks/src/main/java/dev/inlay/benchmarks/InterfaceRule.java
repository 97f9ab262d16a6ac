package dev.inlay.benchmarks;

import java.util.concurrent.TimeUnit;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The rule as a script function behind a Java interface. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class InterfaceRule extends Job {
  /** What the script implements. */
  public interface Tariff {
    double fee(Parcel parcel);
  }

  @Param({"inlay", "jruby", "nashorn", "groovy"})
  public String engine;

  private Tariff tariff;
  private int count;

  @Setup
  public void implement() throws ScriptException {
    Engine chosen = Engine.named(engine);
    ScriptEngine scripts = chosen.start(Engine.Aim.PEAK_SPEED);
    scripts.eval(chosen.language.function());
    tariff = ((Invocable) scripts).getInterface(Tariff.class);
  }

  @Benchmark
  public double call() {
    Parcel parcel = Parcel.sample(count++);
    return parcel.checkFee(Parcel.USUAL_LIMIT, tariff.fee(parcel));
  }
}
