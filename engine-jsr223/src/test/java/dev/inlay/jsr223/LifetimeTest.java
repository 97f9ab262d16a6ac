package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.inlay.Inlay;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

/** What a host lets go of is collected. */
class LifetimeTest {
  /** Goes through much of the engine, and leaves the host's object wherever a script can. */
  private static final String BUSY_SCRIPT =
      """
      require 'json'
      require 'ostruct'
      KEPT = $kept = @kept = basket
      class Holder; @@kept = [KEPT]; def self.total = KEPT.total { it - 1 }; end
      refusal = (basket.pay rescue $!.class.name)
      $steps = Enumerator.new { |out| loop { out << KEPT } }
      $steps.next
      texts = [format('%.2f', 1.5), 'a-b'.sub(/-(b)/, '\\1'), basket.prices.to_json, Time.at(0).utc.iso8601, OpenStruct.new(a: 1).inspect]
      500.times.sum { Holder.total } / 500
      """;

  private static final String SCRIPT_CLASSES =
      """
      java_import 'dev.inlay.jsr223.Basket'
      class Flat; include Basket::Discount; def on(_) = 1; end
      class Hamper < Basket; def prices = [5, 6]; end
      ($hamper = Hamper.new).total(Flat.new)
      """;

  private static void use(ScriptEngine engine, Object basket) throws ScriptException {
    engine.put("basket", basket);
    assertThat(((Compilable) engine).compile(BUSY_SCRIPT).eval()).isEqualTo(28L);
    assertThatThrownBy(() -> engine.eval("basket.totl")).isInstanceOf(ScriptException.class);
  }

  private static URL locationOf(String className) throws ClassNotFoundException {
    return Class.forName(className).getProtectionDomain().getCodeSource().getLocation();
  }

  /** A generator's thread needs a moment to notice that its engine is gone. */
  private static void assertCollected(Reference<?> reference) throws InterruptedException {
    for (int attempt = 0; attempt < 200 && !reference.refersTo(null); attempt++) {
      System.gc();
      Thread.sleep(attempt);
    }
    assertThat(reference.get()).isNull();
  }

  @Test
  void aDroppedEngineIsCollectedWithTheHostsObjects() throws Exception {
    ScriptEngineManager manager = new ScriptEngineManager();
    for (Reference<?> dropped : useAndDrop(manager)) {
      assertCollected(dropped);
    }
    assertThat(manager.getEngineByName("inlay").eval("defined?(KEPT)")).isNull();
  }

  private static List<Reference<?>> useAndDrop(ScriptEngineManager manager) throws ScriptException {
    ScriptEngine engine = manager.getEngineByName("inlay");
    Basket basket = new Basket();
    use(engine, basket);
    return List.of(new WeakReference<>(engine), new WeakReference<>(basket));
  }

  @Test
  void aLivingEngineAndScriptKeepNothingOfAFinishedEvaluation() throws Exception {
    CompiledScript script =
        ((Compilable) new ScriptEngineManager().getEngineByName("inlay"))
            .compile(
                "def cheaper(basket) = basket.total { it - 1 }; same = basket; ($basket.pay rescue nil); cheaper(same)");
    assertCollected(runOnce(script));
    assertThat(script.getEngine().eval("defined?(cheaper)")).isEqualTo("method");
  }

  private static Reference<?> runOnce(CompiledScript script) throws ScriptException {
    Bindings bindings = new SimpleBindings();
    bindings.put("basket", new Basket());
    assertThat(script.eval(bindings)).isEqualTo(28L);
    return new WeakReference<>(bindings.get("basket"));
  }

  @Test
  void aHostsClassLoaderIsCollectedAfterScriptsUsedItsClasses() throws Exception {
    assertCollected(useAHostsLoader());
  }

  private static Reference<?> useAHostsLoader() throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {locationOf(Basket.class.getName())}, ClassLoader.getPlatformClassLoader())) {
      Inlay inlay =
          Inlay.builder().classLoader(loader).extendableClasses(Basket.class.getName()).build();
      ScriptEngine engine = new InlayScriptEngineFactory().getScriptEngine(inlay);
      Object basket = engine.eval("Java::DevInlayJsr223::Basket.new");
      assertThat(basket.getClass().getClassLoader()).isSameAs(loader);
      use(engine, basket);
      assertThat(engine.eval(SCRIPT_CLASSES)).isEqualTo(2L);
      return new WeakReference<>(loader);
    }
  }

  @Test
  void inlayWorksInAChildLoaderWhichIsThenCollected() throws Exception {
    assertCollected(useInlayInAChildLoader());
  }

  private static Reference<?> useInlayInAChildLoader() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      ScriptEngine engine = new ScriptEngineManager(loader).getEngineByName("inlay");
      assertThat(engine.getClass().getClassLoader()).isSameAs(loader);
      // These classes outlive the loader: one is a stranger to it, and one is its parent's lambda.
      use(engine, new Basket());
      engine.put("same", Function.identity());
      assertThat(engine.eval("same.apply(1)")).isEqualTo(1L);
      engine.put("Discount", Basket.Discount.class);
      engine.put("Runnable", Runnable.class);
      assertThat(
              engine.eval(
                  "class Flat; include Discount, Runnable; def on(_) = 1; end; basket.total(Flat.new)"))
          .isEqualTo(2L);
      return new WeakReference<>(loader);
    }
  }

  @Test
  void manyDifferentScriptsLeaveNothingInTheirEngine() throws Exception {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("inlay");
    int count = 24_000;
    runDifferentScripts(engine, 0, count / 4);
    long before = heapInUse(engine);
    runDifferentScripts(engine, count / 4, count);
    // Anything kept for each script would take more than this: an object and an entry in a table.
    assertThat(heapInUse(engine) - before).isLessThan(32L * count);
    assertThat(engine.eval("defined?(rule)")).isEqualTo("method");
  }

  private static void runDifferentScripts(ScriptEngine engine, int first, int count)
      throws ScriptException {
    String template =
        "def rule(x) = x + ID; local_ID = {key_ID: 'text ID'}; $unset_ID; respond_to?(:method_ID); defined?(Const_ID); basket.respond_to?(:java_ID); Class.new { attr_accessor :field_ID }.new.field_ID = 1; local_ID[:key_ID].match?(/ID/) && rule(basket.prices.size)";
    for (int number = first; number < first + count; number++) {
      Bindings bindings = new SimpleBindings();
      bindings.put("basket", new Basket());
      assertThat(engine.eval(template.replace("ID", String.valueOf(number)), bindings))
          .isEqualTo(number + 2L);
      if (number % 2_000 == 0) {
        // Or the weak table of symbols would grow as large as the collector is lazy.
        System.gc();
      }
    }
  }

  /** Weak tables drop their dead entries when they are next added to. */
  private static long heapInUse(ScriptEngine engine) throws ScriptException, InterruptedException {
    for (int pass = 0; pass < 3; pass++) {
      System.gc();
      Thread.sleep(50);
      runDifferentScripts(engine, 1_000_001 + pass, 1);
    }
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
