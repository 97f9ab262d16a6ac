package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Parser;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The syntax trees of preludes and required files, which engines share since trees are immutable.
 * Each engine still reads the file, so that an edit takes effect.
 */
public final class ParsedFiles {
  private static final int MOST = 1024;
  private static final Map<String, SoftReference<Program>> BY_NAME = new ConcurrentHashMap<>();

  private ParsedFiles() {}

  /** Throws {@link SyntaxFailure}. */
  public static Program of(Source file) {
    SoftReference<Program> remembered = BY_NAME.get(file.name());
    Program program = remembered == null ? null : remembered.get();
    if (program == null || !program.source().text().equals(file.text())) {
      program = Script.checked(Parser.parseEval(file, List.of()));
      if (BY_NAME.size() >= MOST) {
        BY_NAME.clear();
      }
      BY_NAME.put(file.name(), new SoftReference<>(program));
    }
    return program;
  }
}
