package dev.inlay.cli;

import dev.inlay.Context;
import dev.inlay.Inlay;
import dev.inlay.error.InlayException;
import dev.inlay.policy.Limit;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set up an engine and its bindings. */
final class EngineOptions {
  private final Properties settings = new Properties();

  @Option(
      names = {"-b", "--bind"},
      paramLabel = "NAME=JSON",
      description = "Gives the script a value under a name.")
  private List<String> bindings = new ArrayList<>();

  @Option(names = "-I", paramLabel = "FOLDER", description = "Lets require load from this folder.")
  private List<String> folders = new ArrayList<>();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Limits wall time, as in 200ms, 2m or none (default: 10s).")
  void limitTime(String time) {
    settings.setProperty(Limit.TIME.setting(), time);
  }

  @Option(
      names = "--steps",
      paramLabel = "COUNT",
      description = "Limits the work done (default: none).")
  void limitSteps(String count) {
    settings.setProperty(Limit.STEPS.setting(), count);
  }

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "Limits memory, as in 64MB (default: 256MB).")
  void limitMemory(String size) {
    settings.setProperty(Limit.MEMORY.setting(), size);
  }

  @Option(
      names = "--output",
      paramLabel = "SIZE",
      description = "Limits the text written (default: 16MB).")
  void limitOutput(String size) {
    settings.setProperty(Limit.OUTPUT.setting(), size);
  }

  @Option(
      names = "--depth",
      paramLabel = "CALLS",
      description = "Limits nested calls (default: 10000).")
  void limitDepth(String calls) {
    settings.setProperty(Limit.DEPTH.setting(), calls);
  }

  @Option(
      names = "--no-limits",
      description = "Lifts the limits on time, memory and output that no flag sets.")
  private boolean unlimited;

  /**
   * An engine whose scripts may also load from the folders given. Flags win over system properties.
   */
  Inlay engine(List<String> ownFolders) {
    // Unlike any other copy, a clone keeps both the defaults and the values that are not Strings.
    Properties all = (Properties) System.getProperties().clone();
    all.putAll(settings);
    String path = "inlay.require.path";
    String inherited = all.getOrDefault(path, all.getProperty(path, "")).toString();
    all.setProperty(
        path,
        Stream.of(folders, ownFolders, List.of(inherited))
            .flatMap(List::stream)
            .collect(Collectors.joining(File.pathSeparator)));
    try {
      return (unlimited ? Inlay.builder().withoutDefaultLimits() : Inlay.builder())
          .properties(all)
          .build();
    } catch (IllegalArgumentException senseless) {
      throw new Misuse(String.valueOf(senseless.getMessage()), senseless);
    }
  }

  /**
   * The bindings and {@code ARGV}. The engine makes them, so that they are Ruby's own arrays and
   * hashes.
   */
  Map<String, @Nullable Object> values(Inlay engine, List<String> arguments) {
    Map<String, @Nullable Object> values = new HashMap<>();
    values.put("ARGV", make(engine, "given.to_a", arguments, "cannot pass the arguments"));
    for (String binding : bindings) {
      String[] nameAndJson = binding.split("=", 2);
      String name = nameAndJson[0];
      String trouble = "cannot bind '" + name + "'";
      if (nameAndJson.length < 2) {
        throw new Misuse(trouble + ": it has no value; write NAME=JSON");
      } else if (!name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
        throw new Misuse(trouble + ": it is not a Ruby name");
      }
      values.put(
          name,
          make(engine, "require 'json'; JSON.parse(given)", nameAndJson[1], trouble + " to JSON"));
    }
    return values;
  }

  private static @Nullable Object make(Inlay engine, String code, Object given, String trouble) {
    try {
      return engine.eval(code, Context.of(Map.of("given", given)));
    } catch (InlayException failure) {
      String reason =
          String.valueOf(failure.getMessage())
              .lines()
              .findFirst()
              .orElse("")
              .replaceFirst("^\\S+:\\d+:\\d+: ", "");
      throw new Misuse(trouble + ": " + reason, failure);
    }
  }
}
