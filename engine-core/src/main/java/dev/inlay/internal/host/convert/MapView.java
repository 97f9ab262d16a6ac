package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyHash;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Hash as a live Java map, whose keys and values are converted on access. A Symbol key reads as a
 * string, and a string finds it. It serialises as a {@code LinkedHashMap}.
 */
@SuppressWarnings("serial") // It is replaced before it is written.
final class MapView extends AbstractMap<@Nullable Object, @Nullable Object>
    implements ScriptObjectWrapper, Serializable {
  private final CallbackContext context;

  /** Whether it reads differently from its source, and so comes back to scripts as itself. */
  private boolean altersValues;

  private final RubyHash hash;
  private final ViewKeys keys;
  private final Type valueType;

  MapView(Evaluation evaluation, RubyHash hash, Type keyType, Type valueType) {
    this.context = new CallbackContext(evaluation);
    this.hash = hash;
    this.keys = new ViewKeys(hash, keyType);
    this.valueType = valueType;
  }

  /** Raises now, in the script, if a key or a value does not fit its type. */
  MapView checked(Evaluation evaluation) {
    keys.check(evaluation);
    if (valueType != Object.class) {
      hash.forEach(
          evaluation,
          (key, value) -> {
            ToJava.convert(evaluation, value, valueType);
            altersValues |= ContainerConversions.alters(valueType, value);
          });
    }
    altersValues |=
        keys.areAltered() || (hash.size() == 0 && ContainerConversions.alters(valueType, 0L));
    return this;
  }

  @Override
  public @Nullable Object subjectIn(Realm realm) {
    return context.leadsTo(realm) && !altersValues ? hash : null;
  }

  @Override
  public int size() {
    return hash.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return context.holds(evaluation -> keys.find(evaluation, key) != null);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return context.read(
        evaluation -> {
          RubyHash.Entry entry = keys.find(evaluation, key);
          return entry == null ? null : ToJava.convert(evaluation, entry.value(), valueType);
        });
  }

  @Override
  public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
    Object previous = get(key);
    context.change(
        hash,
        evaluation -> {
          hash.put(evaluation, keys.toScript(evaluation, key), ToScript.value(evaluation, value));
          return hash;
        });
    return previous;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    Object previous = get(key);
    context.change(hash, evaluation -> keys.remove(evaluation, key));
    return previous;
  }

  @Override
  public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return hash.size();
      }

      @Override
      public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
        return new EntryIterator<>(
            context,
            hash,
            keys,
            (evaluation, entry) ->
                new Pair(
                    keys.toJava(evaluation, entry),
                    ToJava.convert(evaluation, entry.value(), valueType)));
      }
    };
  }

  @Override
  public String toString() {
    return context.throughout(this, super::toString);
  }

  @Override
  public int hashCode() {
    return context.throughout(this, super::hashCode);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptObjectWrapper
        ? context.throughout(this, () -> super.equals(other))
        : super.equals(other);
  }

  private Object writeReplace() {
    return context.throughout(this, () -> new LinkedHashMap<>(this));
  }

  private final class Pair extends AbstractMap.SimpleEntry<@Nullable Object, @Nullable Object> {
    Pair(@Nullable Object key, @Nullable Object value) {
      super(key, value);
    }

    @Override
    public @Nullable Object setValue(@Nullable Object value) {
      put(getKey(), value);
      return super.setValue(value);
    }
  }
}
