package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Walks the table of a Hash or a Set for Java. */
final class EntryIterator<T extends @Nullable Object> implements Iterator<T> {
  private final CallbackContext context;
  private final RubyObject owner;
  private final RubyHash table;
  private final BiFunction<Evaluation, RubyHash.Entry, T> reader;
  private RubyHash.@Nullable Entry next;
  private RubyHash.@Nullable Entry removable;

  EntryIterator(
      CallbackContext context,
      RubyObject owner,
      RubyHash table,
      BiFunction<Evaluation, RubyHash.Entry, T> reader) {
    this.context = context;
    this.owner = owner;
    this.table = table;
    this.reader = reader;
    this.next = table.first();
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  @Override
  public @Nullable T next() {
    RubyHash.Entry entry = next;
    if (entry == null) {
      throw new NoSuchElementException();
    }
    next = entry.next();
    removable = entry;
    return context.enter(evaluation -> reader.apply(evaluation, entry));
  }

  @Override
  public void remove() {
    RubyHash.Entry entry = removable;
    if (entry == null) {
      throw new IllegalStateException("next() has given nothing to remove");
    }
    removable = null;
    context.change(owner, evaluation -> Nil.ifNull(table.remove(evaluation, entry.key())));
  }
}
