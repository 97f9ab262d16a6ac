package dev.inlay.internal.host;

import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import java.lang.reflect.ParameterizedType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Arrays, Hashes and Sets for Java: live views, or copies where the type asks for particular
 * elements.
 */
final class ContainerConversions {
  private ContainerConversions() {}

  static boolean isContainer(Object value) {
    return value instanceof RubyArray || value instanceof RubyHash || value instanceof RubySet;
  }

  static Object view(Evaluation evaluation, Object container) {
    return convert(evaluation, container, Object.class);
  }

  static int cost(Evaluation evaluation, RubyObject container, Class<?> type) {
    Class<?> own =
        container instanceof RubyArray
            ? List.class
            : container instanceof RubyHash ? Map.class : Set.class;
    if (type.isAssignableFrom(own)) {
      return type == own ? 0 : 1;
    } else if (container instanceof RubyArray array && type.isArray()) {
      int worst = 0;
      for (Object element : array.toArray(evaluation)) {
        int cost = ToJava.cost(evaluation, element, type.getComponentType());
        if (cost == ToJava.UNFIT) {
          return cost;
        }
        worst = Math.max(worst, cost);
      }
      return 2 + Math.min(worst, 25);
    }
    return container instanceof RubyArray && type == Set.class ? 28 : ToJava.UNFIT;
  }

  static Class<?> rawTypeOf(java.lang.reflect.Type type) {
    return type instanceof Class<?> plain
        ? plain
        : com.google.common.reflect.TypeToken.of(type).getRawType();
  }

  /** Converts a container whose cost for the type is not {@link ToJava#UNFIT}. */
  static Object convert(Evaluation evaluation, Object container, java.lang.reflect.Type type) {
    Class<?> raw = rawTypeOf(type);
    if (container instanceof RubyHash hash) {
      return new MapView(evaluation, hash, argument(type, 0), argument(type, 1))
          .checked(evaluation);
    } else if (container instanceof RubySet set) {
      return new SetView(evaluation, set, argument(type, 0)).checked(evaluation);
    }
    RubyArray array = (RubyArray) container;
    if (!raw.isArray()) {
      List<@Nullable Object> view =
          new ListView(evaluation, array, argument(type, 0)).checked(evaluation);
      return raw == Set.class ? new LinkedHashSet<>(view) : view;
    }
    Object[] elements = array.toArray(evaluation);
    Object copy = java.lang.reflect.Array.newInstance(raw.getComponentType(), elements.length);
    for (int index = 0; index < elements.length; index++) {
      java.lang.reflect.Array.set(
          copy, index, ToJava.checked(evaluation, elements[index], raw.getComponentType()));
    }
    return copy;
  }

  private static java.lang.reflect.Type argument(java.lang.reflect.Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }
}
