package dev.inlay;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.MapMaker;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentMap;

/**
 * The deserialised scripts of one class loader. A cluster sends a script again with every task, so
 * each is compiled once and kept. Scripts that left one engine arrive in one engine, and those of
 * two engines stay apart, even if their texts are the same.
 */
final class Arrivals {
  private static final int MAX_KEPT = 1000;

  private static final ConcurrentMap<Inlay, String> ORIGINS = new MapMaker().weakKeys().makeMap();

  /** Engines hold their loader, so only a soft value lets it go. */
  private static final ConcurrentMap<ClassLoader, Arrivals> BY_LOADER =
      CacheBuilder.newBuilder().weakKeys().softValues().<ClassLoader, Arrivals>build().asMap();

  private final ConcurrentMap<EngineKey, Inlay> engines = bounded();
  private final ConcurrentMap<ScriptKey, CompiledRuby> scripts = bounded();

  record EngineKey(String origin, Map<String, String> settings, boolean sealed) {}

  private record ScriptKey(Inlay engine, String name, String source) {}

  private Arrivals() {}

  /** The name under which an engine's scripts travel. An engine that arrived keeps its name. */
  static String originOf(Inlay engine) {
    return ORIGINS.computeIfAbsent(engine, unnamed -> UUID.randomUUID().toString());
  }

  /** Those of this thread's context class loader, which a new engine takes too. */
  static Arrivals here() {
    ClassLoader loader =
        Objects.requireNonNullElseGet(
            Thread.currentThread().getContextClassLoader(), ClassLoader::getSystemClassLoader);
    return BY_LOADER.computeIfAbsent(loader, unseen -> new Arrivals());
  }

  CompiledRuby compile(EngineKey key, String name, String source) {
    Inlay engine = openEngine(key);
    return scripts.computeIfAbsent(
        new ScriptKey(engine, name, source), unseen -> engine.compile(name, source));
  }

  private Inlay openEngine(EngineKey key) {
    Inlay known = engines.get(key);
    if (known != null && known.interop().realm().isClosed()) {
      engines.remove(key, known);
    }
    return engines.computeIfAbsent(key, Arrivals::newEngine);
  }

  private static Inlay newEngine(EngineKey key) {
    Inlay engine = SerialSettings.read(key.settings()).build();
    if (key.sealed() && !engine.interop().realm().isSealed()) {
      engine.seal();
    }
    ORIGINS.put(engine, key.origin());
    return engine;
  }

  private static <K, V> ConcurrentMap<K, V> bounded() {
    return CacheBuilder.newBuilder().maximumSize(MAX_KEPT).<K, V>build().asMap();
  }
}
