package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeast;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import dev.inlay.Inlay;
import dev.inlay.error.StoppedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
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
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which particular hosts drive an engine, played without the hosts themselves. */
class HostHabitsTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("inlay");

  private CompiledScript compile(String source) throws ScriptException {
    return ((Compilable) engine).compile(source);
  }

  private static Bindings observed(Map<String, Object> values) {
    return mock(Bindings.class, delegatesTo(new SimpleBindings(new HashMap<>(values))));
  }

  /** Fails on any call but a look-up by name, or one that is already verified. */
  private static void verifyOtherwiseOnlyAskedByName(Bindings bindings) {
    verify(bindings, atLeast(0)).get(any());
    verify(bindings, atLeast(0)).containsKey(any());
    verifyNoMoreInteractions(bindings);
  }

  @Test
  void flowableWouldStoreEveryPutSoOnlyAssignedLocalsArePut() throws ScriptException {
    Bindings variables = observed(Map.of("prices", List.of(1, 2), "rate", 2));
    engine.eval(
        "def double(n) = n * 2; LIMIT = 9; $seen = @seen = true; total = prices.sum { |price| part = double(price); part * rate }; unreached = 1 if total > 99",
        variables);
    verify(variables).put("total", 12L);
    verifyOtherwiseOnlyAskedByName(variables);
  }

  @Test
  void flowableCachesTheEngineSoOneProcessMustNotSeeAnothersVariables() throws ScriptException {
    assertThat(engine.getFactory().getParameter("THREADING")).isEqualTo("MULTITHREADED");
    engine.eval("secret = $amount; $amount = 0", observed(Map.of("amount", 5)));
    assertThat(engine.eval("[defined?(secret), defined?(amount), $amount]", observed(Map.of())))
        .isEqualTo(Arrays.asList(null, null, null));
  }

  @Test
  void camundaLoadsEveryBeanWhenListedSoEvenASuggestionDoesNotList() {
    Bindings variables = observed(Map.of("amount", 5));
    assertThatThrownBy(
            () ->
                compile("local_variables; global_variables; Object.constants; amont")
                    .eval(variables))
        .hasMessageContaining("'amont'");
    verifyOtherwiseOnlyAskedByName(variables);
  }

  @Test
  void camundaRunsAPreludeAndThenTheScriptOnTheSameBindings() throws ScriptException {
    Bindings variables = observed(Map.of("amount", 5));
    compile("def taxed = $amount * 2; fee = 1").eval(variables);
    assertThat(compile("taxed + fee").eval(variables)).isEqualTo(11L);
  }

  @Test
  void antAndCamundaFindTheirOwnExceptionAsTheDirectCause() {
    RuntimeException own = new IllegalStateException("sold out");
    Supplier<String> bean =
        () -> {
          throw own;
        };
    engine.put("bean", bean);
    engine.put("own", own);
    for (String source :
        List.of(
            "bean.get",
            "[1].each { bean.get }",
            "begin; bean.get; rescue; raise; end",
            "raise own")) {
      assertThatThrownBy(() -> engine.eval(source))
          .isInstanceOf(ScriptException.class)
          .cause()
          .isSameAs(own);
    }
  }

  @Test
  void antSwapsTheContextClassLoaderAroundEachScript() throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      assertThat(
              new InlayScriptEngineFactory()
                  .getScriptEngine()
                  .eval("require 'ostruct'; OpenStruct.new(size: 2).size"))
          .isEqualTo(2L);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @Test
  void log4jBindsNullsAndNamesThatAreNoIdentifiers() throws ScriptException {
    CompiledScript filter = compile("marker.nil? && $marker.nil? && level == 'WARN'");
    Bindings event = new SimpleBindings();
    event.put("marker", null);
    event.put("log4j.dir", "logs");
    event.put("3 little-words", 3);
    event.put("level", "WARN");
    assertThat(filter.eval(event)).isEqualTo(true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit",
        "abort",
        "raise Exception",
        "throw :lost",
        "def deep = deep; deep",
        "proc { break }.call",
        "require 'absent'",
        "eval 'def'",
        "'x' * 2**40",
        "Class.new(StandardError) { def message = raise }.then { raise it }"
      })
  void log4jCatchesOnlyScriptException(String source) {
    assertThatThrownBy(() -> compile(source).eval(new SimpleBindings()))
        .isInstanceOf(ScriptException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"amount", "inlay.self", ScriptEngine.FILENAME})
  void bindingsThatThrowAreAScriptExceptionToo(String name) {
    RuntimeException failure = new IllegalStateException("the database is gone");
    Bindings bindings = mock(Bindings.class);
    when(bindings.get(name)).thenThrow(failure);
    assertThatThrownBy(() -> engine.eval("amount", bindings))
        .isInstanceOf(ScriptException.class)
        .cause()
        .isSameAs(failure);
  }

  @Test
  void camelGivesACompiledScriptAnotherEnginesContextAndAsksThatEngineForTheResult()
      throws ScriptException {
    CompiledScript script = compile("result = body.upcase; puts result");
    ScriptEngine other = manager.getEngineByName("inlay");
    other.put("body", "parcel");
    other.getContext().setWriter(new StringWriter());
    assertThat(script.eval(other.getContext())).isNull();
    assertThat(other.get("result")).isEqualTo("PARCEL");
    assertThat(other.getContext().getWriter()).hasToString("PARCEL\n");
    assertThat(engine.get("result")).isNull();
  }

  @Test
  void jmeterRunsACachedScriptWithOtherEnginesBindingsOnOtherThreads() throws Exception {
    CompiledScript sampler = compile("def label = Label; \"#{label} #{args.last} #{args.size}\"");
    Workers.run(
        worker -> {
          for (int sample = 0; sample < 50; sample++) {
            Bindings bindings = manager.getEngineByName("inlay").createBindings();
            bindings.put("Label", "user" + worker);
            bindings.put("args", new String[] {"a", "b" + sample});
            assertThat(sampler.eval(bindings)).isEqualTo("user" + worker + " b" + sample + " 2");
          }
        });
  }

  @Test
  void jmetersOutIsAStreamWhichTheHostMustName() throws ScriptException {
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    Bindings bindings = new SimpleBindings();
    bindings.put("OUT", new PrintStream(console, true, StandardCharsets.UTF_8));
    assertThatThrownBy(() -> engine.eval("OUT.println('sampled')", bindings))
        .hasMessageContaining(
            "java.io.PrintStream is opaque to scripts unless inlay.host.classes names it");
    new InlayScriptEngineFactory()
        .getScriptEngine(Inlay.builder().hostClasses("java.io.PrintStream").build())
        .eval("OUT.println('sampled')", bindings);
    assertThat(console.toString(StandardCharsets.UTF_8)).isEqualToIgnoringNewLines("sampled");
  }

  @Test
  void openhabFindsTheEngineByFileTypeAndProbesForHooks() throws Exception {
    assertThat(manager.getEngineByMimeType("application/x-ruby").getFactory())
        .isInstanceOf(InlayScriptEngineFactory.class);
    ScriptEngine found = manager.getEngineByExtension("rb");
    found.eval("def scriptLoaded(name) = name.size");
    assertThat(((Invocable) found).invokeFunction("scriptLoaded", "lights.rb")).isEqualTo(9L);
    assertThatThrownBy(() -> ((Invocable) found).invokeFunction("scriptUnloaded"))
        .isInstanceOf(NoSuchMethodException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"loop {}", "sleep", "begin; loop {}; rescue Exception; retry; end"})
  void openhabClosesARunningEngineFromAnotherThreadTwice(String endless) throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    Runnable signal = started::countDown;
    engine.put("signal", signal);
    FutureTask<Object> rule = new FutureTask<>(() -> engine.eval("signal.run; " + endless));
    new Thread(rule).start();
    started.await();
    ((AutoCloseable) engine).close();
    ((AutoCloseable) engine).close();
    assertThatThrownBy(rule::get)
        .cause()
        .isInstanceOf(ScriptException.class)
        .hasMessageContaining("the engine is closed");
  }

  @Test
  void aClosedEngineSaysSoAndOthersGoOn() throws Exception {
    CompiledScript script = compile("def run = 1");
    script.eval();
    Runnable timer = ((Invocable) engine).getInterface(Runnable.class);
    ((AutoCloseable) engine).close();
    List<ThrowingCallable> uses =
        List.of(
            () -> engine.eval("1"), script::eval, () -> ((Invocable) engine).invokeFunction("run"));
    for (ThrowingCallable use : uses) {
      assertThatThrownBy(use)
          .isInstanceOf(ScriptException.class)
          .hasMessage("the engine is closed");
    }
    assertThatThrownBy(timer::run)
        .isInstanceOf(StoppedException.class)
        .hasMessage("the engine is closed");
    assertThat(manager.getEngineByName("inlay").eval("1")).isEqualTo(1L);
  }

  @Test
  void openhabPutsKeysThatBeginWithADollar() throws ScriptException {
    engine.put("$things", List.of("lamp"));
    assertThat(engine.eval("def first_thing = $things.first; first_thing")).isEqualTo("lamp");
  }

  @Test
  void jrunscriptSetsTheFileNameBackToNull() {
    engine.put(ScriptEngine.FILENAME, "first.rb");
    assertThatThrownBy(() -> engine.eval("raise")).hasMessageStartingWith("first.rb:1:1: ");
    engine.put(ScriptEngine.FILENAME, null);
    assertThatThrownBy(() -> engine.eval("raise")).hasMessageStartingWith("<script>:1:1: ");
  }

  @Test
  void aFreshContextHasNoGlobalScope() throws ScriptException {
    ScriptContext context = new SimpleScriptContext();
    assertThat(context.getBindings(ScriptContext.GLOBAL_SCOPE)).isNull();
    assertThat(engine.eval("[defined?(absent), $absent, defined?(Absent)]", context))
        .isEqualTo(Arrays.asList(null, null, null));
  }

  @Test
  void springAsksForSeveralInterfacesWithAProxyClass() throws Exception {
    Class<?> both =
        Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Callable.class, Runnable.class},
                (proxy, method, arguments) -> null)
            .getClass();
    IOException failure = new IOException("full");
    engine.put("failure", failure);
    engine.eval("def call = raise($failure)");
    assertThat(((Invocable) engine).getInterface(both)).isNull();
    List<String> runs = new ArrayList<>();
    engine.put("runs", runs);
    engine.eval("def run = $runs << 'once'");
    Object bean = ((Invocable) engine).getInterface(both);
    ((Runnable) bean).run();
    assertThat(runs).containsExactly("once");
    assertThatThrownBy(((Callable<?>) bean)::call).isSameAs(failure);
    assertThat(new HashSet<>(List.of(bean, bean, ((Invocable) engine).getInterface(both))))
        .hasSize(2);
  }
}
