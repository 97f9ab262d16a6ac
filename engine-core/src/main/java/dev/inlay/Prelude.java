package dev.inlay;

import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.Task;
import dev.inlay.internal.interpreter.ParsedFiles;
import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SourceDecoder;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Loads one file of {@code inlay.prelude} into a new engine. */
final class Prelude implements Task<Boolean> {
  static final String SETTING = "inlay.prelude";

  private static final String CLASSPATH = "classpath:";

  private final Source source;

  private Prelude(String name, InputStream opened) throws IOException {
    try (InputStream stream = opened) {
      source = SourceDecoder.read(name, stream);
    }
  }

  /** Runs the file as {@code require} would, in an evaluation of its own. */
  static void load(HostInterop interop, String location) {
    try {
      Prelude prelude = read(location, interop.realm().settings().loader());
      interop.evaluate(new ContextEnvironment(Context.empty()), null, prelude);
    } catch (IOException | InvalidPathException unreadable) {
      IllegalArgumentException invalid =
          SettingTexts.invalid(SETTING, location, "a file or a classpath: name that can be read");
      invalid.initCause(unreadable);
      throw invalid;
    } catch (SyntaxFailure failure) {
      throw naming(ExceptionTranslator.forHost(failure));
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
                    problem,
                    failure.rubyClass(),
                    file,
                    line,
                    column,
                    failure.javaException().orElse(null));
    if (named.getCause() == null && failure.getCause() != null) {
      named.initCause(failure.getCause());
    }
    named.setStackTrace(failure.getStackTrace());
    return named;
  }

  /** The file, under the name that {@code require} would give it. */
  private static Prelude read(String location, ClassLoader loader) throws IOException {
    if (!location.startsWith(CLASSPATH)) {
      Path file = Path.of(location).toRealPath();
      return new Prelude(file.toString(), Files.newInputStream(file));
    }
    String resource = location.substring(CLASSPATH.length());
    resource = resource.startsWith("/") ? resource.substring(1) : resource;
    URL found = loader.getResource(resource);
    if (found == null) {
      throw new FileNotFoundException(location);
    }
    return new Prelude(CLASSPATH + resource, found.openStream());
  }

  @Override
  public Boolean run(Evaluation evaluation) {
    boolean isNew = evaluation.realm().addFeature(source.name());
    if (isNew) {
      // Parsed here first, so that a mistake reaches the host as a SyntaxException.
      Script.load(evaluation, ParsedFiles.of(source).source(), 0);
    }
    return isNew;
  }
}
