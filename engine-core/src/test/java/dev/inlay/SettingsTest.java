package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings as text. */
class SettingsTest {
  private static Inlay engineWith(String... namesAndValues) {
    Properties properties = new Properties();
    for (int index = 0; index < namesAndValues.length; index += 2) {
      properties.setProperty(namesAndValues[index], namesAndValues[index + 1]);
    }
    return Inlay.builder().properties(properties).build();
  }

  @ParameterizedTest
  @CsvSource({
    "inlay.limits,some",
    "inlay.limits.time,10",
    "inlay.limits.time,0s",
    "inlay.limits.time,-1s",
    "inlay.limits.steps,1.5",
    "inlay.limits.memory,lots",
    "inlay.limits.output,1TB",
    "inlay.limits.depth,''",
    "inlay.host.access,open",
    "inlay.host.inside,all",
    "inlay.host.classes,java.util.**"
  })
  void aValueThatCannotBeReadNamesItsSetting(String name, String value) {
    assertThatThrownBy(() -> engineWith(name, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(name + " is \"");
  }

  @Test
  void limitsHaveUnits() {
    assertThatThrownBy(() -> engineWith("inlay.limits.time", "0.05s").eval("sleep"))
        .hasMessageContaining("more than 50ms");
    assertThatThrownBy(() -> engineWith("inlay.limits.memory", "1 mb").eval("'x' * 2_000_000"))
        .hasMessageContaining("more than 1MB");
  }

  @Test
  void noneLiftsOnlyTheLimitsThatAreNotNamed() {
    Inlay engine = engineWith("inlay.limits", "none", "inlay.limits.steps", "10_000_000");
    Context quiet = Context.empty().withOutput(Writer.nullWriter(), Writer.nullWriter());
    assertThat(engine.eval("line = 'x' * 1_000_000; 17.times { print line }", quiet))
        .isEqualTo(17L);
    assertThatThrownBy(() -> engine.eval("nil while true"))
        .hasMessageContaining("inlay.limits.steps");
  }

  @Test
  void listsAreSplit(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("one.rb"), "ONE = 1");
    Inlay engine =
        engineWith(
            "inlay.require.path",
            "classpath:absent" + File.pathSeparator + folder,
            "inlay.host.classes",
            "java.util.UUID, java.time.*");
    assertThat(engine.eval("require 'one'; [ONE, java.time.Month::MAY.value]"))
        .isEqualTo(List.of(1L, 5L));
  }
}
