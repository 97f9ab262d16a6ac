package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Walks the table of a Hash or a Set for Java. It passes over what is removed meanwhile. */
final class EntryIterator<T extends @Nullable Object> implements Iterator<T> {
  private final CallbackContext context;
  private final RubyObject owner;
  private final ViewKeys keys;
  private final BiFunction<Evaluation, RubyHash.Entry, T> reader;
  private RubyHash.@Nullable Entry last;

  /** What {@link #hasNext} has promised. */
  private RubyHash.@Nullable Entry next;

  private RubyHash.@Nullable Entry removable;

  EntryIterator(
      CallbackContext context,
      RubyObject owner,
      ViewKeys keys,
      BiFunction<Evaluation, RubyHash.Entry, T> reader) {
    this.context = context;
    this.owner = owner;
    this.keys = keys;
    this.reader = reader;
  }

  @Override
  public boolean hasNext() {
    if (next == null) {
      next = last == null ? keys.first() : last.next();
    }
    return next != null;
  }

  @Override
  public @Nullable T next() {
    RubyHash.Entry entry = hasNext() ? next : null;
    if (entry == null) {
      throw new NoSuchElementException();
    }
    next = null;
    last = entry;
    removable = entry;
    return context.read(evaluation -> reader.apply(evaluation, entry));
  }

  @Override
  public void remove() {
    RubyHash.Entry entry = removable;
    if (entry == null) {
      throw new IllegalStateException("next() has given nothing to remove");
    }
    removable = null;
    context.change(
        owner,
        evaluation -> {
          keys.removeEntry(evaluation, entry);
          return owner;
        });
  }
}
