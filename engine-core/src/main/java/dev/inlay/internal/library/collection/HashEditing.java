package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import org.jspecify.annotations.Nullable;

/** Adding and removing pairs by their keys. */
@Builtins(CoreClass.HASH)
final class HashEditing {
  private HashEditing() {}

  @Builtin({"[]=", "store"})
  static Object store(Evaluation evaluation, RubyHash self, Object key, Object value) {
    self.put(evaluation, key, value);
    return value;
  }

  @Builtin("delete")
  static @Nullable Object delete(
      Evaluation evaluation, RubyHash self, Object key, @Nullable Proc block) {
    Object value = self.remove(evaluation, key);
    return value == null && block != null ? block.call(evaluation, key) : value;
  }

  @Builtin("shift")
  static @Nullable RubyArray shift(Evaluation evaluation, RubyHash self) {
    self.checkMutable(evaluation);
    RubyHash.Entry oldest = self.first();
    if (oldest == null) {
      return null;
    }
    self.removeEntry(evaluation, oldest);
    return HashAccess.pair(evaluation, oldest);
  }

  @Builtin("clear")
  static RubyHash clear(Evaluation evaluation, RubyHash self) {
    self.clear(evaluation);
    return self;
  }

  @Builtin("rehash")
  static RubyHash rehash(Evaluation evaluation, RubyHash self) {
    self.rehash(evaluation);
    return self;
  }

  @Builtin("merge")
  static RubyHash merge(
      Evaluation evaluation, RubyHash self, Object[] others, @Nullable Proc block) {
    return update(evaluation, HashConstruction.duplicate(evaluation, self), others, block);
  }

  @Builtin({"merge!", "update"})
  static RubyHash update(
      Evaluation evaluation, RubyHash self, Object[] others, @Nullable Proc block) {
    self.checkMutable(evaluation);
    for (Object other : others) {
      RubyHash news = Coerce.toHash(evaluation, other);
      if (block == null) {
        self.putAll(evaluation, news);
      } else {
        news.firstWhere(
            evaluation,
            entry -> {
              RubyHash.Entry old = self.find(evaluation, entry.key());
              if (old == null) {
                self.putEntry(evaluation, entry);
              } else {
                Object merged = block.call(evaluation, old.key(), old.value(), entry.value());
                self.put(evaluation, entry.key(), merged);
              }
              return false;
            });
      }
    }
    return self;
  }
}
