package dev.inlay.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Longer Ruby programs, hot. The warm-up is long because JRuby needs it. */
@Warmup(iterations = 6, time = 2)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Programs extends Job {
  @Param({"inlay", "inlay-tree", "jruby"})
  public String engine;

  @Param({
    "arrays",
    "calls",
    "decimals",
    "exceptions",
    "hashes",
    "keywords",
    "nbody",
    "regexes",
    "scanning",
    "structs",
    "trees"
  })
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
