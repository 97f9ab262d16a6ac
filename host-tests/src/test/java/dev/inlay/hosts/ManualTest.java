package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Inlay;
import dev.inlay.jsr223.InlayScriptEngineFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** The snippets in {@code docs/hosts.md} are the ones that these tests run. */
class ManualTest {
  private static final Pattern SNIPPET =
      Pattern.compile("^```\\w+\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

  @Test
  void everySnippetStandsInATest() throws IOException {
    List<String> tested = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src", "test"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        tested.add(withoutLayout(Files.readString(file)));
      }
    }
    List<String> snippets =
        SNIPPET
            .matcher(Files.readString(Path.of("..", "docs", "hosts.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(snippets)
        .isNotEmpty()
        .allMatch(
            snippet -> tested.stream().anyMatch(text -> text.contains(withoutLayout(snippet))));
  }

  private static String withoutLayout(String text) {
    return text.replaceAll("\\s+", " ").strip();
  }

  @Test
  void jrubysSpellingsWork() throws Exception {
    assertThat(run("spellings.rb")).isEqualTo("tea and cake on MONDAY");
  }

  @Test
  void jrubysInterfacesAndSubclassesWork() throws Exception {
    assertThat(run("classes.rb")).isEqualTo(new String[] {"tea", "cake", "scone"});
  }

  private static Object run(String script) throws IOException, ScriptException {
    Inlay inlay =
        Inlay.builder()
            .hostClasses("java.util.*", "java.time.*")
            .extendableClasses("java.util.AbstractList")
            .build();
    return new InlayScriptEngineFactory()
        .getScriptEngine(inlay)
        .eval(Files.readString(Path.of("src", "test", "resources", "jruby", script)));
  }
}
