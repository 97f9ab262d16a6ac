package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Java's maps, live. A Symbol finds the key of its name. {@link CopyingMethod} supplies the rest of
 * Hash.
 */
@Builtins(CoreClass.JAVA_MAP)
final class JavaMaps {
  private JavaMaps() {}

  @SuppressWarnings("unchecked") // Erasure leaves nothing to check; see JavaSequences.like.
  static Map<@Nullable Object, @Nullable Object> map(Evaluation evaluation, Object self) {
    return JavaSequences.as(evaluation, self, Map.class);
  }

  private static Map.@Nullable Entry<?, ?> sample(Evaluation evaluation, Object self) {
    Map<?, ?> map = map(evaluation, self);
    return Failures.<Map.@Nullable Entry<?, ?>>guard(
        evaluation, () -> map.isEmpty() ? null : map.entrySet().iterator().next());
  }

  /**
   * The Java key that a script's key means. Text needs no sample, unless the keys are an enum's.
   */
  static @Nullable Object keyFor(Evaluation evaluation, Object self, Object key) {
    Object natural = ToJava.natural(evaluation, key);
    Map.Entry<?, ?> sample = holds(evaluation, self, natural) ? null : sample(evaluation, self);
    try {
      return sample == null ? natural : JavaSequences.like(evaluation, key, sample.getKey());
    } catch (RubyError fitsNoKey) {
      return natural;
    }
  }

  private static boolean holds(Evaluation evaluation, Object self, @Nullable Object key) {
    Map<?, ?> map = map(evaluation, self);
    return Failures.guard(
        evaluation,
        () -> {
          ContainerWalk.hash(evaluation, map, key);
          try {
            return map.containsKey(key);
          } catch (ClassCastException | NullPointerException notItsKindOfKey) {
            return false;
          }
        });
  }

  private static @Nullable Object find(Evaluation evaluation, Object self, Object key) {
    Map<?, ?> map = map(evaluation, self);
    Object javaKey = keyFor(evaluation, self, key);
    return holds(evaluation, self, javaKey)
        ? ToScript.value(
            evaluation, Failures.<@Nullable Object>guard(evaluation, () -> map.get(javaKey)))
        : null;
  }

  @Builtin("[]")
  static @Nullable Object get(Evaluation evaluation, Object self, Object key) {
    return find(evaluation, self, key);
  }

  @Builtin({"key?", "has_key?", "include?", "member?"})
  static boolean hasKey(Evaluation evaluation, Object self, Object key) {
    return holds(evaluation, self, keyFor(evaluation, self, key));
  }

  @Builtin({"[]=", "store"})
  static Object put(Evaluation evaluation, Object self, Object key, Object value) {
    Map<@Nullable Object, @Nullable Object> map = map(evaluation, self);
    Object javaKey = keyFor(evaluation, self, key);
    boolean known = holds(evaluation, self, javaKey);
    Object javaValue =
        JavaSequences.like(
            evaluation,
            value,
            Failures.<@Nullable Object>guard(
                evaluation, () -> known ? map.get(javaKey) : commonNumber(map.values())));
    Failures.<@Nullable Object>guard(evaluation, () -> map.put(javaKey, javaValue));
    StoredElements.count(evaluation, map, javaKey, javaValue);
    return value;
  }

  /** One of the first few values, if they are all numbers of one class. */
  private static @Nullable Object commonNumber(Collection<?> values) {
    List<?> first = values.stream().limit(8).toList();
    return !first.isEmpty()
            && first.get(0) instanceof Number number
            && first.stream().allMatch(number.getClass()::isInstance)
        ? number
        : null;
  }

  @Builtin("delete")
  static @Nullable Object delete(
      Evaluation evaluation, Object self, Object key, @Nullable Proc block) {
    Map<?, ?> map = map(evaluation, self);
    Object value = find(evaluation, self, key);
    if (value == null) {
      return block == null ? null : block.call(evaluation, key);
    }
    Object javaKey = keyFor(evaluation, self, key);
    Failures.<@Nullable Object>guard(evaluation, () -> map.remove(javaKey));
    return value;
  }

  /** A Hash of those of the keys that are present, spelt as the script spelt them. */
  @Builtin("slice")
  static RubyHash slice(Evaluation evaluation, Object self, Object[] keys) {
    RubyHash found = RubyHash.empty(evaluation);
    for (Object key : keys) {
      Object value = find(evaluation, self, key);
      if (value != null) {
        found.put(evaluation, key, value);
      }
    }
    return found;
  }

  @Builtin("fetch")
  static Object fetch(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    return evaluation.apply(
        slice(evaluation, self, Arrays.copyOf(arguments, Math.min(1, arguments.length))),
        "fetch",
        arguments,
        block);
  }

  @Builtin("dig")
  static Object dig(Evaluation evaluation, Object self, Object key, Object[] more) {
    return evaluation.apply(
        slice(evaluation, self, new Object[] {key}), "dig", Arguments.prepend(key, more), null);
  }

  @Builtin("values_at")
  static Object valuesAt(Evaluation evaluation, Object self, Object[] keys) {
    return evaluation.apply(slice(evaluation, self, keys), "values_at", keys, null);
  }

  @Builtin("fetch_values")
  static Object fetchValues(
      Evaluation evaluation, Object self, Object[] keys, @Nullable Proc block) {
    return evaluation.apply(slice(evaluation, self, keys), "fetch_values", keys, block);
  }

  @Builtin({"size", "length"})
  static int size(Evaluation evaluation, Object self) {
    return Failures.guard(evaluation, map(evaluation, self)::size);
  }

  @Builtin({"to_hash", "dup"})
  static RubyHash toHash(Evaluation evaluation, Object self) {
    RubyHash copy = RubyHash.empty(evaluation);
    JavaSequences.forEach(
        evaluation,
        Failures.guard(evaluation, map(evaluation, self)::entrySet),
        element -> {
          Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(element);
          copy.put(
              evaluation,
              ToScript.value(evaluation, entry.getKey()),
              ToScript.value(evaluation, entry.getValue()));
        });
    return copy;
  }

  @Builtin("deconstruct_keys")
  static RubyHash deconstructKeys(Evaluation evaluation, Object self, Object wanted) {
    if (wanted instanceof RubyArray keys) {
      return slice(evaluation, self, keys.toArray(evaluation));
    }
    RubyHash all = RubyHash.empty(evaluation);
    toHash(evaluation, self)
        .forEach(
            evaluation,
            (key, value) ->
                all.put(
                    evaluation,
                    key instanceof RubyString text ? Symbol.of(evaluation, text.text()) : key,
                    value));
    return all;
  }
}
