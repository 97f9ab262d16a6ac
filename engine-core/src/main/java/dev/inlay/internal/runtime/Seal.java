package dev.inlay.internal.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a sealed engine remembers, and whose code is running in it. {@link SealRules} says what that
 * code may not do.
 *
 * <p>Each seal begins an <em>era</em>, counted from 0. Every source and every module belongs to
 * one, and is sealed against the code of later eras. An engine that was never sealed has no such
 * object, and everything in it is of era 0.
 *
 * <p>The bundled libraries forward calls and define methods for whoever asks, so their code has the
 * rights of the latest era. Only while one loads may it add to the built-in classes.
 */
public final class Seal {
  /** The globals through which a script changes what built-ins do for everyone. */
  private static final List<String> SEPARATORS = List.of("$/", "$,", "$;", "$\\");

  /** The globals about output and the running program, which each script may set. */
  private static final List<String> UNSEALED =
      List.of("$stdout", "$stderr", "$VERBOSE", "$DEBUG", "$0", "$.");

  private final Map<String, Integer> globalEras = new ConcurrentHashMap<>();
  private volatile Annex[] annexes = {};
  private volatile @Nullable Evaluation loadingLibrary;

  /** Takes in what has been defined so far. The realm then starts the next era. */
  void close(Realm realm) {
    int era = annexes.length;
    for (String name : Globals.of(realm).assignedNames()) {
      globalEras.putIfAbsent(name, era);
    }
    for (String name : SEPARATORS) {
      globalEras.put(name, 0);
    }
    for (String name : UNSEALED) {
      globalEras.remove(name);
    }
    Annex[] more = Arrays.copyOf(annexes, era + 1);
    more[era] = new Annex(realm, era + 1, era == 0 ? null : annexes[era - 1]);
    annexes = more;
  }

  int latestEra() {
    return annexes.length;
  }

  /** Where the top-level definitions of an era after the first go. */
  Annex annex(int era) {
    return annexes[era - 1];
  }

  /** The era of the code that set a global; null unless it is sealed. */
  @Nullable Integer eraOfGlobal(String name) {
    return globalEras.get(name);
  }

  /** Whether this source may never assign the global, so that compiled code must not either. */
  public static boolean barsGlobal(Realm realm, Unit source, String name) {
    Integer era = realm.seal().eraOfGlobal(name);
    return era != null && era < source.era();
  }

  /** Runs a bundled library's top level. The caller lets one thread load at a time. */
  public static void loadLibrary(Evaluation evaluation, Runnable load) {
    Seal seal = evaluation.realm().seal();
    Evaluation outer = seal.loadingLibrary;
    seal.loadingLibrary = evaluation;
    try {
      load.run();
    } finally {
      seal.loadingLibrary = outer;
    }
  }

  /** The era whose rights the code that is calling has. The host has those of the latest. */
  public static int eraOfCaller(Evaluation evaluation) {
    Realm realm = evaluation.realm();
    Unit caller = realm.isSealed() ? caller(evaluation) : null;
    return caller == null || (caller.isLibrary() && realm.seal().loadingLibrary != evaluation)
        ? realm.era()
        : caller.era();
  }

  /** Whether what belongs to this era is sealed against the code that is calling. */
  public static boolean bars(Evaluation evaluation, int era) {
    return era < evaluation.realm().era() && era < eraOfCaller(evaluation);
  }

  /** The source of the code that is calling; null if that is the host. */
  static @Nullable Unit caller(Evaluation evaluation) {
    Activation frame = evaluation.frame();
    if (frame != null || evaluation.depth() == 0) {
      return frame == null ? null : frame.unit();
    }
    // Slow, but reflection has a frame made for it, so few calls come this far.
    List<Location> compiled = evaluation.realm().framelessCode().locations(1);
    return compiled.isEmpty() ? null : compiled.get(0).routine().unit();
  }
}
