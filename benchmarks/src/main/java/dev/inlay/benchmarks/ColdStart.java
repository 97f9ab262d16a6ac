package dev.inlay.benchmarks;

import java.util.concurrent.TimeUnit;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The first result in a JVM that has loaded nothing of the engine, though JMH has warmed the JDK.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(5)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
public class ColdStart {
  @Param({"inlay", "jruby", "nashorn", "groovy", "luaj", "mvel", "jexl"})
  public String engine;

  @Benchmark
  public double firstResult() throws ScriptException {
    Engine chosen = Engine.named(engine);
    ScriptEngine scripts = chosen.start(Engine.Aim.QUICK_START);
    Parcel parcel = Parcel.sample(1);
    scripts.put("parcel", parcel);
    return parcel.checkFee(
        Parcel.USUAL_LIMIT, scripts.eval(chosen.language.rule(Parcel.USUAL_LIMIT)));
  }
}
