package dev.inlay.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import dev.inlay.CompiledRuby;
import dev.inlay.Context;
import dev.inlay.Inlay;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A part of the engine that reads text from outside. Each but the parser has a script of its name,
 * which gets the input's tab-separated fields as {@code first} and {@code second}.
 */
enum Target {
  PARSER,
  REGEX,
  JSON,
  FORMAT,
  DATES;

  /** Reads an input. It throws only if the outcome is neither a result nor a script error. */
  Consumer<byte[]> reader() {
    Inlay engine = Inlay.builder().stepLimit(200_000).memoryLimit(16 << 20).build();
    if (this == PARSER) {
      return input -> parse(engine, input);
    }
    engine.eval(resource("prelude.rb"));
    CompiledRuby script = engine.compile(fileName() + ".rb", resource(fileName() + ".rb"));
    return input -> run(script, new String(input, UTF_8));
  }

  /** The seeds and past findings: one on each line of a file, where ␤ stands for a line end. */
  List<String> inputs() {
    return resource(fileName() + ".txt").lines().map(line -> line.replace('␤', '\n')).toList();
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static void parse(Inlay engine, byte[] input) {
    try {
      engine.compile("fuzz.rb", input);
    } catch (SyntaxException refused) {
      assertThat(refused.line()).isPositive();
    }
    // The checker's parser goes on after an error.
    assertThat(engine.checker().check("fuzz.rb", new String(input, UTF_8))).isNotNull();
  }

  private static void run(CompiledRuby script, String input) {
    String[] fields = input.split("\t", 2);
    Map<String, Object> names = Map.of("first", fields[0], "second", fields[fields.length - 1]);
    try {
      script.run(Context.of(names));
    } catch (StoppedException stopped) {
      // Neither the clock nor the end of the heap may be what stops it: all work is charged.
      assertThat(stopped.getMessage()).doesNotContain("inlay.limits.time", "heap");
    }
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(Target.class, name), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
