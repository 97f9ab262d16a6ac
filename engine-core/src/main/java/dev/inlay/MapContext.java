package dev.inlay;

import dev.inlay.internal.host.convert.GenericTypes;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A context over a map. */
record MapContext(Map<String, ? extends @Nullable Object> bindings) implements Context {
  @Override
  public @Nullable Object get(String name) {
    return bindings.get(name);
  }

  @Override
  public boolean contains(String name) {
    return bindings.containsKey(name);
  }

  /** What the map's class declares for its values, as a subclass of {@code TreeMap} may. */
  Type valueType() {
    Class<?> type = bindings.getClass();
    Type declared =
        type.getClassLoader() == null
            ? null
            : GenericTypes.storable(GenericTypes.argumentOf(type, Map.class, 1));
    return declared == null ? Object.class : declared;
  }

  @Override
  @SuppressWarnings("unchecked") // Context.of says that assigned values are written back.
  public void put(String name, @Nullable Object value) {
    try {
      ((Map<String, @Nullable Object>) bindings).put(name, value);
    } catch (UnsupportedOperationException unmodifiable) {
      // The host asked for no results but the script's value.
    }
  }
}
