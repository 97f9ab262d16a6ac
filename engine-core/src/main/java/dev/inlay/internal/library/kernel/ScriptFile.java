package dev.inlay.internal.library.kernel;

import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Settings;
import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SourceDecoder;
import dev.inlay.internal.syntax.SyntaxFailure;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that scripts may load: a bundled library, or one under a root of {@code
 * inlay.require.path}.
 */
record ScriptFile(String name, URL location) {
  private static final String CLASSPATH = "classpath:";
  private static final int LONGEST_BUNDLED_NAME = 64;

  static @Nullable ScriptFile bundled(String feature) {
    boolean plain =
        !feature.isEmpty()
            && feature.length() <= LONGEST_BUNDLED_NAME
            && feature
                .chars()
                .allMatch(
                    c -> c == '/' || c == '_' || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'));
    URL location = plain ? ScriptFile.class.getResource("/dev/inlay/lib/" + feature + ".rb") : null;
    return location == null ? null : new ScriptFile(Unit.BUNDLED + feature + ">", location);
  }

  /** The first root's file of this name. */
  static @Nullable ScriptFile underRoots(Evaluation evaluation, String path) {
    for (String root : evaluation.realm().settings().requirePath()) {
      ScriptFile file =
          permitted(
              evaluation,
              path.startsWith("/") || path.startsWith(CLASSPATH) ? path : root + "/" + path);
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  /**
   * The file beside a source. A source that the host named without a folder stands in the roots.
   */
  static @Nullable ScriptFile beside(Evaluation evaluation, String source, String path) {
    int folderEnd = Math.max(source.lastIndexOf('/'), source.lastIndexOf(File.separatorChar)) + 1;
    folderEnd = source.startsWith(CLASSPATH) ? Math.max(folderEnd, CLASSPATH.length()) : folderEnd;
    String joined = path.startsWith("/") ? path : source.substring(0, folderEnd) + path;
    ScriptFile file = permitted(evaluation, joined);
    return file != null ? file : underRoots(evaluation, joined);
  }

  /** The file, if it exists and lies under a root once {@code ..} and links are resolved. */
  private static @Nullable ScriptFile permitted(Evaluation evaluation, String path) {
    Settings settings = evaluation.realm().settings();
    for (String root : settings.requirePath()) {
      if (root.startsWith(CLASSPATH) == path.startsWith(CLASSPATH)) {
        ScriptFile file =
            root.startsWith(CLASSPATH) ? resource(settings.loader(), root, path) : file(root, path);
        if (file != null) {
          return file;
        }
      }
    }
    return null;
  }

  private static @Nullable ScriptFile resource(ClassLoader loader, String root, String path) {
    String name = resourceName(path);
    String folder = resourceName(root);
    // A class loader may read escapes and backslashes as steps upwards.
    boolean within =
        !name.contains("..")
            && !name.contains("%")
            && !name.contains("\\")
            && (folder.isEmpty() || name.startsWith(folder + "/"));
    URL location = within ? loader.getResource(name) : null;
    return location == null || leavesRoot(location, name.substring(folder.length()))
        ? null
        : new ScriptFile(CLASSPATH + name, location);
  }

  /** Whether a resource in a folder, rather than in a jar, is a link to somewhere else. */
  private static boolean leavesRoot(URL location, String belowRoot) {
    if (!location.getProtocol().equals("file")) {
      return false;
    }
    try {
      Path file = Path.of(location.toURI());
      String upwards = "../".repeat(Path.of(belowRoot).getNameCount());
      return !file.toRealPath().startsWith(file.resolve(upwards).normalize().toRealPath());
    } catch (URISyntaxException | IllegalArgumentException noPlainPath) {
      return false;
    } catch (IOException absent) {
      return true;
    }
  }

  private static String resourceName(String path) {
    return com.google.common.io.Files.simplifyPath("/" + path.substring(CLASSPATH.length()))
        .substring(1);
  }

  private static @Nullable ScriptFile file(String root, String path) {
    try {
      Path real = Path.of(path).toRealPath();
      return real.startsWith(Path.of(root).toRealPath()) && Files.isRegularFile(real)
          ? new ScriptFile(real.toString(), real.toUri().toURL())
          : null;
    } catch (IOException | InvalidPathException absent) {
      return null;
    }
  }

  Source read(Evaluation evaluation) {
    try (InputStream stream = location.openStream()) {
      return SourceDecoder.read(name, stream);
    } catch (SyntaxFailure failure) {
      throw Script.syntaxError(evaluation, failure);
    } catch (IOException failure) {
      throw Errors.of(
          evaluation, CoreClass.LOAD_ERROR, "cannot read " + name + ": " + failure.getMessage());
    }
  }
}
