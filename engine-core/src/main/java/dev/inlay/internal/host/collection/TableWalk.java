package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a Java map or set, during which a script may change it as it may a Hash. Java's
 * iterators allow no such thing, so the walk reads a little ahead, and reads all the rest before a
 * script changes a container that has more. If the change comes by another way, such as a view or
 * the host, it starts a new iterator and passes over the keys that it has had.
 */
final class TableWalk {
  private static final int READ_AHEAD = 32;

  private final Evaluation evaluation;
  private final Object container;
  private final boolean isMap;
  private final int changesAtStart;

  /** Negative where it would take a count to tell. */
  private final int sizeAtStart;

  private int changesSeen;

  /** Each key that was read, and after it its value. */
  private final List<@Nullable Object> buffer = new ArrayList<>();

  private int position = -2;

  /** Null once all has been read. */
  private @Nullable Iterator<?> rest;

  private boolean registered;
  private int counted;

  /** The walks of one evaluation that still have an iterator. */
  private static final class Open {
    final List<TableWalk> walks = new ArrayList<>();
  }

  TableWalk(Evaluation evaluation, Object container, boolean isMap) {
    this.evaluation = evaluation;
    this.container = container;
    this.isMap = isMap;
    this.changesAtStart = evaluation.javaTableChanges;
    this.changesSeen = changesAtStart;
    try {
      Set<?> items = items();
      rest = items.iterator();
      sizeAtStart = knowsItsSize() ? items.size() : -1;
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

  /** A range of a sorted container, or a library's filtered view, has to count. */
  private boolean knowsItsSize() {
    return container instanceof HashMap<?, ?>
        || container instanceof TreeMap<?, ?>
        || (container instanceof TreeSet<?>
            && StoredElements.ownerOf(evaluation, container) == container)
        || (JdkTypes.isJdk(container.getClass())
            && !(container instanceof SortedMap<?, ?> || container instanceof SortedSet<?>));
  }

  private Set<?> items() {
    return isMap ? ((Map<?, ?>) container).entrySet() : (Set<?>) container;
  }

  private void read(int most) {
    try {
      try {
        read(rest, most, Set.of());
      } catch (ConcurrentModificationException changed) {
        resume(changed);
      }
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  private void read(@Nullable Iterator<?> iterator, int most, Set<?> passedOver) {
    for (int count = 0; iterator != null && count < most && iterator.hasNext(); count++) {
      Object next = iterator.next();
      Object key = isMap ? ((Map.Entry<?, ?>) next).getKey() : next;
      if (passedOver.isEmpty() || !passedOver.contains(key)) {
        buffer.add(key);
        buffer.add(isMap ? ((Map.Entry<?, ?>) next).getValue() : true);
      }
      if (count % 1024 == 1023) {
        evaluation.budget().work(1024);
        evaluation.budget().reserve(Budget.SLOT_BYTES * 2L * count);
      }
    }
    rest = iterator != null && iterator.hasNext() ? iterator : null;
  }

  private void resume(ConcurrentModificationException changed) {
    Set<@Nullable Object> known =
        container instanceof IdentityHashMap<?, ?>
            ? Collections.newSetFromMap(new IdentityHashMap<>())
            : new HashSet<>();
    evaluation.budget().reserve(StoredElements.slotBytes(known) * (buffer.size() / 2));
    for (int index = 0; index < buffer.size(); index += 2) {
      evaluation.budget().step();
      known.add(ContainerWalk.hash(evaluation, known, buffer.get(index)));
    }
    read(items().iterator(), Integer.MAX_VALUE, known);
    // Keys that came meanwhile cannot be told from those that were yet to be visited.
    if (buffer.size() / 2 > sizeAtStart) {
      throw changed;
    }
  }

  boolean advance() {
    position += 2;
    if (position >= buffer.size()) {
      read(READ_AHEAD);
    } else if (changesSeen != evaluation.javaTableChanges) {
      // The iterator tells whether the change was to a view of this container.
      read(1);
    }
    changesSeen = evaluation.javaTableChanges;
    return position < buffer.size();
  }

  /** Charges what it has read to the memory limit, for a walk that a script may keep. */
  void countMemory() {
    if (buffer.size() - counted > 4 * READ_AHEAD) {
      evaluation.budget().track(buffer, Budget.SLOT_BYTES / 2 * (buffer.size() - counted));
      counted = buffer.size();
    }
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
