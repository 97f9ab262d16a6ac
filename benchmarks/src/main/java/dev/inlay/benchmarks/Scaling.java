package dev.inlay.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Parses and runs a generated Ruby script. Ten times the size should take ten times as long. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Scaling extends Job {
  private static final String STEP =
      """
      def step_NUMBER(total)
        parts = { label: "step #{NUMBER}", amounts: [NUMBER, 1] }
        parts[:label].empty? ? total : total + parts[:amounts].sum { |amount| amount * 2 }
      end
      total = step_NUMBER(total)
      """;

  @Param("inlay")
  public String engine;

  /** The number of methods that the script defines and calls. */
  @Param({"500", "5000"})
  public int size;

  private ScriptEngineFactory factory;
  private String steps;
  private int start;

  @Setup
  public void generate() {
    factory = Engine.named(engine).factory(Engine.Aim.QUICK_START);
    steps =
        IntStream.range(0, size)
            .mapToObj(number -> STEP.replace("NUMBER", Integer.toString(number)))
            .collect(Collectors.joining());
  }

  @Benchmark
  public double parseAndRun() throws ScriptException {
    // Another first line each time keeps the text out of any cache.
    start++;
    Object total = factory.getScriptEngine().eval("total = " + start + "\n" + steps + "total");
    return Answers.check(start + size * (size + 1.0), total);
  }
}
