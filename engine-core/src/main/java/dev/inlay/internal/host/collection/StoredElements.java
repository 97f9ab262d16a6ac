package dev.inlay.internal.host.collection;

import com.google.common.collect.Iterables;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Growth;
import dev.inlay.internal.runtime.WeakIdentityMap;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Charges what scripts put into Java's collections and maps to the memory limit. */
final class StoredElements {
  private static final long NODE_BYTES = 40;
  private static final long BOX_BYTES = 24;
  private static final long OBJECT_BYTES = 48;

  /** The container behind each sublist, submap and list iterator, which may outlive it. */
  private final WeakIdentityMap<WeakReference<Object>> owners = new WeakIdentityMap<>();

  private StoredElements() {}

  private static boolean isContainer(@Nullable Object value) {
    return value instanceof Collection<?> || value instanceof Map<?, ?>;
  }

  static void noteView(Evaluation evaluation, @Nullable Object view, Object container) {
    if (view != null) {
      of(evaluation).owners.put(view, new WeakReference<>(ownerOf(evaluation, container)));
    }
  }

  /** Counts one element that was stored: a value, or a key and its value. */
  static void count(Evaluation evaluation, Object container, @Nullable Object... parts) {
    Object owner = ownerOf(evaluation, container);
    long bytes = slotBytes(owner);
    for (Object part : parts) {
      bytes += bytesOf(part);
    }
    if (isContainer(owner)) {
      evaluation.budget().track(new Growth(owner, bytes), bytes);
    }
  }

  /** Counts elements that were stored at once, as if all were like the largest of the first few. */
  static void countAll(Evaluation evaluation, Object container, Collection<?> elements) {
    Object owner = ownerOf(evaluation, container);
    long largest = 0;
    for (Object element : Iterables.limit(elements, 8)) {
      largest = Math.max(largest, bytesOf(element));
    }
    long bytesEach = slotBytes(owner) + largest;
    evaluation.budget().track(new Growth(owner, bytesEach), bytesEach * elements.size());
  }

  /** Counts a text, an array or a container that the JDK has made, and gives what to keep. */
  static @Nullable Object countCopy(Evaluation evaluation, @Nullable Object copy) {
    Budget budget = evaluation.budget();
    if (copy instanceof String text) {
      return budget.trackText(text);
    } else if (copy != null && copy.getClass().isArray()) {
      budget.track(copy, Budget.SLOT_BYTES * Array.getLength(copy));
    } else if (copy != null && isContainer(copy)) {
      budget.track(copy, OBJECT_BYTES + slotBytes(copy) * Growth.sizeOf(copy));
    }
    return copy;
  }

  static long slotBytes(Object container) {
    return container instanceof RandomAccess || container instanceof ArrayDeque<?>
        ? Budget.SLOT_BYTES / 2
        : NODE_BYTES;
  }

  /** What a value takes that nothing else counts. A long text is counted for itself. */
  static long bytesOf(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length() > Budget.SHORT_TEXT ? 0 : NODE_BYTES + text.length();
    } else if (value instanceof Long || value instanceof Integer || value instanceof Double) {
      return BOX_BYTES;
    }
    return value == null || value instanceof Boolean || value instanceof Enum<?> ? 0 : OBJECT_BYTES;
  }

  /** The container behind a view that a script made; else the container itself. */
  static Object ownerOf(Evaluation evaluation, Object container) {
    WeakReference<Object> known = of(evaluation).owners.get(container);
    Object owner = known == null ? null : known.get();
    return owner == null ? container : owner;
  }

  private static StoredElements of(Evaluation evaluation) {
    return evaluation.realm().state(StoredElements.class, StoredElements::new);
  }
}
