package dev.inlay;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a script finds around it: named values, perhaps a receiver, and somewhere to write. A name
 * is asked for when the script first uses it, so values may be looked up lazily.
 *
 * <pre>{@code
 * Map<String, Object> names = new HashMap<>(Map.of("rate", 0.2));
 * engine.eval("tax = total * rate", Context.of(names).withReceiver(order));
 * Object tax = names.get("tax");
 * }</pre>
 */
public interface Context {
  /** A context with no names, which keeps none that a script assigns. */
  static Context empty() {
    return of(Map.of());
  }

  /**
   * A context that reads the map, and writes assigned locals back to it unless it is unmodifiable.
   */
  static Context of(Map<String, ? extends @Nullable Object> bindings) {
    return new MapContext(bindings);
  }

  /** The value of a name; null if it is {@code nil} or absent. */
  @Nullable Object get(String name);

  /** Whether a name is bound. It is asked only after {@link #get} gave null. */
  boolean contains(String name);

  /** Takes a top-level local that a script assigned, once the script has ended normally. */
  void put(String name, @Nullable Object value);

  /** The script's {@code self}, whose private and protected methods it may call; null for none. */
  default @Nullable Object receiver() {
    return null;
  }

  /** Where {@code puts} writes. */
  default Writer output() {
    return new OutputStreamWriter(System.out, Charset.defaultCharset());
  }

  /** Where {@code warn} writes. */
  default Writer errorOutput() {
    return new OutputStreamWriter(System.err, Charset.defaultCharset());
  }

  /** The same context with this object as the script's {@code self}. */
  default Context withReceiver(Object receiver) {
    return new AlteredContext(this, Objects.requireNonNull(receiver), null, null);
  }

  /** The same context, writing to these. */
  default Context withOutput(Writer output, Writer errorOutput) {
    return new AlteredContext(
        this, null, Objects.requireNonNull(output), Objects.requireNonNull(errorOutput));
  }
}
