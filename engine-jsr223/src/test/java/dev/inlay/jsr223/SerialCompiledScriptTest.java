package dev.inlay.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.Inlay;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HashMap;
import java.util.Map;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

/** A {@code CompiledScript} on its way to another JVM, or to a later release. */
class SerialCompiledScriptTest {
  private final ScriptEngine engine =
      new InlayScriptEngineFactory().getScriptEngine(Inlay.builder().stepLimit(10_000).build());

  @Test
  void aCopyKeepsItsNameAndSettings() throws Exception {
    engine.put(ScriptEngine.FILENAME, "spin.rb");
    assertThatThrownBy(copyOf("loop {}")::eval)
        .isInstanceOf(ScriptException.class)
        .hasMessageContainingAll("spin.rb:1:", "inlay.limits.steps");
  }

  @Test
  void aCopysEngineCallsWhatItDefines() throws Exception {
    CompiledScript script = copyOf("def double(n) = n * 2");
    script.eval();
    assertThat(((Invocable) script.getEngine()).invokeFunction("double", 21)).isEqualTo(42L);
  }

  @Test
  void eachCopyHasEmptyBindingsOfItsOwn() throws Exception {
    engine.put("rate", new Object());
    CompiledScript first = copyOf("$rate");
    CompiledScript second = copyOf("$rate");
    first.getEngine().put("rate", 3);
    assertThat(first.eval()).isEqualTo(3L);
    assertThat(second.eval()).isNull();
  }

  /** The sample is what version 1 wrote. Never write it again: a new version gets a new sample. */
  @Test
  void versionOneStillOpens() throws Exception {
    CompiledScript script = read(getClass().getResourceAsStream("compiled-script-v1.ser"));
    assertThat(script.eval(new SimpleBindings(new HashMap<>(Map.of("net", 200)))))
        .isEqualTo("tax.rb: 238 €");
  }

  private CompiledScript copyOf(String source) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(((Compilable) engine).compile(source));
    }
    return read(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private static CompiledScript read(InputStream bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(bytes)) {
      return (CompiledScript) in.readObject();
    }
  }
}
