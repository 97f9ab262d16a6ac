package dev.inlay.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Those of the {@link Programs} that have a twin in JavaScript. */
@Warmup(iterations = 6, time = 2)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Twins extends Job {
  @Param("nashorn")
  public String engine;

  @Param({"arrays", "calls", "nbody", "trees"})
  public String program;

  private Program loaded;

  @Setup
  public void load() throws IOException, ScriptException {
    loaded = new Program(Engine.named(engine), program);
  }

  @Benchmark
  public double run() throws ScriptException, NoSuchMethodException {
    return loaded.run();
  }
}
