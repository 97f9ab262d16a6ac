package dev.inlay.internal.library.kernel;

import com.google.common.base.CharMatcher;
import com.google.common.io.Files;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import org.jspecify.annotations.Nullable;

/** {@code File}'s functions on the text of a path. Nothing here touches a disk. */
@Builtins(CoreClass.FILE)
final class PathText {
  private PathText() {}

  private static String withoutTrailingSlashes(String path) {
    int end = path.length();
    while (end > 1 && path.charAt(end - 1) == '/') {
      end--;
    }
    return path.substring(0, end);
  }

  @Builtin(value = "basename", singleton = true)
  static String basename(Object self, String path, @Nullable String suffix) {
    String trimmed = withoutTrailingSlashes(path);
    String name = trimmed.equals("/") ? trimmed : trimmed.substring(trimmed.lastIndexOf('/') + 1);
    String ending = suffix == null ? "" : suffix.equals(".*") ? extname(self, name) : suffix;
    return name.endsWith(ending) && name.length() > ending.length()
        ? name.substring(0, name.length() - ending.length())
        : name;
  }

  @Builtin(value = "dirname", singleton = true)
  static String dirname(Object self, String path) {
    String trimmed = withoutTrailingSlashes(path);
    int slash = trimmed.lastIndexOf('/');
    return slash < 0 ? "." : withoutTrailingSlashes(trimmed.substring(0, slash + 1));
  }

  @Builtin(value = "extname", singleton = true)
  static String extname(Object self, String path) {
    String name = CharMatcher.is('.').trimLeadingFrom(basename(self, path, null));
    return name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
  }

  /** There is no working folder to start from, so a relative path stays relative. */
  @Builtin(value = "expand_path", singleton = true)
  static String expand(Object self, String path, @Nullable String base) {
    return Files.simplifyPath(base == null || path.startsWith("/") ? path : base + "/" + path);
  }

  @Builtin(value = "join", singleton = true)
  static String join(Evaluation evaluation, Object self, Object[] parts) {
    StringBuilder path = new StringBuilder();
    Object[] flat =
        Coerce.toArray(
                evaluation, evaluation.call(RubyArray.of(evaluation, parts.clone()), "flatten"))
            .toArray(evaluation);
    for (int index = 0; index < flat.length; index++) {
      String part = Coerce.toText(evaluation, flat[index]);
      evaluation.budget().allocateChars((long) path.length() + part.length());
      while (part.startsWith("/") && !path.isEmpty() && path.charAt(path.length() - 1) == '/') {
        path.setLength(path.length() - 1);
      }
      boolean separated =
          index == 0
              || part.startsWith("/")
              || (!path.isEmpty() && path.charAt(path.length() - 1) == '/');
      path.append(separated ? "" : "/").append(part);
    }
    return path.toString();
  }

  @Builtin(
      value = {
        "open",
        "read",
        "readlines",
        "foreach",
        "write",
        "exist?",
        "file?",
        "directory?",
        "delete"
      },
      singleton = true)
  static Object touchDisk(Evaluation evaluation, Object self, Object[] arguments) {
    throw Errors.leftOut(
        evaluation,
        "Access to files",
        "have the host bind the contents, or an object that reads them");
  }
}
