package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a Java map or set, during which a script may change it as it may a Hash. Java's
 * iterators allow no such thing, so the walk reads a little ahead, and reads all the rest before a
 * script changes a container that has more.
 */
final class TableWalk {
  private static final int READ_AHEAD = 32;

  private final Evaluation evaluation;
  private final Object container;
  private final boolean isMap;
  private final int changesAtStart;

  /** Each key, and after it its value. */
  private final List<@Nullable Object> buffer = new ArrayList<>();

  private int position = -2;

  /** Null once all has been read. */
  private @Nullable Iterator<?> rest;

  private boolean registered;

  /** The walks of one evaluation that still have an iterator. */
  private static final class Open {
    final List<TableWalk> walks = new ArrayList<>();
  }

  TableWalk(Evaluation evaluation, Object container, boolean isMap) {
    this.evaluation = evaluation;
    this.container = container;
    this.isMap = isMap;
    this.changesAtStart = evaluation.javaTableChanges;
    try {
      rest = (isMap ? ((Map<?, ?>) container).entrySet() : (Set<?>) container).iterator();
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
    read(READ_AHEAD);
  }

  /** Call it before a script changes a Java map or set, in any spelling. */
  static void beforeChange(Evaluation evaluation, Object container) {
    evaluation.javaTableChanges++;
    for (TableWalk walk : evaluation.state(Open.class, Open::new).walks) {
      if (walk.container == container) {
        walk.read(Integer.MAX_VALUE);
      }
    }
  }

  /** For a walk during which script code runs. Pair it with {@link #close}. */
  void open() {
    registered = rest != null;
    if (registered) {
      evaluation.state(Open.class, Open::new).walks.add(this);
    }
  }

  void close() {
    if (registered) {
      evaluation.state(Open.class, Open::new).walks.remove(this);
    }
  }

  private void read(int most) {
    Iterator<?> iterator = rest;
    try {
      for (int count = 0; iterator != null && count < most && iterator.hasNext(); count++) {
        Object next = iterator.next();
        buffer.add(isMap ? ((Map.Entry<?, ?>) next).getKey() : next);
        buffer.add(isMap ? ((Map.Entry<?, ?>) next).getValue() : true);
        if (count % 1024 == 1023) {
          evaluation.budget().work(1024);
          evaluation.budget().reserve(Budget.SLOT_BYTES * buffer.size());
        }
      }
      rest = iterator != null && iterator.hasNext() ? iterator : null;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  boolean advance() {
    position += 2;
    if (position >= buffer.size()) {
      buffer.clear();
      position = 0;
      read(READ_AHEAD);
    }
    return !buffer.isEmpty();
  }

  /** Whether the script may have removed the key, or changed its value, since they were read. */
  boolean mayBeStale() {
    return evaluation.javaTableChanges != changesAtStart && rest == null;
  }

  @Nullable Object key() {
    return buffer.get(position);
  }

  @Nullable Object value() {
    return buffer.get(position + 1);
  }
}
