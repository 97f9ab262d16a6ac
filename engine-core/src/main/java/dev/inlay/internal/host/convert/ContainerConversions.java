package dev.inlay.internal.host.convert;

import com.google.common.reflect.TypeToken;
import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyObject;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Arrays, Hashes and Sets for Java: live views, or copies where the type asks for particular
 * elements.
 */
public final class ContainerConversions {
  private ContainerConversions() {}

  public static boolean isContainer(Object value) {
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
    return type.isAssignableFrom(copyClassFor(container, type)) ? 28 : ToJava.UNFIT;
  }

  /** The JDK collection to copy into, where a parameter's type rules out the view. */
  private static Class<?> copyClassFor(Object container, Class<?> type) {
    return container instanceof RubyHash
        ? LinkedHashMap.class
        : Set.class.isAssignableFrom(type) ? LinkedHashSet.class : ArrayList.class;
  }

  static Class<?> rawTypeOf(Type type) {
    return type instanceof Class<?> plain ? plain : TypeToken.of(type).getRawType();
  }

  /** Converts a container whose cost for the type is not {@link ToJava#UNFIT}. */
  static Object convert(Evaluation evaluation, Object container, Type type) {
    Class<?> raw = rawTypeOf(type);
    if (container instanceof RubyHash hash) {
      MapView view =
          new MapView(evaluation, hash, argument(type, 0), argument(type, 1)).checked(evaluation);
      return raw.isInstance(view) ? view : new LinkedHashMap<>(view);
    }
    if (!(container instanceof RubyArray array && raw.isArray())) {
      Collection<?> view =
          container instanceof RubySet set
              ? new SetView(evaluation, set, argument(type, 0)).checked(evaluation)
              : new ListView(evaluation, (RubyArray) container, argument(type, 0))
                  .checked(evaluation);
      return raw.isInstance(view)
          ? view
          : Set.class.isAssignableFrom(raw) ? new LinkedHashSet<>(view) : new ArrayList<>(view);
    }
    Object[] elements = array.toArray(evaluation);
    Object copy = Array.newInstance(raw.getComponentType(), elements.length);
    for (int index = 0; index < elements.length; index++) {
      Array.set(copy, index, ToJava.checked(evaluation, elements[index], raw.getComponentType()));
    }
    return copy;
  }

  static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }
}
