package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** One place that reads or writes an instance variable. It remembers the slot for each shape. */
public final class VariableSite {
  private static final int MAX_SHAPES = 6;

  private final String name;
  private @Nullable Entry entries;

  public VariableSite(String name) {
    this.name = name;
  }

  /** The variable's value, or {@code nil}. A site either reads or writes, never both. */
  public Object read(Evaluation evaluation, Object self) {
    RubyObject holder =
        self instanceof RubyObject object ? object : evaluation.realm().companionOf(self);
    if (holder == null) {
      return Nil.NIL;
    }
    Shape shape = holder.shape;
    for (Entry entry = entries; entry != null; entry = entry.next) {
      if (entry.before == shape) {
        return Nil.ifNull(holder.slot(entry.slot));
      }
    }
    if (shape == null) {
      return Nil.NIL;
    }
    int slot = shape.slotOf(name);
    remember(shape, shape, slot);
    return Nil.ifNull(holder.slot(slot));
  }

  public void write(Evaluation evaluation, Object self, Object value) {
    RubyObject holder =
        self instanceof RubyObject object && !object.isFrozen()
            ? object
            : evaluation.realm().mutableStateOf(evaluation, self);
    Shape shape = holder.shape;
    for (Entry entry = entries; entry != null; entry = entry.next) {
      if (entry.before == shape) {
        holder.store(evaluation, entry.after, entry.slot, value);
        return;
      }
    }
    Shape current = shape == null ? evaluation.realm().rootShape() : shape;
    int slot = current.slotOf(name);
    Shape after = slot < 0 ? current.with(evaluation, name) : current;
    slot = slot < 0 ? current.size() : slot;
    remember(shape, after, slot);
    holder.store(evaluation, after, slot, value);
  }

  /** One read or write, as compiled code makes it. */
  public interface Shortcut {
    Object access(Evaluation evaluation, Object self, Object value);
  }

  /**
   * {@link #read}, fixed on the one shape met so far. The JVM treats what a lambda captures as
   * constant.
   */
  public Shortcut reader() {
    Entry only = entries;
    if (only == null || only.next != null || only.slot >= PlainObject.FIELDS) {
      return (evaluation, self, unused) -> read(evaluation, self);
    }
    Shape shape = only.before;
    int slot = only.slot;
    return (evaluation, self, unused) ->
        self instanceof PlainObject plain && plain.shape == shape
            ? Nil.ifNull(plain.field(slot))
            : read(evaluation, self);
  }

  /** The same for {@link #write}. It gives the value. */
  public Shortcut writer() {
    Entry only = entries;
    if (only == null || only.next != null || only.slot >= PlainObject.FIELDS) {
      return this::assign;
    }
    Shape before = only.before;
    Shape after = only.after;
    int slot = only.slot;
    return (evaluation, self, value) -> {
      if (!(self instanceof PlainObject plain) || plain.shape != before || plain.isFrozen()) {
        return assign(evaluation, self, value);
      }
      plain.setField(slot, value);
      if (before != after) {
        plain.shape = after;
      }
      return value;
    };
  }

  private Object assign(Evaluation evaluation, Object self, Object value) {
    write(evaluation, self, value);
    return value;
  }

  private void remember(@Nullable Shape before, Shape after, int slot) {
    Entry known = entries;
    entries =
        new Entry(before, after, slot, known == null || known.depth == MAX_SHAPES ? null : known);
  }

  private static final class Entry {
    final @Nullable Shape before;
    final Shape after;
    final int slot;
    final @Nullable Entry next;
    final int depth;

    Entry(@Nullable Shape before, Shape after, int slot, @Nullable Entry next) {
      this.before = before;
      this.after = after;
      this.slot = slot;
      this.next = next;
      this.depth = next == null ? 1 : next.depth + 1;
    }
  }
}
