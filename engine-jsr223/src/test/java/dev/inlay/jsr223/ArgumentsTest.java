package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.Inlay;
import dev.inlay.policy.HostAccess;
import dev.inlay.policy.Jit;
import java.util.List;
import java.util.function.LongSupplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code ScriptEngine.ARGV} as Ruby's {@code ARGV}. */
@ParameterizedClass
@EnumSource(
    value = Jit.class,
    names = {"OFF", "EAGER"})
class ArgumentsTest {
  private final ScriptEngine engine;

  ArgumentsTest(Jit jit) {
    engine =
        new InlayScriptEngineFactory()
            .getScriptEngine(
                Inlay.builder().jit(jit).hostAccess(HostAccess.EXPORTED).readOnly().build());
  }

  @Test
  void itIsOneArrayThatTheScriptMayChange() throws ScriptException {
    Object[] given = {"a", 2, null};
    engine.put(ScriptEngine.ARGV, given);
    CompiledScript script =
        ((Compilable) engine)
            .compile(
                "def take = ARGV.shift; [take, ::ARGV, ARGV.class, $*.equal?(ARGV), defined?(ARGV)].inspect");
    for (int run = 0; run < 5; run++) {
      assertThat(script.eval()).isEqualTo("[\"a\", [2, nil], Array, true, \"constant\"]");
    }
    assertThat(given).containsExactly("a", 2, null);
  }

  @Test
  void anyArrayOrCollectionServesAndNothingElse() throws ScriptException {
    for (Object given :
        List.of(new int[] {1, 2}, new String[] {"1", "2"}, List.of(1, 2), engine.eval("[1, 2]"))) {
      engine.put(ScriptEngine.ARGV, given);
      assertThat(engine.eval("ARGV.push(3).join")).isEqualTo("123");
    }
    engine.put(ScriptEngine.ARGV, "1 2");
    assertThatThrownBy(() -> engine.eval("ARGV"))
        .hasMessageContaining("javax.script.argv must be an array or a collection, not String");
  }

  @Test
  void withoutTheBindingItIsEmptyEachTime() throws ScriptException {
    assertThat(engine.eval("ARGV << 1; ARGV.size")).isEqualTo(1L);
    assertThat(engine.eval("ARGV.size + $*.size")).isEqualTo(0L);
  }

  @Test
  void aBindingOrConstantOfThatNameComesFirst() throws ScriptException {
    engine.put(ScriptEngine.ARGV, new String[] {"reserved"});
    engine.put("ARGV", List.of("named"));
    assertThat(engine.eval("ARGV.first")).isEqualTo("named");
    assertThat(engine.eval("ARGV = ['own']; ARGV.first")).isEqualTo("own");
  }

  @Test
  void aFunctionSeesTheCurrentOnes() throws Exception {
    engine.eval("def get_as_long = ARGV.pop");
    LongSupplier last = ((Invocable) engine).getInterface(LongSupplier.class);
    for (long run = 0; run < 10; run++) {
      engine.put(ScriptEngine.ARGV, new Object[] {run});
      assertThat(last.getAsLong()).isEqualTo(run);
      assertThat(((Invocable) engine).invokeFunction("get_as_long")).isEqualTo(run);
    }
  }

  @Test
  void threadsHaveTheirOwn() throws Exception {
    CompiledScript script = ((Compilable) engine).compile("ARGV.shift + ARGV.shift");
    Workers.run(
        worker -> {
          for (int run = 0; run < 100; run++) {
            Bindings own = new SimpleBindings();
            own.put(ScriptEngine.ARGV, new String[] {"w" + worker, "r" + run});
            assertThat(script.eval(own)).isEqualTo("w" + worker + "r" + run);
          }
        });
  }
}
