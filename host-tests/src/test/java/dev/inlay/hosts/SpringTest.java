package dev.inlay.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.target.dynamic.Refreshable;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.scripting.ScriptCompilationException;
import org.springframework.scripting.support.ResourceScriptSource;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StandardScriptFactory;
import org.springframework.scripting.support.StaticScriptSource;

/** Spring's script evaluator and scripted beans. */
class SpringTest {
  @TempDir Path folder;

  @Test
  void theEvaluatorPassesArgumentsAndSharedValues() {
    StandardScriptEvaluator evaluator = new StandardScriptEvaluator(getClass().getClassLoader());
    evaluator.setLanguage("inlay");
    evaluator.setGlobalBindings(Map.of("rate", 3));
    Object price = evaluator.evaluate(new StaticScriptSource("rate * hours"), Map.of("hours", 2));
    assertThat(price).isEqualTo(6L);
    assertThat(evaluator.evaluate(new StaticScriptSource("rate += 1"))).isEqualTo(4L);
    assertThat(evaluator.evaluate(new StaticScriptSource("rate"))).isEqualTo(3L);
  }

  @Test
  void theEvaluatorFindsTheEngineByExtension() {
    ResourceScriptSource script = new ResourceScriptSource(new ClassPathResource("spring/list.rb"));
    assertThat(new StandardScriptEvaluator().evaluate(script, Map.of("items", List.of(1))))
        .isEqualTo("<ul><li>1</li></ul>");
  }

  @Test
  void theEvaluatorReportsWhereAScriptFailed() {
    StandardScriptEvaluator evaluator = new StandardScriptEvaluator();
    evaluator.setLanguage("inlay");
    assertThatThrownBy(() -> evaluator.evaluate(new StaticScriptSource("\n1 / 0")))
        .isInstanceOf(ScriptCompilationException.class)
        .cause()
        .hasMessage("<script>:2:3: divided by 0 (ZeroDivisionError)");
  }

  @Test
  void aBeanIsInjectedAndRefreshedWhenItsFileChanges() throws IOException {
    Path file = folder.resolve("messenger.rb");
    String source =
        new ClassPathResource("spring/messenger.rb").getContentAsString(StandardCharsets.UTF_8);
    Files.writeString(file, source);
    Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
    try (GenericXmlApplicationContext context = new GenericXmlApplicationContext()) {
      context.addProtocolResolver(
          (location, loader) ->
              location.equals("messenger.rb") ? new FileSystemResource(file) : null);
      context.load(new ClassPathResource("spring/beans.xml"));
      context.refresh();
      Messenger messenger = context.getBean("messenger", Messenger.class);
      assertThat(messenger.messageFor("Ada")).isEqualTo("Hello, Ada!");

      Files.writeString(file, source.replace("#{name}!", "#{name.upcase}?"));
      // Spring looks at the file at most once in a millisecond, so the test asks it to.
      ((Refreshable) messenger).refresh();
      assertThat(messenger.messageFor("Ada")).isEqualTo("Hello, ADA?");
    }
  }

  @Test
  void aBeanMayBeTopLevelMethodsAlone() throws IOException {
    StaticScriptSource script =
        new StaticScriptSource(
            """
        def set_greeting(text) = $greeting = text
        def message_for(name) = "#{$greeting} #{name}"
        """);
    Messenger messenger =
        (Messenger)
            new StandardScriptFactory("inlay", "inline").getScriptedObject(script, Messenger.class);
    messenger.setGreeting("Hi");
    assertThat(messenger.messageFor("Ada")).isEqualTo("Hi Ada");
  }

  @Test
  void aBeanMayHaveSeveralInterfaces() throws Exception {
    StaticScriptSource script =
        new StaticScriptSource("Class.new { def call = 42; def get_as_long = 7 }.new");
    Object bean =
        new StandardScriptFactory("inlay", "inline")
            .getScriptedObject(script, Callable.class, LongSupplier.class);
    assertThat(((Callable<?>) bean).call()).isEqualTo(42L);
    assertThat(((LongSupplier) bean).getAsLong()).isEqualTo(7);
  }

  @Test
  void aScriptThatLacksAMethodIsRefused() {
    StandardScriptFactory factory = new StandardScriptFactory("inlay", "inline");
    assertThatThrownBy(
            () ->
                factory.getScriptedObject(new StaticScriptSource("def other = 1"), Messenger.class))
        .isInstanceOf(ScriptCompilationException.class)
        .hasMessageContaining("Could not adapt script to interface");
  }
}
