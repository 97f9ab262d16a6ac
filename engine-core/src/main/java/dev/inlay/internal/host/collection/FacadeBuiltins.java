package dev.inlay.internal.host.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;

/** The few methods of Java's lists, maps and sets that are not simply Array's, Hash's and Set's. */
@Builtins(CoreClass.JAVA_MAP)
final class FacadeBuiltins {
  private FacadeBuiltins() {}

  @Builtin(value = "dup", on = CoreClass.JAVA_LIST)
  static RubyArray copyList(Evaluation evaluation, Object self) {
    return ((RubyArray) FacadeMethod.whole(evaluation, self, CoreClass.ARRAY)).copy(evaluation);
  }

  @Builtin("dup")
  static RubyHash copyMap(Evaluation evaluation, Object self) {
    return ((RubyHash) FacadeMethod.whole(evaluation, self, CoreClass.HASH)).copy(evaluation);
  }

  @Builtin(value = "dup", on = CoreClass.JAVA_SET)
  static Object copySet(Evaluation evaluation, Object self) {
    return evaluation.call(FacadeMethod.whole(evaluation, self, CoreClass.SET), "dup");
  }

  @Builtin(
      value = "frozen?",
      on = {CoreClass.JAVA_LIST, CoreClass.JAVA_MAP, CoreClass.JAVA_SET})
  static boolean isFrozen(Evaluation evaluation, Object self) {
    return CollectionAccess.to(evaluation, self).isFrozen(self);
  }

  /** A pattern's keys are Symbols, and only those that it wants are read. */
  @Builtin("deconstruct_keys")
  static RubyHash deconstructKeys(Evaluation evaluation, Object self, Object wanted) {
    RubyHash map = (RubyHash) FacadeMethod.whole(evaluation, self, CoreClass.HASH);
    if (!(wanted instanceof RubyArray keys)) {
      return Keywords.symbolized(evaluation, map);
    }
    RubyHash found = RubyHash.empty(evaluation);
    for (Object key : keys.toArray(evaluation)) {
      Object value = map.get(evaluation, key);
      if (value != null) {
        found.put(evaluation, key, value);
      }
    }
    return found;
  }
}
