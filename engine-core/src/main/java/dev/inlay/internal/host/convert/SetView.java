package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.AbstractSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Set as a live Java set, whose elements are converted on access. It serialises as a {@code
 * LinkedHashSet}.
 */
@SuppressWarnings("serial") // It is replaced before it is written.
final class SetView extends AbstractSet<@Nullable Object>
    implements ScriptObjectWrapper, Serializable {
  private final CallbackContext context;

  /** Whether it reads differently from its source, and so comes back to scripts as itself. */
  private boolean altersValues;

  private final RubySet set;
  private final ViewKeys keys;

  SetView(Evaluation evaluation, RubySet set, Type elementType) {
    this.context = new CallbackContext(evaluation);
    this.set = set;
    this.keys = new ViewKeys(set.members(), elementType);
  }

  /** Raises now, in the script, if an element does not fit the type. */
  SetView checked(Evaluation evaluation) {
    keys.check(evaluation);
    altersValues = keys.areAltered();
    return this;
  }

  @Override
  public @Nullable Object subjectIn(Realm realm) {
    return context.leadsTo(realm) && !altersValues ? set : null;
  }

  @Override
  public int size() {
    return set.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return context.holds(evaluation -> keys.find(evaluation, element) != null);
  }

  @Override
  public boolean add(@Nullable Object element) {
    return Boolean.TRUE.equals(
        context.change(set, evaluation -> set.add(evaluation, keys.toScript(evaluation, element))));
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return Boolean.TRUE.equals(context.change(set, evaluation -> keys.remove(evaluation, element)));
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return new EntryIterator<@Nullable Object>(context, set, keys, keys::toJava);
  }

  @Override
  public String toString() {
    return context.throughout(this, super::toString);
  }

  @Override
  public int hashCode() {
    return context.throughout(this, super::hashCode);
  }

  /** By the elements as they read, since {@link #contains} also takes other spellings. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Set<?> elements
            && elements.size() == size()
            && context.throughout(this, () -> new HashSet<>(this).equals(elements)));
  }

  private Object writeReplace() {
    return context.throughout(this, () -> new LinkedHashSet<>(this));
  }
}
