package dev.inlay.internal.host.collection;

import dev.inlay.internal.runtime.Evaluation;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Goes through Java containers under the budget, before the JDK does. Its {@code hashCode}, {@code
 * equals} and {@code toString} cannot be stopped, and visit a part as often as it is shared.
 */
public final class ContainerWalk {
  private static final long PART_BYTES = 8;

  /** Comparing with a value up to this size costs about a step. */
  private static final long LIGHT_BYTES = 1024;

  private ContainerWalk() {}

  /** About how many bytes the value would take as text. It stops at the memory limit. */
  public static long measure(Evaluation evaluation, @Nullable Object value) {
    if (value instanceof CharSequence text) {
      return PART_BYTES + 2L * text.length();
    } else if (value instanceof char[] text) {
      return 2L * text.length;
    } else if (value instanceof Optional<?> optional) {
      return measure(evaluation, optional.orElse(null));
    } else if (value instanceof Map<?, ?> map) {
      return measureParts(evaluation, map.keySet(), map)
          + measureParts(evaluation, map.values(), map);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return measure(evaluation, entry.getKey()) + measure(evaluation, entry.getValue());
    }
    return value instanceof Collection<?> parts
        ? measureParts(evaluation, parts, parts)
        : PART_BYTES;
  }

  /** Charges the hashing of a key, if the container is one that hashes, and gives the key back. */
  static @Nullable Object hash(Evaluation evaluation, Object container, @Nullable Object key) {
    if (!(key instanceof String || key instanceof Number)
        && (container instanceof Map<?, ?> || container instanceof Set<?>)) {
      measure(evaluation, key);
    }
    return key;
  }

  /** Charges a search. No comparison goes further than the element that it is made with. */
  static void search(Evaluation evaluation, Object container, @Nullable Object wanted) {
    boolean heavy = measure(evaluation, wanted) > LIGHT_BYTES;
    if (container instanceof Set<?> || !(container instanceof Collection<?> elements)) {
      return;
    } else if (heavy) {
      measure(evaluation, container);
    } else {
      evaluation.budget().work(elements.size() >> 2);
    }
  }

  /** Makes the searches one by one, since only the clock can tell that they take too long. */
  @SuppressWarnings({"ReturnValueIgnored", "CollectionUndefinedEquality"})
  static void searchAll(Evaluation evaluation, Collection<?> container, Collection<?> wanted) {
    for (Object each : wanted) {
      evaluation.budget().step();
      search(evaluation, container, each);
      if (each != null && !(container instanceof Set<?>)) {
        container.contains(each);
      }
    }
  }

  private static long measureParts(Evaluation evaluation, Collection<?> parts, Object whole) {
    long limit = evaluation.realm().settings().memoryBytes();
    long bytes = PART_BYTES;
    for (Object part : parts) {
      evaluation.budget().step();
      bytes += part == whole ? PART_BYTES : measure(evaluation, part);
      if (bytes > limit) {
        evaluation.budget().reserve(bytes);
      }
    }
    return bytes;
  }
}
