package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Reading keys and values. */
@Builtins(CoreClass.HASH)
final class HashAccess {
  private static final int LONGEST_KEY_SHOWN = 65;

  private HashAccess() {}

  @Builtin({"size", "length"})
  static int size(RubyHash self) {
    return self.size();
  }

  @Builtin("empty?")
  static boolean isEmpty(RubyHash self) {
    return self.size() == 0;
  }

  @Builtin("[]")
  static Object element(Evaluation evaluation, RubyHash self, Object key) {
    return self.getOrDefault(evaluation, key);
  }

  @Builtin("fetch")
  static Object fetch(
      Evaluation evaluation,
      RubyHash self,
      Object key,
      @Nullable Object fallback,
      @Nullable Proc block) {
    Object value = self.get(evaluation, key);
    if (value != null) {
      return value;
    } else if (block != null) {
      return block.call(evaluation, key);
    } else if (fallback != null) {
      return fallback;
    }
    String shown = Values.inspect(evaluation, key);
    if (shown.codePointCount(0, shown.length()) > LONGEST_KEY_SHOWN) {
      shown = shown.substring(0, shown.offsetByCodePoints(0, LONGEST_KEY_SHOWN - 3)) + "...";
    }
    throw Errors.key(evaluation, "key not found: " + shown, Facade.unwrap(self), key);
  }

  @Builtin("fetch_values")
  static RubyArray fetchValues(
      Evaluation evaluation, RubyHash self, Object[] keys, @Nullable Proc block) {
    RubyArray values = RubyArray.withRoom(evaluation, keys.length);
    for (Object key : keys) {
      values.add(evaluation, fetch(evaluation, self, key, null, block));
    }
    return values;
  }

  @Builtin("values_at")
  static RubyArray valuesAt(Evaluation evaluation, RubyHash self, Object[] keys) {
    RubyArray values = RubyArray.withRoom(evaluation, keys.length);
    for (Object key : keys) {
      values.add(evaluation, self.getOrDefault(evaluation, key));
    }
    return values;
  }

  @Builtin("dig")
  static Object dig(Evaluation evaluation, RubyHash self, Object key, Object[] keys) {
    return Digging.into(evaluation, self.getOrDefault(evaluation, key), keys);
  }

  @Builtin({"key?", "has_key?", "include?", "member?"})
  static boolean hasKey(Evaluation evaluation, RubyHash self, Object key) {
    return self.containsKey(evaluation, key);
  }

  @Builtin({"value?", "has_value?"})
  static boolean hasValue(Evaluation evaluation, RubyHash self, Object value) {
    return keyOf(evaluation, self, value) != null;
  }

  @Builtin("key")
  static @Nullable Object keyOf(Evaluation evaluation, RubyHash self, Object value) {
    RubyHash.Entry found = entryWith(evaluation, self, value);
    return found == null ? null : found.key();
  }

  @Builtin("assoc")
  static @Nullable RubyArray assoc(Evaluation evaluation, RubyHash self, Object key) {
    RubyHash.Entry found = self.find(evaluation, key);
    if (found == null) {
      found = self.firstWhere(evaluation, entry -> Values.equal(evaluation, key, entry.key()));
    }
    return found == null ? null : pair(evaluation, found);
  }

  @Builtin("rassoc")
  static @Nullable RubyArray rassoc(Evaluation evaluation, RubyHash self, Object value) {
    RubyHash.Entry found = entryWith(evaluation, self, value);
    return found == null ? null : pair(evaluation, found);
  }

  private static RubyHash.@Nullable Entry entryWith(
      Evaluation evaluation, RubyHash self, Object value) {
    return self.firstWhere(evaluation, entry -> Values.equal(evaluation, entry.value(), value));
  }

  static RubyArray pair(Evaluation evaluation, RubyHash.Entry entry) {
    return RubyArray.of(evaluation, entry.key(), entry.value());
  }

  @Builtin("keys")
  static RubyArray keys(Evaluation evaluation, RubyHash self) {
    RubyArray keys = RubyArray.withRoom(evaluation, self.size());
    for (RubyHash.Entry entry = self.first(); entry != null; entry = entry.next()) {
      keys.add(evaluation, entry.key());
    }
    return keys;
  }

  @Builtin("values")
  static RubyArray values(Evaluation evaluation, RubyHash self) {
    RubyArray values = RubyArray.withRoom(evaluation, self.size());
    for (RubyHash.Entry entry = self.first(); entry != null; entry = entry.next()) {
      values.add(evaluation, entry.value());
    }
    return values;
  }

  @Builtin("slice")
  static RubyHash slice(Evaluation evaluation, RubyHash self, Object[] keys) {
    evaluation.budget().work(keys.length);
    RubyHash part = self.emptyCopy(evaluation);
    for (Object key : keys) {
      Object value = self.get(evaluation, key);
      if (value != null) {
        part.put(evaluation, key, value);
      }
    }
    return part;
  }

  @Builtin("except")
  static RubyHash except(Evaluation evaluation, RubyHash self, Object[] keys) {
    evaluation.budget().work(keys.length);
    RubyHash rest = self.copy(evaluation);
    for (Object key : keys) {
      rest.remove(evaluation, key);
    }
    return rest;
  }
}
