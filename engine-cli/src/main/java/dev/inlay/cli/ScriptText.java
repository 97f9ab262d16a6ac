package dev.inlay.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** A script's name and text. */
record ScriptText(String name, String text) {
  static final String STANDARD_INPUT = "-";

  /** Reads a file, or standard input for {@code -}. Throws {@link Misuse} if it cannot. */
  static ScriptText read(String name, Console console) {
    try {
      byte[] bytes =
          name.equals(STANDARD_INPUT)
              ? console.in().readAllBytes()
              : Files.readAllBytes(Path.of(name));
      return new ScriptText(
          name, StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (IOException | InvalidPathException failure) {
      throw new Misuse("cannot read " + name + ": " + reason(name, failure), failure);
    }
  }

  private static String reason(String name, Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof CharacterCodingException) {
      return "it is not UTF-8 text";
    }
    return failure instanceof IOException && Files.isDirectory(Path.of(name))
        ? "it is a folder"
        : String.valueOf(failure.getMessage());
  }

  /** The line of this number, from 1, as the engine counts lines. */
  Optional<String> line(int number) {
    String code = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return number < 1 ? Optional.empty() : code.lines().skip(number - 1L).findFirst();
  }
}
