package dev.inlay.samples.plugins;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Offers each line of standard input, up to an empty one, to the plugins, as they are at that
 * moment: {@code PluginHost FOLDER}.
 */
public final class PluginHost {
  private PluginHost() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1 || !Files.isDirectory(Path.of(arguments[0]))) {
      System.err.println("usage: PluginHost FOLDER");
      System.exit(2);
    }
    PluginFolder plugins = new PluginFolder(Path.of(arguments[0]), System.out::println);
    plugins.refresh();
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
    for (String line = input.readLine(); line != null && !line.isBlank(); line = input.readLine()) {
      plugins.refresh();
      plugins.offer(line).forEach(System.out::println);
    }
  }
}
