package dev.inlay.internal.runtime;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Bindings that have the name of a sealed global. The host's may stand in for it, and a local that
 * a script wrote back may not.
 *
 * <p>To tell them apart, such a local is also written under a second key. That record stays with
 * the bindings, which may be stored or go to another engine, and lapses when the host binds another
 * value.
 */
public final class SealedNamesakes {
  private static final String RECORD_PREFIX = "inlay.local.";

  private SealedNamesakes() {}

  /** Whether this name, with a dollar before it, is a sealed global's. */
  public static boolean includes(Realm realm, String name) {
    return realm.isSealed() && realm.seal().eraOfGlobal("$" + name) != null;
  }

  /** Writes a local back with its record. No other thread sees one without the other. */
  public static void writeBack(
      Realm realm,
      String name,
      @Nullable Object value,
      BiConsumer<String, @Nullable Object> bindings) {
    synchronized (realm.seal()) {
      bindings.accept(RECORD_PREFIX + name, value);
      bindings.accept(name, value);
    }
  }

  /** The binding as a script value; null if there is none, or if a script wrote it. */
  public static @Nullable Object boundByHost(Evaluation evaluation, String name) {
    Environment environment = evaluation.environment();
    if (environment.lookUp(name) == Environment.UNBOUND) {
      return null;
    }
    Object answer;
    Object written;
    synchronized (evaluation.realm().seal()) {
      answer = environment.lookUp(name);
      written = environment.lookUp(RECORD_PREFIX + name);
    }
    return Objects.deepEquals(written, answer) ? null : environment.admit(evaluation, answer);
  }
}
