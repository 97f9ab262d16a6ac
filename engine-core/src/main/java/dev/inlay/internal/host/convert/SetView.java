package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/**
 * A Set as a live Java set, whose elements are converted on access. It serialises as a {@code
 * LinkedHashSet}.
 */
@SuppressWarnings("serial") // It is replaced before it is written.
final class SetView extends AbstractSet<@Nullable Object>
    implements ScriptObjectWrapper, Serializable {
  private final CallbackContext context;
  private final RubySet set;
  private final Type elementType;

  SetView(Evaluation evaluation, RubySet set, Type elementType) {
    this.context = new CallbackContext(evaluation);
    this.set = set;
    this.elementType = elementType;
  }

  /** Raises now, in the script, if an element does not fit the type. */
  SetView checked(Evaluation evaluation) {
    if (elementType != Object.class) {
      set.members()
          .forEach(
              evaluation, (element, present) -> ToJava.convert(evaluation, element, elementType));
    }
    return this;
  }

  @Override
  public @Nullable Object subjectIn(Realm realm) {
    return context.leadsTo(realm) ? set : null;
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return context.holds(
        evaluation -> set.contains(evaluation, MapView.keyIn(evaluation, set.members(), element)));
  }

  @Override
  public boolean add(@Nullable Object element) {
    return Boolean.TRUE.equals(
        context.change(
            set,
            evaluation -> set.add(evaluation, MapView.keyIn(evaluation, set.members(), element))));
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new EntryIterator<@Nullable Object>(
        context,
        set,
        set.members(),
        (evaluation, entry) -> ToJava.convert(evaluation, entry.key(), elementType));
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
    return context.throughout(this, () -> new LinkedHashSet<>(this));
  }
}
