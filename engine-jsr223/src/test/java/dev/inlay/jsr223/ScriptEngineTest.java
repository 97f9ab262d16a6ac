package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.inlay.Inlay;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.Mockito;

/** The engine as a host finds and drives it through {@code javax.script}. */
class ScriptEngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("inlay");

  public interface Pricing {
    double netPrice(int quantity);

    default String currency() {
      return "EUR";
    }
  }

  static final class Order {
    @SuppressWarnings("unused") // A script calls it.
    private int margin() {
      return 12;
    }
  }

  @Test
  void isFoundByNameExtensionAndMimeType() throws ScriptException {
    assertThat(engine.eval("6 * 7")).isEqualTo(42L);
    assertThat(manager.getEngineByExtension("rb").getFactory().getEngineName()).isEqualTo("Inlay");
    assertThat(manager.getEngineByMimeType("application/x-ruby").eval(new StringReader("nil")))
        .isNull();
  }

  @Test
  void theFactorysSnippetsRun() throws ScriptException {
    ScriptEngineFactory factory = engine.getFactory();
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    assertThat(
            engine.eval(
                factory.getProgram(
                    factory.getOutputStatement("it's #{1} \\"),
                    factory.getMethodCallSyntax("5", "clamp", "1", "3"))))
        .isEqualTo(3L);
    assertThat(output).hasToString("it's #{1} \\\n");
  }

  @Test
  void theEngineScopeHidesTheGlobalOneAndTakesAssignments() throws ScriptException {
    manager.put("shared", 1);
    manager.put("hidden", 1);
    engine.put("hidden", null);
    assertThat(engine.eval("shared += 1; hidden")).isNull();
    assertThat(List.of(engine.get("shared"), manager.get("shared"))).containsExactly(2L, 1);
  }

  @Test
  void aContextBringsItsOwnBindingsAndWriters() throws ScriptException {
    ScriptContext context = new SimpleScriptContext();
    context.setWriter(new StringWriter());
    context.setErrorWriter(new StringWriter());
    context.setAttribute("name", "Ada", ScriptContext.ENGINE_SCOPE);
    engine.eval("puts name; warn 'careful'; done = true", context);
    assertThat(context.getWriter()).hasToString("Ada\n");
    assertThat(context.getErrorWriter()).hasToString("careful\n");
    assertThat(engine.get("done")).isNull();
  }

  @Test
  void bindingsAreAskedByNameAndNeverListed() throws ScriptException {
    Bindings bindings = Mockito.mock(Bindings.class);
    Mockito.when(bindings.get("rate")).thenReturn(2);
    assertThat(engine.eval("twice = rate * 2", bindings)).isEqualTo(4L);
    Mockito.verify(bindings).put("twice", 4L);
    assertThat(Mockito.mockingDetails(bindings).getInvocations())
        .allMatch(call -> Set.of("get", "containsKey", "put").contains(call.getMethod().getName()));
  }

  @Test
  void inlaySelfIsTheReceiverAndPlainSelfIsAnOrdinaryBinding() throws ScriptException {
    engine.put("self", "task");
    engine.put("inlay.self", new Order());
    assertThat(engine.eval("[margin, $self]")).isEqualTo(List.of(12L, "task"));
  }

  @Test
  void aScriptCompilesBeforeItsBindingsExist() throws ScriptException {
    CompiledScript script = ((Compilable) engine).compile("total * 2");
    assertThat(script.eval(new SimpleBindings(new HashMap<>(Map.of("total", 2))))).isEqualTo(4L);
    engine.put("total", 3.5);
    assertThat(script.eval()).isEqualTo(7.0);
  }

  @Test
  void aFailureCarriesItsPlaceAndIsWrappedOnce() {
    engine.put(ScriptEngine.FILENAME, "rule.rb");
    engine.put("items", List.of());
    ScriptException failure =
        catchThrowableOfType(ScriptException.class, () -> engine.eval("\n  items.add(1)"));
    assertThat(List.of(failure.getFileName(), failure.getLineNumber(), failure.getColumnNumber()))
        .containsExactly("rule.rb", 2, 9);
    assertThat(failure).hasCauseExactlyInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> ((Compilable) engine).compile("def"))
        .isInstanceOf(ScriptException.class)
        .hasMessageStartingWith("rule.rb:1:4: ")
        .hasCauseInstanceOf(SyntaxException.class);
  }

  @Test
  void functionsAndMethodsCanBeInvoked() throws Exception {
    Object cart =
        engine.eval(
            "def add(a, b) = a + b; def broken = missing; class Cart; def size = 2; def to_s = 'a cart'; end; Cart.new");
    Invocable invocable = (Invocable) engine;
    assertThat(invocable.invokeFunction("add", 1, 2)).isEqualTo(3L);
    assertThat(invocable.invokeMethod(cart, "size")).isEqualTo(2L);
    assertThat(cart).hasToString("a cart");
    assertThatThrownBy(() -> invocable.invokeFunction("absent"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable.invokeFunction("broken"))
        .isInstanceOf(ScriptException.class);
    assertThatThrownBy(() -> invocable.invokeMethod(null, "size"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anInterfaceIsImplementedByFunctionsOrByAnObject() throws ScriptException {
    Invocable invocable = (Invocable) engine;
    assertThat(invocable.getInterface(Pricing.class)).isNull();
    Object symbol = engine.eval("def net_price(quantity) = quantity * $rate");
    assertThat(invocable.getInterface(symbol, Pricing.class)).isNull();
    Pricing functions = invocable.getInterface(Pricing.class);
    engine.put("rate", 3);
    assertThat(List.of(functions.netPrice(2), functions.currency())).containsExactly(6.0, "EUR");
    Pricing object =
        invocable.getInterface(
            engine.eval("Class.new { def netPrice(_) = 1.5; def currency = :CHF }.new"),
            Pricing.class);
    assertThat(List.of(object.netPrice(0), object.currency())).containsExactly(1.5, "CHF");
  }

  @Test
  void aBadSettingIsReportedOnFirstUse() {
    System.setProperty("inlay.limits.time", "soon");
    try {
      ScriptEngine broken = manager.getEngineByName("inlay");
      assertThatThrownBy(() -> broken.eval("1"))
          .isInstanceOf(ScriptException.class)
          .hasMessageContaining("inlay.limits.time is \"soon\"");
    } finally {
      System.clearProperty("inlay.limits.time");
    }
  }

  @Test
  void aMisspeltSystemPropertyIsReportedOnFirstUse() {
    System.getProperties().put("inlay.limits.step", 5);
    try {
      ScriptEngine broken = manager.getEngineByName("inlay");
      assertThatThrownBy(() -> broken.eval("1"))
          .isInstanceOf(ScriptException.class)
          .hasMessageContaining("did you mean inlay.limits.steps?");
      assertThatThrownBy(() -> ((Invocable) broken).getInterface(String.class))
          .isInstanceOf(IllegalArgumentException.class);
    } finally {
      System.getProperties().remove("inlay.limits.step");
    }
  }

  @Test
  void aPreludeSealsTheEngineOrIsReportedOnFirstUse(@TempDir Path folder)
      throws IOException, ScriptException {
    Path prelude = folder.resolve("prelude.rb");
    System.setProperty("inlay.prelude", prelude.toString());
    try {
      ScriptEngine absent = manager.getEngineByName("inlay");
      Files.writeString(prelude, "RATE = 1 / 0");
      ScriptEngine raising = manager.getEngineByName("inlay");
      for (ScriptEngine broken : List.of(absent, raising)) {
        assertThatThrownBy(() -> broken.eval("1"))
            .isInstanceOf(ScriptException.class)
            .hasMessageContainingAll("inlay.prelude", "prelude.rb");
        assertThatThrownBy(() -> ((Compilable) broken).compile("1"))
            .isInstanceOf(ScriptException.class)
            .hasMessageContainingAll("inlay.prelude", "prelude.rb");
      }
      Files.writeString(prelude, "RATE = 5");
      ScriptEngine sealed = manager.getEngineByName("inlay");
      assertThat(sealed.eval("RATE")).isEqualTo(5L);
      assertThatThrownBy(() -> sealed.eval("RATE = 0"))
          .hasMessageContaining("sealed constant RATE");
    } finally {
      System.clearProperty("inlay.prelude");
    }
  }

  @Test
  void aConfiguredEngineCanBeWrapped() {
    ScriptEngine limited =
        new InlayScriptEngineFactory().getScriptEngine(Inlay.builder().stepLimit(100).build());
    assertThatThrownBy(() -> limited.eval("loop {}"))
        .isInstanceOf(ScriptException.class)
        .hasCauseInstanceOf(StoppedException.class);
  }
}
