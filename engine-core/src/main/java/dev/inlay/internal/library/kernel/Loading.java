package dev.inlay.internal.library.kernel;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Script;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LeftOut;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Seal;
import dev.inlay.internal.runtime.Unit;
import dev.inlay.internal.syntax.Source;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * {@code require} and its kin. They load the bundled libraries, and files under the host's roots.
 */
@Builtins(CoreClass.KERNEL)
public final class Loading {
  /** Libraries whose contents are always there. */
  private static final Set<String> BUILT_IN =
      Set.of("set", "enumerator", "rational", "thread", "java");

  /** Makes a thread wait while another loads, so that it never sees half a library. */
  private final ReentrantLock lock = new ReentrantLock();

  private Loading() {}

  /** Whether {@code require} finds this library in the engine itself. */
  public static boolean isBundled(String feature) {
    return BUILT_IN.contains(feature)
        || CoreClass.isFeature(feature)
        || ScriptFile.bundled(feature) != null;
  }

  @Builtin(value = "require", function = true)
  static boolean require(Evaluation evaluation, Object self, String name) {
    String feature = name.endsWith(".rb") ? name.substring(0, name.length() - 3) : name;
    if (BUILT_IN.contains(feature)) {
      return false;
    }
    ScriptFile bundled = ScriptFile.bundled(feature);
    if (bundled != null || CoreClass.isFeature(feature)) {
      return once(evaluation, feature, bundled);
    }
    ScriptFile file = found(evaluation, name, ScriptFile.underRoots(evaluation, feature + ".rb"));
    return once(evaluation, file.name(), file);
  }

  @Builtin(value = "require_relative", function = true)
  static boolean requireRelative(Evaluation evaluation, Object self, String name) {
    String caller = Frame.callerOf(evaluation).unit().source().name();
    ScriptFile file =
        found(
            evaluation,
            name,
            ScriptFile.beside(evaluation, caller, name.endsWith(".rb") ? name : name + ".rb"));
    return once(evaluation, file.name(), file);
  }

  @Builtin(value = "load", function = true)
  static boolean load(Evaluation evaluation, Object self, String name) {
    run(evaluation, found(evaluation, name, ScriptFile.underRoots(evaluation, name)));
    return true;
  }

  /** A file belongs to the era of the code that loads it. */
  private static void run(Evaluation evaluation, ScriptFile file) {
    Source source = file.read(evaluation);
    boolean isLibrary = file.name().startsWith(Unit.BUNDLED);
    if (!evaluation.realm().isSealed()) {
      Script.load(evaluation, source, isLibrary ? Unit.LIBRARY : 0);
    } else if (isLibrary) {
      Seal.loadLibrary(evaluation, () -> Script.load(evaluation, source, Unit.LIBRARY));
    } else {
      Script.load(evaluation, source, Seal.eraOfCaller(evaluation));
    }
  }

  private static ScriptFile found(Evaluation evaluation, String name, @Nullable ScriptFile file) {
    if (file != null) {
      return file;
    }
    String note =
        Objects.requireNonNullElse(
            LeftOut.explain(name),
            "only the bundled libraries and files under inlay.require.path load");
    throw Errors.create(
            evaluation,
            CoreClass.LOAD_ERROR,
            "cannot load such file -- " + name + " (" + note + ")")
        .with(evaluation, "path", RubyString.of(evaluation, name))
        .raised(evaluation);
  }

  private static boolean once(Evaluation evaluation, String feature, @Nullable ScriptFile file) {
    Realm realm = evaluation.realm();
    Loading loading = realm.state(Loading.class, Loading::new);
    while (!loading.lock.tryLock()) {
      LockSupport.parkNanos(1_000_000);
      evaluation.budget().check();
    }
    boolean failed = false;
    try {
      if (!realm.addFeature(feature)) {
        return false;
      }
      failed = true;
      if (file != null) {
        run(evaluation, file);
      }
      failed = false;
      return true;
    } finally {
      if (failed) {
        realm.removeFeature(feature);
      }
      loading.lock.unlock();
    }
  }
}
