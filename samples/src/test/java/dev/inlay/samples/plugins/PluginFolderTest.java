package dev.inlay.samples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFolderTest {
  private final List<String> reports = new ArrayList<>();

  @Test
  void theSamplePluginsAnswer() throws IOException {
    PluginFolder plugins = new PluginFolder(Path.of("plugins"), reports::add);
    plugins.refresh();
    assertThat(plugins.offer("add 2 and 40"))
        .containsExactly("counter: 4 words, 4 so far", "sum: 42");
    assertThat(plugins.offer("hello")).containsExactly("counter: 1 words, 5 so far");
  }

  @Test
  void aBrokenEditIsReportedAndTheLastGoodVersionServes(@TempDir Path folder) throws IOException {
    PluginFolder plugins = new PluginFolder(folder, reports::add);
    Path file = folder.resolve("echo.rb");
    String source = "class Echo < Plugin\n  def reply(message) = %s\nend\nEcho.new('echo')";

    Files.writeString(file, source.formatted("message"));
    plugins.refresh();
    Files.writeString(file, source.formatted("message.)"));
    plugins.refresh();
    assertThat(reports.get(1)).startsWith("echo.rb:2:");
    assertThat(plugins.offer("hi")).containsExactly("echo: hi");

    Files.writeString(file, source.formatted("message.upcase"));
    plugins.refresh();
    assertThat(plugins.offer("hi")).containsExactly("echo: HI");

    Files.delete(file);
    plugins.refresh();
    assertThat(plugins.offer("hi")).isEmpty();
  }
}
