package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Visiting, filtering and transforming pairs. */
@Builtins(CoreClass.HASH)
final class HashIterating {
  private HashIterating() {}

  @Builtin(
      value = {"each", "each_pair"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyHash each(Evaluation evaluation, RubyHash self, Proc block) {
    boolean apart = takesPairApart(block);
    self.forEach(evaluation, (key, value) -> yieldPair(evaluation, block, apart, key, value));
    return self;
  }

  /** Whether the block would only spread a pair, so that none need be made. */
  private static boolean takesPairApart(Proc block) {
    return !block.isLambda() && block.arity() > 1;
  }

  private static Object yieldPair(
      Evaluation evaluation, Proc block, boolean apart, Object key, Object value) {
    return apart
        ? block.call(evaluation, key, value)
        : block.call(evaluation, RubyArray.of(evaluation, key, value));
  }

  @Builtin(value = "each_key", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash eachKey(Evaluation evaluation, RubyHash self, Proc block) {
    self.forEach(evaluation, (key, value) -> block.call(evaluation, key));
    return self;
  }

  @Builtin(value = "each_value", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash eachValue(Evaluation evaluation, RubyHash self, Proc block) {
    self.forEach(evaluation, (key, value) -> block.call(evaluation, value));
    return self;
  }

  @Builtin("any?")
  static boolean any(
      Evaluation evaluation, RubyHash self, @Nullable Object pattern, @Nullable Proc block) {
    if (pattern != null) {
      return self.firstWhere(
              evaluation,
              entry -> Values.matches(evaluation, pattern, HashAccess.pair(evaluation, entry)))
          != null;
    } else if (block == null) {
      return self.size() > 0;
    }
    boolean apart = takesPairApart(block);
    return self.firstWhere(
            evaluation,
            entry ->
                Values.isTruthy(yieldPair(evaluation, block, apart, entry.key(), entry.value())))
        != null;
  }

  @Builtin(
      value = {"select", "filter"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyHash select(Evaluation evaluation, RubyHash self, Proc block) {
    return keepIf(evaluation, self.copy(evaluation), block);
  }

  @Builtin(value = "reject", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash reject(Evaluation evaluation, RubyHash self, Proc block) {
    return deleteIf(evaluation, self.copy(evaluation), block);
  }

  @Builtin(
      value = {"select!", "filter!"},
      enumerator = Builtin.Enumerator.SIZED)
  static @Nullable RubyHash selectInPlace(Evaluation evaluation, RubyHash self, Proc block) {
    return removeIf(
            evaluation,
            self,
            entry -> !Values.isTruthy(block.call(evaluation, entry.key(), entry.value())))
        ? self
        : null;
  }

  @Builtin(value = "reject!", enumerator = Builtin.Enumerator.SIZED)
  static @Nullable RubyHash rejectInPlace(Evaluation evaluation, RubyHash self, Proc block) {
    return removeIf(
            evaluation,
            self,
            entry -> Values.isTruthy(block.call(evaluation, entry.key(), entry.value())))
        ? self
        : null;
  }

  @Builtin(value = "keep_if", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash keepIf(Evaluation evaluation, RubyHash self, Proc block) {
    selectInPlace(evaluation, self, block);
    return self;
  }

  @Builtin(value = "delete_if", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash deleteIf(Evaluation evaluation, RubyHash self, Proc block) {
    rejectInPlace(evaluation, self, block);
    return self;
  }

  @Builtin("compact")
  static RubyHash compact(Evaluation evaluation, RubyHash self) {
    RubyHash copy = HashConstruction.replace(evaluation, RubyHash.empty(evaluation), self);
    compactInPlace(evaluation, copy);
    return copy;
  }

  @Builtin("compact!")
  static @Nullable RubyHash compactInPlace(Evaluation evaluation, RubyHash self) {
    return removeIf(evaluation, self, entry -> entry.value() == Nil.NIL) ? self : null;
  }

  /** Says whether any pair went. */
  static boolean removeIf(
      Evaluation evaluation, RubyHash hash, Predicate<RubyHash.Entry> unwanted) {
    hash.checkMutable(evaluation);
    int before = hash.size();
    hash.firstWhere(
        evaluation,
        entry -> {
          if (unwanted.test(entry)) {
            hash.removeEntry(evaluation, entry);
          }
          return false;
        });
    return hash.size() != before;
  }

  @Builtin(value = "transform_values", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash transformValues(Evaluation evaluation, RubyHash self, Proc block) {
    return transformValuesInPlace(evaluation, self.copy(evaluation), block);
  }

  @Builtin(value = "transform_values!", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash transformValuesInPlace(Evaluation evaluation, RubyHash self, Proc block) {
    self.checkMutable(evaluation);
    self.firstWhere(
        evaluation,
        entry -> {
          Object value = block.call(evaluation, entry.value());
          self.checkMutable(evaluation);
          entry.setValue(value);
          return false;
        });
    return self;
  }

  @Builtin("transform_keys")
  static Object transformKeys(
      Evaluation evaluation, RubyHash self, @Nullable RubyHash renames, @Nullable Proc block) {
    if (renames == null && block == null) {
      return Enumerators.forBuiltin(evaluation, self, "transform_keys", Arguments.NONE, true);
    }
    RubyHash renamed = RubyHash.empty(evaluation);
    RubyHash names = renames == null ? null : HashComparing.respelt(evaluation, renames, self);
    self.forEach(
        evaluation,
        (key, value) -> renamed.put(evaluation, newKey(evaluation, key, names, block), value));
    return renamed;
  }

  @Builtin("transform_keys!")
  static Object transformKeysInPlace(
      Evaluation evaluation, RubyHash self, @Nullable RubyHash renames, @Nullable Proc block) {
    if (renames == null && block == null) {
      return Enumerators.forBuiltin(evaluation, self, "transform_keys!", Arguments.NONE, true);
    }
    self.checkMutable(evaluation);
    RubyHash pairs = self.copy(evaluation);
    RubyHash newKeys = pairs.emptyCopy(evaluation);
    RubyHash names = renames == null ? null : HashComparing.respelt(evaluation, renames, pairs);
    // A Java map's own entries know the Java types of their values.
    RubyHash source = self instanceof Facade ? self : pairs;
    List<RubyHash.Entry> entries = new ArrayList<>(pairs.size());
    for (RubyHash.Entry entry = source.first(); entry != null; entry = entry.next()) {
      entries.add(entry);
    }
    for (RubyHash.Entry entry : entries) {
      evaluation.budget().step();
      Object newKey = newKey(evaluation, entry.key(), names, block);
      self.rename(evaluation, entry, newKey, newKeys.containsKey(evaluation, entry.key()));
      newKeys.addKey(evaluation, newKey);
    }
    return self;
  }

  private static Object newKey(
      Evaluation evaluation, Object key, @Nullable RubyHash renames, @Nullable Proc block) {
    Object renamed = renames == null ? null : renames.get(evaluation, key);
    if (renamed != null) {
      return renamed;
    }
    return block == null ? key : block.call(evaluation, key);
  }

  @Builtin("invert")
  static RubyHash invert(Evaluation evaluation, RubyHash self) {
    RubyHash inverse = RubyHash.empty(evaluation);
    self.forEach(evaluation, (key, value) -> inverse.put(evaluation, value, key));
    return inverse;
  }
}
