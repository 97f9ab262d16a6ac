package dev.inlay.samples.plugins;

import dev.inlay.error.InlayException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/**
 * The plugins in a folder. Each version of each file has its own engine, so a broken edit cannot
 * harm the last good one.
 */
final class PluginFolder {
  private final Path folder;
  private final Consumer<String> report;
  private final Map<Path, String> sources = new HashMap<>();
  private final Map<Path, Plugin> plugins = new TreeMap<>();

  PluginFolder(Path folder, Consumer<String> report) {
    this.folder = folder;
    this.report = report;
  }

  /** Loads the files that are new or changed, and drops those that are gone. */
  void refresh() throws IOException {
    List<Path> files;
    try (Stream<Path> entries = Files.list(folder)) {
      files = entries.filter(file -> file.toString().endsWith(".rb")).sorted().toList();
    }
    sources.keySet().retainAll(files);
    plugins.keySet().retainAll(files);
    for (Path file : files) {
      try {
        String source = Files.readString(file);
        if (!source.equals(sources.put(file, source))) {
          load(file, source);
        }
      } catch (IOException unreadable) {
        report.accept(file.getFileName() + " cannot be read: " + unreadable);
      }
    }
  }

  private void load(Path file, String source) {
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("inlay");
    engine.put(ScriptEngine.FILENAME, String.valueOf(file.getFileName()));
    engine.put("Plugin", Plugin.class);
    try {
      if (engine.eval(source) instanceof Plugin plugin) {
        plugins.put(file, plugin);
        report.accept("loaded " + file.getFileName());
      } else {
        report.accept(file.getFileName() + " must end with an instance of its Plugin subclass");
      }
    } catch (ScriptException failure) {
      report.accept(String.valueOf(failure.getMessage()));
    }
  }

  /** Each plugin's answer. One that fails is reported, and the others still answer. */
  List<String> offer(String message) {
    List<String> answers = new ArrayList<>();
    for (Plugin plugin : plugins.values()) {
      try {
        plugin.offer(message).ifPresent(answers::add);
      } catch (InlayException failure) {
        report.accept(String.valueOf(failure.getMessage()));
      }
    }
    return answers;
  }
}
