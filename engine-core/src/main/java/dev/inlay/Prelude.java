package dev.inlay;

import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import dev.inlay.internal.host.Boundary;
import dev.inlay.internal.host.Failures;
import dev.inlay.internal.host.Task;
import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.syntax.Program;
import dev.inlay.internal.syntax.SourceDecoder;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One file of {@code inlay.prelude}. Each engine reads it, so that an edit takes effect, but they
 * share its syntax tree for as long as the bytes are the same.
 */
final class Prelude implements Task<Boolean> {
  static final String SETTING = "inlay.prelude";

  private static final String CLASSPATH = "classpath:";
  private static final int MOST_REMEMBERED = 256;
  private static final Map<String, SoftReference<Prelude>> PARSED = new ConcurrentHashMap<>();

  private final byte[] bytes;
  private final Program program;

  private Prelude(String name, byte[] bytes) {
    this.bytes = bytes;
    this.program = Script.parse(SourceDecoder.decode(name, bytes));
  }

  /** Runs the file as {@code require} would, in an evaluation of its own. */
  static void load(Boundary boundary, String location) {
    try {
      Prelude prelude = read(location, boundary.realm().settings().loader());
      boundary.evaluate(new ContextEnvironment(Context.empty()), null, prelude);
    } catch (IOException | InvalidPathException unreadable) {
      IllegalArgumentException invalid =
          SettingTexts.invalid(SETTING, location, "a file or a classpath: name that can be read");
      invalid.initCause(unreadable);
      throw invalid;
    } catch (SyntaxFailure failure) {
      throw naming(Failures.forHost(failure));
    } catch (InlayException failure) {
      throw naming(failure);
    }
  }

  /** The same failure with the setting's name, since JSR 223 reports it for an innocent script. */
  private static InlayException naming(InlayException failure) {
    String file = failure.fileName();
    int line = failure.line();
    int column = failure.column();
    String place = line < 0 ? "" : file + ":" + line + ":" + column + ": ";
    String problem =
        "in " + SETTING + ": " + String.valueOf(failure.getMessage()).substring(place.length());
    InlayException named =
        failure instanceof SyntaxException
            ? new SyntaxException(problem, file, line, column)
            : failure instanceof StoppedException stopped
                ? new StoppedException(problem, stopped.limit().orElse(null), file, line, column)
                : new InlayException(
                    problem, failure.rubyClass(), file, line, column, failure.getCause());
    named.setStackTrace(failure.getStackTrace());
    return named;
  }

  /** The file, under the name that {@code require} would give it. */
  private static Prelude read(String location, ClassLoader loader) throws IOException {
    if (!location.startsWith(CLASSPATH)) {
      Path file = Path.of(location).toRealPath();
      return parsed(file.toString(), Files.newInputStream(file));
    }
    String resource = location.substring(CLASSPATH.length());
    resource = resource.startsWith("/") ? resource.substring(1) : resource;
    URL found = loader.getResource(resource);
    if (found == null) {
      throw new FileNotFoundException(location);
    }
    return parsed(CLASSPATH + resource, found.openStream());
  }

  private static Prelude parsed(String name, InputStream opened) throws IOException {
    byte[] bytes;
    try (InputStream stream = opened) {
      bytes = stream.readNBytes(SourceDecoder.MAX_BYTES + 1);
    }
    SoftReference<Prelude> remembered = PARSED.get(name);
    Prelude prelude = remembered == null ? null : remembered.get();
    if (prelude == null || !Arrays.equals(prelude.bytes, bytes)) {
      prelude = new Prelude(name, bytes);
      if (PARSED.size() >= MOST_REMEMBERED) {
        PARSED.clear();
      }
      PARSED.put(name, new SoftReference<>(prelude));
    }
    return prelude;
  }

  @Override
  public Boolean run(Evaluation evaluation) {
    boolean isNew = evaluation.realm().addFeature(program.source().name());
    if (isNew) {
      Script.load(evaluation, program, 0);
    }
    return isNew;
  }
}
