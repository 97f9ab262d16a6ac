package dev.inlay;

import dev.inlay.error.InlayException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.util.SortedMap;

/**
 * The stored form of a {@link CompiledRuby}. Its name and its components' names and types must
 * stay: a later version may only add components, so that every release can read the number.
 *
 * @param origin tells the scripts of one engine from those of another
 * @param settings property names and their texts
 */
record SerialScript(
    int version,
    String origin,
    SortedMap<String, String> settings,
    boolean sealed,
    String name,
    String source)
    implements Serializable {
  /**
   * Written whatever the settings are: a reader of version 1 hides fewer of the host's members, so
   * it must refuse the script.
   */
  static final int VERSION = 2;

  static SerialScript of(Inlay engine, String name, String source) throws NotSerializableException {
    return new SerialScript(
        VERSION,
        Arrivals.originOf(engine),
        SerialSettings.write(engine.interop().realm().settings()),
        engine.interop().realm().isSealed(),
        name,
        source);
  }

  private Object readResolve() throws InvalidObjectException {
    if (version > VERSION) {
      throw unreadable(
          "its format is version %d, and this Inlay reads up to version %d; upgrade Inlay here"
              .formatted(version, VERSION));
    }
    if (version < 1 || origin == null || settings == null || name == null || source == null) {
      throw unreadable("a part of it is missing");
    }
    try {
      return Arrivals.here()
          .compile(new Arrivals.EngineKey(origin, settings, sealed), name, source);
    } catch (IllegalArgumentException | InlayException failure) {
      InvalidObjectException refusal = unreadable(String.valueOf(failure.getMessage()));
      refusal.initCause(failure);
      throw refusal;
    }
  }

  private InvalidObjectException unreadable(String reason) {
    return new InvalidObjectException("cannot read the serialised script " + name + ": " + reason);
  }
}
