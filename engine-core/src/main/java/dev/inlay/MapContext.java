package dev.inlay;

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
