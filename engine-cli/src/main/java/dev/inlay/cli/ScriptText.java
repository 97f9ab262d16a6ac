package dev.inlay.cli;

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
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A script's name and content. */
final class ScriptText {
  static final String STANDARD_INPUT = "-";

  /** More than the engine takes, so that it can refuse an endless input in its own words. */
  private static final int MOST_BYTES = 8 << 20;

  private final String name;
  private final byte[] bytes;

  /** For showing lines only. What is neither UTF-16 nor UTF-8 gets replacement characters. */
  private final String text;

  private ScriptText(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    String mark = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
    boolean wide = mark.equals("feff") || mark.equals("fffe");
    this.text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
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
    return engine.checker().check(name, bytes);
  }

  /** The line of this number, from 1, as the engine counts lines. */
  Optional<String> line(int number) {
    if (number < 1) {
      return Optional.empty();
    }
    return (text.startsWith("\uFEFF") ? text.substring(1) : text)
        .lines()
        .skip(number - 1L)
        .findFirst();
  }
}
