package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.runtime.Evaluation;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The elements, keys or values that a Java container holds now, and the class that they share. */
record HeldElements(Object container, ElementType.Part part) {
  /** A longer container is judged by its ends, so that a store costs the same at any size. */
  private static final int MOST_SCANNED = 1024;

  private static final int END_SCANNED = 64;

  boolean mayRead(Evaluation evaluation) {
    CollectionAccess access = CollectionAccess.to(evaluation, container);
    return access.permitsIterating()
        && (part == ElementType.Part.ELEMENTS
            || access.permits(part == ElementType.Part.KEYS ? "keySet" : "values"));
  }

  Collection<?> all(Evaluation evaluation) {
    try {
      return container instanceof Map<?, ?> map
          ? (part == ElementType.Part.KEYS ? map.keySet() : map.values())
          : (Collection<?>) container;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  /** The first that is not null, if one is near the start and may be read. */
  @Nullable Object first(Evaluation evaluation) {
    if (!mayRead(evaluation)) {
      return null;
    }
    Collection<?> elements = all(evaluation);
    try {
      Iterator<?> iterator = elements.iterator();
      for (int count = 0; count < END_SCANNED && iterator.hasNext(); count++) {
        Object element = iterator.next();
        if (element != null) {
          return element;
        }
      }
      return null;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  @Nullable Class<?> firstClass(Evaluation evaluation) {
    Object first = first(evaluation);
    if (first instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    }
    return first == null ? null : first instanceof ZoneId ? ZoneId.class : first.getClass();
  }

  /** Whether every one is of the class, or null. */
  boolean allAre(Evaluation evaluation, Class<?> type) {
    Collection<?> elements = all(evaluation);
    try {
      int size = elements.size();
      if (size <= MOST_SCANNED) {
        return allAre(elements.iterator(), size, type);
      }
      return allAre(elements.iterator(), END_SCANNED, type)
          && !(elements instanceof List<?> list
              && CollectionAccess.to(evaluation, container).permits("listIterator")
              && !allAre(list.listIterator(size - END_SCANNED), END_SCANNED, type));
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  private static boolean allAre(Iterator<?> elements, int most, Class<?> type) {
    for (int count = 0; count < most && elements.hasNext(); count++) {
      Object element = elements.next();
      if (element != null && !type.isInstance(element)) {
        return false;
      }
    }
    return true;
  }
}
