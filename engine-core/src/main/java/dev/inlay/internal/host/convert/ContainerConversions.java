package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.library.collection.RubySet;
import dev.inlay.internal.library.number.RubyBigDecimal;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * Arrays, Hashes and Sets for Java: live views, or copies where the type rules a view out. A Java
 * list is copied too, for an array.
 */
public final class ContainerConversions {
  private static final int ARRAY = 2;
  private static final int COPY = 28;

  /** More than any way to pass a Java list as it is, as one of several varargs included. */
  private static final int JAVA_LIST = 1500;

  private ContainerConversions() {}

  public static boolean isContainer(Object value) {
    return value instanceof RubyArray || value instanceof RubyHash || value instanceof RubySet;
  }

  static Object view(Evaluation evaluation, Object container) {
    return convert(evaluation, container, Object.class);
  }

  static int cost(Evaluation evaluation, Object container, Class<?> type) {
    if (!type.isArray()) {
      Class<?> own = interfaceOf(container);
      return type.isAssignableFrom(own)
          ? (type == own ? 0 : 1)
          : type.isAssignableFrom(copyClassFor(container, type)) ? COPY : ToJava.UNFIT;
    } else if (interfaceOf(container) != List.class) {
      return ToJava.UNFIT;
    }
    int worst = 0;
    for (Object element : elementsOf(evaluation, container)) {
      int cost = ToJava.cost(evaluation, element, type.getComponentType());
      if (cost == ToJava.UNFIT) {
        return cost;
      }
      worst = Math.max(worst, cost);
    }
    return (container instanceof RubyArray ? ARRAY : JAVA_LIST)
        + (worst >= JAVA_LIST ? worst : Math.min(worst, COPY - ARRAY - 1));
  }

  private static Class<?> interfaceOf(Object container) {
    return container instanceof RubyHash
        ? Map.class
        : container instanceof RubySet ? Set.class : List.class;
  }

  private static Object[] elementsOf(Evaluation evaluation, Object list) {
    return Coerce.toArray(evaluation, list).toArray(evaluation);
  }

  /** The JDK collection to copy into, where a parameter's type rules out the view. */
  private static Class<?> copyClassFor(Object container, Class<?> type) {
    return container instanceof RubyHash
        ? LinkedHashMap.class
        : Set.class.isAssignableFrom(type) ? LinkedHashSet.class : ArrayList.class;
  }

  static Object convert(Evaluation evaluation, Object container, Type type) {
    Class<?> raw = GenericTypes.rawTypeOf(type);
    if (raw.isArray() && interfaceOf(container) == List.class) {
      return toArray(evaluation, elementsOf(evaluation, container), type);
    } else if (raw.isArray() || cost(evaluation, container, raw) == ToJava.UNFIT) {
      throw Errors.noConversion(evaluation, container, raw.getTypeName());
    } else if (container instanceof RubyHash hash) {
      MapView view =
          new MapView(evaluation, hash, argument(type, Map.class, 0), argument(type, Map.class, 1))
              .checked(evaluation);
      return raw.isInstance(view) ? view : new LinkedHashMap<>(view);
    }
    Type elementType = argument(type, Iterable.class, 0);
    Collection<?> view =
        container instanceof RubySet set
            ? new SetView(evaluation, set, elementType).checked(evaluation)
            : new ListView(evaluation, (RubyArray) container, elementType).checked(evaluation);
    return raw.isInstance(view)
        ? view
        : Set.class.isAssignableFrom(raw) ? new LinkedHashSet<>(view) : new ArrayList<>(view);
  }

  /**
   * A JDK collection, map or Optional for a generic type. One that plainly holds other values, such
   * as Longs for a {@code Set<Integer>}, goes as a converted copy. That is unmodifiable, since a
   * change to it would be lost.
   */
  static Object retyped(Evaluation evaluation, Object container, Type type) {
    if (container instanceof Optional<?> optional) {
      Type wanted = argument(type, Optional.class, 0);
      return firstFits(() -> optional.stream().toList(), wanted)
          ? container
          : optional.map(
              held -> ToJava.convert(evaluation, ToScript.value(evaluation, held), wanted));
    } else if (!JdkTypes.isJdk(container.getClass())) {
      return container;
    }
    boolean fits =
        container instanceof Map<?, ?> map
            ? firstFits(map::keySet, argument(type, Map.class, 0))
                && firstFits(map::values, argument(type, Map.class, 1))
            : firstFits(() -> (Collection<?>) container, argument(type, Iterable.class, 0));
    if (fits) {
      return container;
    }
    Object view =
        convert(
            evaluation,
            evaluation.call(container, container instanceof Map<?, ?> ? "to_h" : "to_a"),
            type);
    Object copy =
        view instanceof Map<?, ?> map
            ? Collections.unmodifiableMap(new LinkedHashMap<>(map))
            : view instanceof Set<?> set
                ? Collections.unmodifiableSet(set)
                : Collections.unmodifiableList(new ArrayList<>((Collection<?>) view));
    if (!GenericTypes.rawTypeOf(type).isInstance(copy)) {
      throw Errors.noConversion(evaluation, container, type.getTypeName());
    }
    return copy;
  }

  /** Only for a type that scripts cannot tell from another, so that no lazy entities load. */
  private static boolean firstFits(Supplier<Collection<?>> elements, Type type) {
    Class<?> wanted = GenericTypes.rawTypeOf(type);
    if (!(wanted.isEnum() || NumberConversions.isNumeric(wanted) || wanted == UUID.class)) {
      return true;
    }
    try {
      Iterator<?> iterator = elements.get().iterator();
      Object first = iterator.hasNext() ? iterator.next() : null;
      return first == null || wanted.isInstance(first);
    } catch (RuntimeException leftToTheCallee) {
      return true;
    }
  }

  private static Object toArray(Evaluation evaluation, Object[] elements, Type type) {
    Type component = GenericTypes.componentOf(type);
    Object copy = Array.newInstance(GenericTypes.rawTypeOf(component), elements.length);
    for (int index = 0; index < elements.length; index++) {
      Array.set(copy, index, ToJava.convert(evaluation, elements[index], component));
    }
    return copy;
  }

  /**
   * Whether the type makes another kind of value of it, as Double does of 1 and an enum of a name.
   */
  static boolean alters(Type type, Object value) {
    Class<?> raw = GenericTypes.rawTypeOf(type);
    if (value == Nil.NIL || raw == String.class) {
      return false;
    } else if (raw == Double.class || raw == Float.class) {
      return !(value instanceof Double);
    }
    return raw == BigDecimal.class
        ? !(value instanceof RubyBigDecimal)
        : (raw.isEnum() || raw == UUID.class) && !raw.isInstance(value);
  }

  /** A type argument for a view; {@code Object} if it asks for nothing. */
  static Type argument(Type type, Class<?> supertype, int index) {
    Type argument =
        type instanceof Class<?>
            ? Object.class
            : GenericTypes.upperBound(GenericTypes.argumentOf(type, supertype, index));
    return argument instanceof InferredType || GenericTypes.rawTypeOf(argument) != Object.class
        ? argument
        : Object.class;
  }
}
