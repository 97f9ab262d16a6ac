package dev.inlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code require} loads the bundled libraries and what is under its roots, and nothing else. */
class RequireTest extends OnBothTiers {
  @TempDir Path folder;
  private Path root;
  private Inlay engine;

  @BeforeEach
  void writeFiles() throws IOException {
    root = Files.createDirectories(folder.resolve("rules"));
    Files.writeString(root.resolve("tax.rb"), "require_relative 'rates'; $loads = $loads.to_i + 1");
    Files.writeString(root.resolve("rates.rb"), "RATE = 19", StandardCharsets.UTF_16);
    Files.writeString(root.resolve("broken.rb"), "raise 'not yet' unless $ready");
    Files.writeString(folder.resolve("secret.rb"), "SECRET = 1");
    engine = builder().requirePath(root.toString()).build();
  }

  @Test
  void aFileLoadsOnce() {
    assertThat(
            engine.eval(
                "[require('tax'), require('tax.rb'), require_relative('tax'), RATE, $loads]"))
        .isEqualTo(List.of(true, false, false, 19L, 1L));
  }

  @Test
  void aFileThatFailedCanBeRequiredAgain() {
    assertThatThrownBy(() -> engine.eval("require 'broken'"))
        .hasMessageContaining("broken.rb:1:1: not yet");
    assertThat(engine.eval("$ready = true; require 'broken'")).isEqualTo(true);
  }

  @Test
  void nothingOutsideTheRootsLoads() throws IOException {
    Files.createSymbolicLink(root.resolve("link.rb"), folder.resolve("secret.rb"));
    Files.createSymbolicLink(root.resolve("up"), folder);
    Files.writeString(Files.createDirectory(folder.resolve("rules2")).resolve("tax.rb"), "1");
    for (String name :
        List.of(
            "../secret.rb",
            folder.resolve("secret.rb").toString(),
            "link.rb",
            "up/secret.rb",
            "../rules2/tax.rb",
            "tax.rb\0.rb",
            "classpath:secret.rb",
            folder.resolve("secret.rb").toUri().toString())) {
      for (String function : List.of("require", "require_relative", "load")) {
        assertThatThrownBy(
                () ->
                    engine
                        .compile(root.resolve("main.rb").toString(), function + " name")
                        .run(Context.of(Map.of("name", name))))
            .hasMessageContaining("inlay.require.path")
            .hasMessageContaining("(LoadError)");
      }
    }
  }

  @Test
  void aRootMayBeOnTheClassPath() throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Inlay packaged = builder().classLoader(loader).requirePath("classpath:rules").build();
      assertThat(packaged.eval("require 'tax'; RATE")).isEqualTo(19L);
      Files.createSymbolicLink(root.resolve("link.rb"), folder.resolve("secret.rb"));
      for (String name : List.of("../secret", "%2e%2e/secret", "classpath:secret", "link")) {
        assertThatThrownBy(() -> packaged.eval("require '" + name + "'"))
            .hasMessageContaining("(LoadError)");
      }
    }
  }
}
