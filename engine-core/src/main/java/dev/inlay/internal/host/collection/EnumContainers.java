package dev.inlay.internal.host.collection;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the enum of an {@code EnumMap} or {@code EnumSet}, which neither tells when it is empty.
 */
final class EnumContainers {
  private EnumContainers() {}

  /** Null for any other container. */
  static @Nullable Class<?> enumTypeOf(Object container) {
    if (container instanceof EnumSet<?> set) {
      return enumOfFirst(set.isEmpty() ? EnumSet.complementOf(set) : set);
    } else if (container instanceof EnumMap<?, ?> map) {
      return map.isEmpty() ? keyTypeOf(map) : enumOfFirst(map.keySet());
    }
    return null;
  }

  private static @Nullable Class<?> enumOfFirst(Set<? extends Enum<?>> constants) {
    return constants.isEmpty() ? null : constants.iterator().next().getDeclaringClass();
  }

  /** The key type is part of the documented serial form, and of nothing else that is public. */
  private static @Nullable Class<?> keyTypeOf(EnumMap<?, ?> empty) {
    List<Class<?>> enums = new ArrayList<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          protected void annotateClass(Class<?> type) {
            if (type.isEnum()) {
              enums.add(type);
            }
          }
        }) {
      out.writeObject(new EnumMap<>(empty));
    } catch (IOException filledMeanwhile) {
      return null;
    }
    return enums.isEmpty() ? null : enums.get(0);
  }
}
