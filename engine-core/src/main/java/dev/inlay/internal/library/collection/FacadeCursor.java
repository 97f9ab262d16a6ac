package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a Java list, map or set for an enumerator's {@code next}, which sees the changes
 * made between its calls. A facade belongs to one evaluation, so a later one opens its own.
 */
final class FacadeCursor {
  private final Object source;
  private final CoreClass kind;
  private Evaluation owner;
  private Object facade;
  private RubyHash.@Nullable Entry current;

  private FacadeCursor(Evaluation evaluation, Object source, CoreClass kind) {
    this.source = source;
    this.kind = kind;
    this.owner = evaluation;
    this.facade = Coerce.inPlace(evaluation, source, kind);
  }

  /** Null if the Java object is no such collection. */
  static @Nullable Cursor over(Evaluation evaluation, Object source) {
    for (CoreClass kind : List.of(CoreClass.ARRAY, CoreClass.HASH, CoreClass.SET)) {
      if (evaluation.realm().isA(source, kind)) {
        return Cursor.counting(source, new FacadeCursor(evaluation, source, kind)::elementAt);
      }
    }
    return null;
  }

  private @Nullable Object elementAt(Evaluation evaluation, long index) {
    if (evaluation != owner && facade instanceof Facade) {
      owner = evaluation;
      // A table cannot be entered in the middle, so it is copied, once.
      facade =
          kind == CoreClass.ARRAY
              ? Coerce.inPlace(evaluation, source, kind)
              : Iteration.of(evaluation, source).toArray();
    }
    if (facade instanceof RubyArray array) {
      return index < array.size() ? array.get(index) : null;
    }
    RubyHash table = facade instanceof RubySet set ? set.members() : (RubyHash) facade;
    RubyHash.Entry entry = index == 0 ? table.first() : current == null ? null : current.next();
    current = entry;
    return entry == null
        ? null
        : kind == CoreClass.SET ? entry.key() : HashAccess.pair(evaluation, entry);
  }
}
