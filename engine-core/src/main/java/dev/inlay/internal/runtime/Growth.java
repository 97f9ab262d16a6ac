package dev.inlay.internal.runtime;

import java.util.Collection;
import java.util.Map;

/**
 * Elements that a script has put into a Java collection or map. Given to {@link Budget#track}, they
 * count for as long as the container lives and is large enough to hold them.
 */
public record Growth(Object container, long bytesEach) {
  /** How many elements a collection or map has; the most there can be if it will not say. */
  public static int sizeOf(Object container) {
    try {
      return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
    } catch (RuntimeException unusable) {
      return Integer.MAX_VALUE;
    }
  }
}
