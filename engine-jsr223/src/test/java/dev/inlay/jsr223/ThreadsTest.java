package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One engine on many threads, and entered again from its own callbacks. */
@Timeout(120)
class ThreadsTest {
  private static final int ROUNDS = 500;

  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("inlay");

  private static Bindings bindings(Map<String, Object> values) {
    return new SimpleBindings(new HashMap<>(values));
  }

  @Test
  void allThreadsAreInsideOneScriptAtOnceEachWithItsOwnContext() throws Exception {
    CyclicBarrier everyone = new CyclicBarrier(Workers.COUNT);
    Meeting meeting = new Meeting(everyone);
    CompiledScript script =
        ((Compilable) engine)
            .compile(
                "mine = name; name =~ /\\d/; $name += '!'; meeting.attend; print mine, $~[0], $name");
    Workers.run(
        worker -> {
          ScriptContext context = new SimpleScriptContext();
          context.setBindings(
              bindings(Map.of("name", "w" + worker, "meeting", meeting)),
              ScriptContext.ENGINE_SCOPE);
          context.setWriter(new StringWriter());
          script.eval(context);
          assertThat(context.getWriter()).hasToString("w" + worker + worker + "w" + worker + "!");
          assertThat(context.getAttribute("mine")).isEqualTo("w" + worker);
        });
  }

  public record Meeting(CyclicBarrier everyone) {
    public void attend() throws Exception {
      everyone.await();
    }
  }

  @Test
  void aCompiledScriptKeepsItsAnswersWhileOtherThreadsDefineThings() throws Exception {
    engine.eval(
        "class Price; def initialize(n) = @n = n; def net = @n * RATE; RATE = 2; end; def net(n) = Price.new(n).net");
    CompiledScript script = ((Compilable) engine).compile("(1..3).sum { net(n) }");
    Workers.run(
        worker -> {
          for (int round = 0; round < ROUNDS; round++) {
            if (worker % 2 == 0) {
              assertThat(script.eval(bindings(Map.of("n", round)))).isEqualTo(6L * round);
            } else {
              String definitions =
                  """
              module ExtraID; def extra_ID = @extra_ID = net; end
              class Price; include ExtraID; def net = RATE * @n; LIMIT_ID ||= 1; end
              def helper_ID = Price.new(Price::LIMIT_ID).extra_ID
              helper_ID
              """
                      .replace("ID", worker + "_" + round % 40);
              assertThat(engine.eval(definitions, bindings(Map.of()))).isEqualTo(2L);
            }
          }
        });
    assertThat(engine.eval("Price.instance_methods.grep(/extra_/).size"))
        .isEqualTo(40L * Workers.COUNT / 2);
  }

  @Test
  void threadsThatDefineOrRequireTheSameThingShareOne() throws Exception {
    for (int round = 0; round < 30; round++) {
      ScriptEngine fresh = engine.getFactory().getScriptEngine();
      Workers.run(
          worker ->
              assertThat(
                      fresh.eval(
                          "require 'ostruct'; class Shared; def m"
                              + worker
                              + " = 1; end; OpenStruct.new(a: 1).a",
                          bindings(Map.of())))
                  .isEqualTo(1L));
      assertThat(fresh.eval("Shared.instance_methods(false).size")).isEqualTo((long) Workers.COUNT);
    }
  }

  @Test
  void functionsAndInterfacesServeManyThreads() throws Exception {
    engine.eval("def apply(n) = Array.new(n) { it.to_s }.size");
    IntFunction<?> function = ((Invocable) engine).getInterface(IntFunction.class);
    Workers.run(
        worker -> {
          for (int round = 0; round < ROUNDS; round++) {
            assertThat(function.apply(worker)).isEqualTo((long) worker);
            assertThat(((Invocable) engine).invokeFunction("apply", worker))
                .isEqualTo((long) worker);
          }
        });
  }

  /** A host's callback that uses the engine that called it. */
  public record Host(CompiledScript script) {
    public Object again(int n) throws ScriptException {
      return script.eval(bindings(Map.of("n", n, "host", this)));
    }

    public Object evaluate(String source) throws ScriptException {
      return script.getEngine().eval(source, new SimpleBindings());
    }

    public Object evaluateElsewhere(String source) throws Exception {
      FutureTask<Object> task = new FutureTask<>(() -> evaluate(source));
      new Thread(task).start();
      return task.get();
    }
  }

  @Test
  void aCallbackCanRunTheVeryScriptThatCalledIt() throws ScriptException {
    Host host =
        new Host(
            ((Compilable) engine)
                .compile("mine = n; n <= 1 ? 1 : host.again(n - 1) * mine * $n / n"));
    assertThat(host.again(10)).isEqualTo(3_628_800L);
  }

  @Test
  void aCallbackCanDefineThingsFromAnyThreadAndFailWithoutHarm() throws ScriptException {
    engine.put("host", new Host(((Compilable) engine).compile("nil")));
    assertThat(
            engine.eval(
                """
        class Outer
          $host.evaluate('def one = 1')
          $host.evaluate_elsewhere('class Outer; def two = 2; end')
        end
        problem = ($host.evaluate('raise "inner"') rescue $!.message)
        [one, Outer.new.two, problem]
        """))
        .isEqualTo(List.of(1L, 2L, "<script>:1:1: inner (RuntimeError)"));
  }
}
