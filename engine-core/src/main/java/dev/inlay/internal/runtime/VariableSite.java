package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    int slot = shape == null ? -1 : shape.slotOf(name);
    remember(holder, shape, shape, slot);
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
        holder.store(evaluation, Objects.requireNonNull(entry.after), entry.slot, value);
        return;
      }
    }
    Shape current = shape == null ? evaluation.realm().rootShape() : shape;
    int slot = current.slotOf(name);
    Shape after = slot < 0 ? current.with(evaluation, name) : current;
    slot = slot < 0 ? current.size() : slot;
    remember(holder, shape, after, slot);
    holder.store(evaluation, after, slot, value);
  }

  public String name() {
    return name;
  }

  /**
   * Where the variable lives in objects of one shape.
   *
   * @param after their shape once it is written
   * @param slot -1 if they do not have it
   * @param plain whether they were {@link PlainObject}s
   */
  public record Layout(@Nullable Shape before, @Nullable Shape after, int slot, boolean plain) {}

  /** The shapes that it has met, oldest first. */
  public List<Layout> layouts() {
    List<Layout> oldestFirst = new ArrayList<>();
    for (Entry entry = entries; entry != null; entry = entry.next) {
      oldestFirst.add(0, new Layout(entry.before, entry.after, entry.slot, entry.plain));
    }
    return oldestFirst;
  }

  private void remember(
      RubyObject holder, @Nullable Shape before, @Nullable Shape after, int slot) {
    Entry known = entries;
    entries =
        new Entry(
            before,
            after,
            slot,
            holder instanceof PlainObject,
            known == null || known.depth == MAX_SHAPES ? null : known);
  }

  private static final class Entry {
    final @Nullable Shape before;
    final @Nullable Shape after;
    final boolean plain;
    final int slot;
    final @Nullable Entry next;
    final int depth;

    Entry(
        @Nullable Shape before,
        @Nullable Shape after,
        int slot,
        boolean plain,
        @Nullable Entry next) {
      this.before = before;
      this.after = after;
      this.slot = slot;
      this.plain = plain;
      this.next = next;
      this.depth = next == null ? 1 : next.depth + 1;
    }
  }
}
