package dev.inlay.cli;

import com.google.common.base.Utf8;
import dev.inlay.CompiledRuby;
import dev.inlay.Finding;
import dev.inlay.Inlay;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A script's name and content. */
final class ScriptText {
  static final String STANDARD_INPUT = "-";

  /** More than the engine takes, so that it can refuse an endless input in its own words. */
  private static final int MOST_BYTES = 8 << 20;

  private final String name;
  private final byte[] bytes;

  /** Null unless it is UTF-8; only the engine reads other encodings. */
  private final @Nullable String text;

  private ScriptText(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    this.text = Utf8.isWellFormed(bytes) ? new String(bytes, StandardCharsets.UTF_8) : null;
  }

  static ScriptText of(String name, String text) {
    return new ScriptText(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Reads a file, or standard input for {@code -}. Throws {@link Misuse} if it cannot. */
  static ScriptText read(String name, Console console) {
    try (InputStream file =
        name.equals(STANDARD_INPUT) ? null : Files.newInputStream(Path.of(name))) {
      return new ScriptText(name, (file == null ? console.in() : file).readNBytes(MOST_BYTES));
    } catch (IOException | InvalidPathException failure) {
      throw new Misuse("cannot read " + name + ": " + reason(name, failure), failure);
    }
  }

  private static String reason(String name, Exception failure) {
    if (failure instanceof IOException && Files.isDirectory(Path.of(name))) {
      return "it is a folder";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }

  String name() {
    return name;
  }

  CompiledRuby compile(Inlay engine) {
    return engine.compile(name, bytes);
  }

  List<Finding> check(Inlay engine) {
    if (text == null) {
      throw new Misuse("cannot check " + name + ": it is not UTF-8 text");
    }
    return engine.checker().check(name, text);
  }

  /** The line of this number, from 1, as the engine counts lines. */
  Optional<String> line(int number) {
    if (text == null || number < 1) {
      return Optional.empty();
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .lines()
        .skip(number - 1L)
        .findFirst();
  }
}
