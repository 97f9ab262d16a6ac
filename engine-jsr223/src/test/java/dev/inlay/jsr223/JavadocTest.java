package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;

/** The promises of {@code javax.script}'s Javadoc. */
class JavadocTest {
  private final ScriptEngineFactory factory = new InlayScriptEngineFactory();
  private final ScriptEngine engine = factory.getScriptEngine();
  private final Invocable invocable = (Invocable) engine;
  private final Compilable compilable = (Compilable) engine;

  /** Has scopes below, between and above the usual two, and lists them out of order. */
  private static final class FiveScopes extends SimpleScriptContext {
    private final Map<Integer, Bindings> scopes = new HashMap<>();

    FiveScopes() {
      getScopes().forEach(scope -> scopes.put(scope, new SimpleBindings()));
    }

    @Override
    public List<Integer> getScopes() {
      return List.of(300, GLOBAL_SCOPE, 150, ENGINE_SCOPE, 50);
    }

    @Override
    public Bindings getBindings(int scope) {
      return scopes.get(scope);
    }
  }

  private static void assertAllThrow(Class<? extends Exception> type, ThrowingCallable... calls) {
    for (int index = 0; index < calls.length; index++) {
      assertThatThrownBy(calls[index], "call %d", index).isInstanceOf(type);
    }
  }

  @Test
  void nullIsRefused() throws ScriptException {
    ScriptContext context = engine.getContext();
    CompiledScript script = compilable.compile("1");
    assertAllThrow(
        NullPointerException.class,
        () -> engine.eval((String) null),
        () -> engine.eval((Reader) null),
        () -> engine.eval((String) null, context),
        () -> engine.eval((Reader) null, context),
        () -> engine.eval((String) null, engine.createBindings()),
        () -> engine.eval((Reader) null, engine.createBindings()),
        () -> engine.eval("1", (ScriptContext) null),
        () -> engine.eval("1", (Bindings) null),
        () -> engine.eval(new StringReader("1"), (ScriptContext) null),
        () -> engine.eval(new StringReader("1"), (Bindings) null),
        () -> engine.setContext(null),
        () -> engine.setBindings(null, ScriptContext.ENGINE_SCOPE),
        () -> compilable.compile((String) null),
        () -> compilable.compile((Reader) null),
        () -> script.eval((ScriptContext) null),
        () -> invocable.invokeFunction(null),
        () -> invocable.invokeMethod("text", null),
        () -> factory.getParameter(null),
        () -> factory.getMethodCallSyntax(null, "size"),
        () -> factory.getMethodCallSyntax("list", null),
        () -> factory.getMethodCallSyntax("list", "add", (String[]) null),
        () -> factory.getMethodCallSyntax("list", "add", "1", null),
        () -> factory.getProgram((String[]) null),
        () -> factory.getProgram("1", null));
    assertThat(script.eval((Bindings) null)).isEqualTo(1L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aKeyIsNeitherNullNorEmpty(boolean inBindingsThatTakeAny) {
    if (inBindingsThatTakeAny) {
      engine.setBindings(Mockito.mock(Bindings.class), ScriptContext.ENGINE_SCOPE);
    }
    ScriptContext context = engine.getContext();
    for (String key : Arrays.asList(null, "")) {
      assertAllThrow(
          key == null ? NullPointerException.class : IllegalArgumentException.class,
          () -> engine.put(key, 1),
          () -> engine.get(key),
          () -> engine.createBindings().put(key, 1),
          () -> context.getAttribute(key),
          () -> context.getAttributesScope(key),
          () -> context.getAttribute(key, ScriptContext.ENGINE_SCOPE),
          () -> context.setAttribute(key, 1, ScriptContext.GLOBAL_SCOPE),
          () -> context.removeAttribute(key, ScriptContext.ENGINE_SCOPE));
    }
  }

  @Test
  void theDefaultContextHasTwoScopesOfWhichOneMayBeUnset() {
    ScriptContext context = engine.getContext();
    context.setAttribute("lost", 1, ScriptContext.GLOBAL_SCOPE);
    assertThat(context.getAttributesScope("lost")).isEqualTo(-1);
    assertThat(engine.getBindings(ScriptContext.GLOBAL_SCOPE)).isNull();
    assertThat(engine.getBindings(ScriptContext.ENGINE_SCOPE))
        .isSameAs(context.getBindings(ScriptContext.ENGINE_SCOPE));
    assertAllThrow(
        IllegalArgumentException.class,
        () -> engine.getBindings(150),
        () -> engine.setBindings(new SimpleBindings(), 150),
        () -> context.getAttribute("name", 150),
        () -> context.setAttribute("name", 1, 150),
        () -> context.removeAttribute("name", 150));
  }

  @Test
  void theLowestScopeThatHasANameGivesIt() throws Exception {
    ScriptContext context = new FiveScopes();
    engine.eval("def level = $level");
    engine.setContext(context);
    CompiledScript script = compilable.compile("level");
    for (int scope : context.getScopes()) {
      context.getBindings(scope).put("level", scope);
      assertThat(
              List.of(
                  engine.eval("level", context), script.eval(), invocable.invokeFunction("level")))
          .containsOnly((long) scope);
    }
    context.getBindings(300).putAll(Map.of("hidden", 1, "high", 2));
    context.getBindings(150).put("hidden", null);
    context.getBindings(150).put("inlay.self", "text");
    assertThat(engine.eval("copy = high; [hidden, upcase]")).isEqualTo(Arrays.asList(null, "TEXT"));
    assertThat(engine.get("copy")).isEqualTo(2L);
    assertThat(compilable.compile("[high, defined?(copy)]").eval(new SimpleBindings()))
        .isEqualTo(Arrays.asList(2L, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "one\r\ntwo\r.",
        "it's \"#{1 + 1}\" #$0 \\n\\",
        "\\\r\n.",
        "a\n__END__\n=begin\n.",
        "\0\4\32\t\u0085",
        "é😀\u2028\ufeff"
      })
  void anOutputStatementPrintsItsTextAsItIs(String text) throws ScriptException {
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    String statement = factory.getOutputStatement(text);
    engine.eval(factory.getProgram(statement, statement));
    assertThat(output).hasToString((text + "\n").repeat(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "List", "$list", "self", "inlay.self", "class", "end"})
  void aCallReachesItsBindingByAnyName(String name) throws ScriptException {
    List<Object> list = new ArrayList<>();
    engine.put(name, list);
    engine.put("next", "a");
    engine.eval(
        factory.getProgram("1 # a comment", factory.getMethodCallSyntax(name, "add", "0", "next")));
    assertThat(list).containsExactly("a");
    assertThat(engine.eval(factory.getProgram())).isNull();
  }

  @Test
  void theFactoryDescribesItself() {
    assertThat(factory.getParameter(ScriptEngine.ENGINE)).isEqualTo(factory.getEngineName());
    assertThat(factory.getParameter(ScriptEngine.ENGINE_VERSION))
        .isEqualTo(factory.getEngineVersion());
    assertThat(factory.getParameter(ScriptEngine.LANGUAGE)).isEqualTo(factory.getLanguageName());
    assertThat(factory.getParameter(ScriptEngine.LANGUAGE_VERSION))
        .isEqualTo(factory.getLanguageVersion());
    assertThat(factory.getParameter(ScriptEngine.NAME)).isIn(factory.getNames());
    assertThat(factory.getParameter("other")).isNull();
    assertAllThrow(
        UnsupportedOperationException.class,
        () -> factory.getNames().add("x"),
        () -> factory.getExtensions().add("x"),
        () -> factory.getMimeTypes().add("x"));
  }

  @Test
  void aMethodThatCannotTakeTheArgumentsIsNoSuchMethod() throws Exception {
    Object cart =
        engine.eval(
            "def one(a, b = 0) = a; def named(k:) = k; def slip = one; def picky(*) = raise(ArgumentError); Class.new { def size = 2 }.new");
    assertAllThrow(
        NoSuchMethodException.class,
        () -> invocable.invokeFunction("one", 1, 2, 3),
        () -> invocable.invokeFunction("named"),
        () -> invocable.invokeMethod(cart, "size", 1),
        () -> invocable.invokeMethod(cart, "absent"));
    assertThatThrownBy(() -> invocable.invokeFunction("one"))
        .isInstanceOf(NoSuchMethodException.class)
        .hasMessageContaining("given 0, expected 1..2");
    assertAllThrow(
        ScriptException.class,
        () -> invocable.invokeFunction("slip"),
        () -> invocable.invokeFunction("picky", 1, 2),
        () -> invocable.invokeMethod("text", "center", 9, ""));
  }

  @Test
  void aTargetIsThisEnginesAndATypeIsAnInterface() throws ScriptException {
    String source = "Class.new { def run = 1 }.new";
    Object own = engine.eval(source);
    Object foreign = factory.getScriptEngine().eval(source);
    assertAllThrow(
        IllegalArgumentException.class,
        () -> invocable.invokeMethod(null, "run"),
        () -> invocable.invokeMethod(foreign, "run"),
        () -> invocable.getInterface(null),
        () -> invocable.getInterface(String.class),
        () -> invocable.getInterface(own, null),
        () -> invocable.getInterface(own, String.class),
        () -> invocable.getInterface(null, Runnable.class),
        () -> invocable.getInterface(foreign, Runnable.class));
    assertThat(invocable.getInterface(own, LongSupplier.class)).isNull();
  }
}
