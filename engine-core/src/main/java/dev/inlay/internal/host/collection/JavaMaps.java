package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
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
  private static final Object NO_KEY = new Object();

  private JavaMaps() {}

  @SuppressWarnings("unchecked") // Erasure leaves nothing to check; see JavaSequences.like.
  static Map<@Nullable Object, @Nullable Object> map(Evaluation evaluation, Object self) {
    return JavaSequences.as(evaluation, self, Map.class);
  }

  /** The Java key that a script's key means, whether the map holds it or not. */
  static @Nullable Object keyFor(Evaluation evaluation, Object self, Object key) {
    Map<?, ?> map = map(evaluation, self);
    Object natural = ToJava.natural(evaluation, key);
    return holds(evaluation, map, natural) ? natural : likeItsKeys(evaluation, map, key, natural);
  }

  /** The key as the type of the map's first, such as an Integer or an enum's constant. */
  private static @Nullable Object likeItsKeys(
      Evaluation evaluation, Map<?, ?> map, Object key, @Nullable Object natural) {
    Map.Entry<?, ?> sample =
        ExceptionTranslator.<Map.@Nullable Entry<?, ?>>guard(
            evaluation, () -> map.isEmpty() ? null : map.entrySet().iterator().next());
    if (sample == null || (natural instanceof String && sample.getKey() instanceof String)) {
      return natural;
    }
    try {
      return JavaSequences.like(evaluation, key, sample.getKey());
    } catch (RubyError fitsNoKey) {
      return natural;
    }
  }

  private static boolean holds(Evaluation evaluation, Map<?, ?> map, @Nullable Object key) {
    return ExceptionTranslator.guard(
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
    Object javaKey = heldKey(evaluation, map, key);
    return javaKey == NO_KEY
        ? null
        : ToScript.value(
            evaluation,
            ExceptionTranslator.<@Nullable Object>guard(evaluation, () -> map.get(javaKey)));
  }

  /** The map's key that a script's key means, or {@link #NO_KEY}. */
  private static @Nullable Object heldKey(Evaluation evaluation, Map<?, ?> map, Object key) {
    Object natural = ToJava.natural(evaluation, key);
    if (holds(evaluation, map, natural)) {
      return natural;
    }
    Object alike = likeItsKeys(evaluation, map, key, natural);
    return alike != natural && holds(evaluation, map, alike) ? alike : NO_KEY;
  }

  @Builtin("[]")
  static @Nullable Object get(Evaluation evaluation, Object self, Object key) {
    return find(evaluation, self, key);
  }

  @Builtin({"key?", "has_key?", "include?", "member?"})
  static boolean hasKey(Evaluation evaluation, Object self, Object key) {
    return heldKey(evaluation, map(evaluation, self), key) != NO_KEY;
  }

  @Builtin({"[]=", "store"})
  static Object put(Evaluation evaluation, Object self, Object key, Object value) {
    Map<@Nullable Object, @Nullable Object> map = map(evaluation, self);
    Object javaKey = keyFor(evaluation, self, key);
    boolean known = holds(evaluation, map, javaKey);
    Object javaValue =
        JavaSequences.like(
            evaluation,
            value,
            ExceptionTranslator.<@Nullable Object>guard(
                evaluation, () -> known ? map.get(javaKey) : commonNumber(map.values())));
    ExceptionTranslator.<@Nullable Object>guard(evaluation, () -> map.put(javaKey, javaValue));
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
    ExceptionTranslator.<@Nullable Object>guard(evaluation, () -> map.remove(javaKey));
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
    if (arguments.length == 2 && block == null) {
      return Objects.requireNonNullElse(find(evaluation, self, arguments[0]), arguments[1]);
    }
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
    return ExceptionTranslator.guard(evaluation, map(evaluation, self)::size);
  }

  @Builtin("empty?")
  static boolean isEmpty(Evaluation evaluation, Object self) {
    return ExceptionTranslator.guard(evaluation, map(evaluation, self)::isEmpty);
  }

  @Builtin({"to_hash", "dup"})
  static RubyHash toHash(Evaluation evaluation, Object self) {
    RubyHash copy = RubyHash.empty(evaluation);
    JavaCursor cursor =
        new JavaCursor(
            evaluation, ExceptionTranslator.guard(evaluation, map(evaluation, self)::entrySet));
    while (cursor.advance(evaluation)) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(cursor.element());
      copy.put(
          evaluation,
          ToScript.value(evaluation, entry.getKey()),
          ToScript.value(evaluation, entry.getValue()));
    }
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
