package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.HostInterop;
import dev.inlay.internal.host.convert.ContainerConversions;
import dev.inlay.internal.host.convert.GenericTypes;
import dev.inlay.internal.host.convert.InferredType;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.convert.ToScript;
import dev.inlay.internal.host.reflect.EnumConstants;
import dev.inlay.internal.runtime.ElementRead;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.math.BigInteger;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * What one Java container stores for a script's value, and which of its elements such a value
 * means. Ruby's methods and Java's spellings both ask here.
 *
 * <p>A declared type decides. With none, a value takes the class that the elements share, if it
 * loses nothing by that.
 */
final class ElementType implements InferredType {
  enum Part {
    ELEMENTS,
    KEYS,
    VALUES
  }

  /** What {@link #find} gives for a value that is not there. */
  static final Object ABSENT = new Object();

  /** A longer container is judged by its ends, so that a store costs the same at any size. */
  private static final int MOST_SCANNED = 1024;

  private static final int END_SCANNED = 64;

  private final Object container;
  private final Part part;
  private final @Nullable Type declared;

  ElementType(Object container, Part part, @Nullable Type declared) {
    this.container = container;
    this.part = part;
    this.declared = declared;
  }

  static ElementType of(Evaluation evaluation, Object container, Part part) {
    TypeVariable<?> variable =
        part == Part.ELEMENTS
            ? Iterable.class.getTypeParameters()[0]
            : Map.class.getTypeParameters()[part == Part.KEYS ? 0 : 1];
    Type declared = declaredFor(evaluation, container, variable);
    if (declared == null && part != Part.VALUES) {
      declared = EnumContainers.enumTypeOf(container);
    }
    return new ElementType(container, part, declared);
  }

  static @Nullable Type declaredFor(Evaluation evaluation, Object owner, TypeVariable<?> variable) {
    return GenericTypes.storable(
        HostInterop.of(evaluation).declaredTypes().bindingsOf(owner).valueOf(variable));
  }

  boolean isDeclared() {
    return declared != null;
  }

  /** Whether it holds each value once at most, and finds one without a search. */
  boolean isKeyed() {
    return part == Part.KEYS || container instanceof Set<?>;
  }

  /** What to store; in a set or as a key, the one that is there already, if any. */
  @Override
  public @Nullable Object toJava(Evaluation evaluation, Object value) {
    Object held = isKeyed() && isRespelt(value) ? find(evaluation, value) : ABSENT;
    return held != ABSENT ? held : toStore(evaluation, value, null);
  }

  /** The same for an element that comes straight from another Java collection. */
  @Nullable Object adopt(Evaluation evaluation, @Nullable Object element) {
    Object value = ToScript.value(evaluation, element);
    Object held = isKeyed() && isRespelt(value) ? find(evaluation, value) : ABSENT;
    return held != ABSENT ? held : toStore(evaluation, value, element);
  }

  /**
   * What to store.
   *
   * @param origin the Java value that the script's stands for, if that is known
   */
  @Nullable Object toStore(Evaluation evaluation, Object value, @Nullable Object origin) {
    Object moved = origin != null ? null : recentlyRead(evaluation, value, container);
    if (moved != null) {
      return moved;
    }
    Class<?> wanted =
        declared != null
            ? GenericTypes.rawTypeOf(declared)
            : isRespelt(value) ? firstClass(evaluation) : null;
    if (origin != null && wanted != null && wanted.isInstance(origin)) {
      return origin;
    } else if (declared != null) {
      return ToJava.convert(evaluation, value, declared);
    }
    Object natural = ToJava.natural(evaluation, value);
    if (wanted != null && wanted.isInstance(natural)) {
      return origin == null || allAre(evaluation, wanted) ? natural : origin;
    } else if (wanted != null
        && ToJava.cost(evaluation, value, wanted) != ToJava.UNFIT
        && allAre(evaluation, wanted)) {
      Object alike =
          wanted.isEnum()
              ? ToJava.convert(evaluation, value, wanted)
              : exactly(evaluation, value, wanted);
      return alike != null ? alike : natural;
    }
    moved = origin != null ? origin : recentlyRead(evaluation, value, null);
    return moved != null ? moved : natural;
  }

  /** The element that a value means, or {@link #ABSENT}. Only for one that {@link #isKeyed}. */
  @Nullable Object find(Evaluation evaluation, Object value) {
    Object natural = ToJava.natural(evaluation, value);
    boolean sorted = container instanceof SortedMap<?, ?> || container instanceof SortedSet<?>;
    Class<?> wanted =
        declared != null
            ? GenericTypes.rawTypeOf(declared)
            : sorted ? firstClass(evaluation) : null;
    if (natural != null && wanted != null && !wanted.isInstance(natural)) {
      Object alike = exactly(evaluation, value, wanted);
      Object sought = alike != null ? alike : natural;
      return holds(evaluation, sought) ? sought : ABSENT;
    } else if (declared instanceof ParameterizedType && ContainerConversions.isContainer(value)) {
      natural = attempt(evaluation, value, declared);
    }
    if (holds(evaluation, natural)) {
      return natural;
    } else if (sorted || !isRespelt(value)) {
      return ABSENT;
    }
    for (Object lookalike : Lookalikes.of(natural)) {
      if ((wanted == null || wanted.isInstance(lookalike)) && holds(evaluation, lookalike)) {
        return lookalike;
      }
    }
    Class<?> shared = declared == null ? firstClass(evaluation) : null;
    Object alike =
        shared == null || shared.isInstance(natural) ? null : exactly(evaluation, value, shared);
    return alike != null
            && holds(evaluation, alike)
            && (!(alike instanceof Number) || allAre(evaluation, alike.getClass()))
        ? alike
        : ABSENT;
  }

  /** The first or last element that is {@code ==} to the value, or {@link #ABSENT}. */
  @Nullable Object search(Evaluation evaluation, Object value, boolean last) {
    if (isKeyed()) {
      return find(evaluation, value);
    }
    Object natural = ToJava.natural(evaluation, value);
    Object found = ABSENT;
    if (!(isRespelt(value) || ContainerConversions.isContainer(value)) || !mayRead(evaluation)) {
      return natural;
    }
    JavaCursor cursor = new JavaCursor(evaluation, present(evaluation));
    while ((last || found == ABSENT) && cursor.advance(evaluation)) {
      Object element = cursor.element();
      boolean equal =
          element instanceof String
              ? element.equals(natural)
              : Values.equal(evaluation, cursor.value(evaluation), value);
      found = equal ? element : found;
    }
    return found;
  }

  /** The enum whose constants it holds; null if it holds anything else. */
  @Nullable Class<?> enumType(Evaluation evaluation) {
    Class<?> type = declared != null ? GenericTypes.rawTypeOf(declared) : firstClass(evaluation);
    return type != null && type.isEnum() && (declared != null || allAre(evaluation, type))
        ? type
        : null;
  }

  /** Whether Java has more than one type for such a value. */
  private static boolean isRespelt(Object value) {
    return value instanceof Long
        || value instanceof Double
        || value instanceof BigInteger
        || value instanceof Symbol
        || (value instanceof RubyObject && !ContainerConversions.isContainer(value));
  }

  /** The value as the class; null if it does not fit, or if an undeclared class would alter it. */
  private @Nullable Object exactly(Evaluation evaluation, Object value, Class<?> type) {
    boolean isText = value instanceof RubyString || value instanceof Symbol;
    if (type.isEnum()) {
      return isText
          ? EnumConstants.find(HostInterop.of(evaluation).filter(), type, value.toString())
          : null;
    }
    Object converted =
        ToJava.cost(evaluation, value, type) == ToJava.UNFIT
            ? null
            : attempt(evaluation, value, type);
    if (converted == null || declared != null || isText) {
      return converted;
    }
    Object back = ToScript.value(evaluation, converted);
    return (Values.isInteger(value) || !Values.isInteger(back))
            && Values.equal(evaluation, back, value)
        ? converted
        : null;
  }

  private static @Nullable Object attempt(Evaluation evaluation, Object value, Type type) {
    Object handled = evaluation.handledException();
    try {
      return ToJava.convert(evaluation, value, type);
    } catch (RubyError doesNotFit) {
      evaluation.setHandledException(handled);
      return null;
    }
  }

  /** The element that the value was lately read as, from that container or with null from any. */
  private static @Nullable Object recentlyRead(
      Evaluation evaluation, Object value, @Nullable Object source) {
    for (ElementRead read = ElementRead.latest(evaluation); read != null; read = read.earlier()) {
      if ((source == null || read.container() == source)
          && Lookalikes.readsAs(read.element(), value)) {
        return read.element();
      }
    }
    return null;
  }

  @SuppressWarnings("CollectionUndefinedEquality")
  private boolean holds(Evaluation evaluation, @Nullable Object key) {
    try {
      ContainerWalk.hash(evaluation, container, key);
      return container instanceof Map<?, ?> map
          ? map.containsKey(key)
          : ((Collection<?>) container).contains(key);
    } catch (ClassCastException | NullPointerException notItsKindOfKey) {
      return false;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  private boolean mayRead(Evaluation evaluation) {
    CollectionAccess access = CollectionAccess.to(evaluation, container);
    return access.permitsIterating()
        && (part == Part.ELEMENTS || access.permits(part == Part.KEYS ? "keySet" : "values"));
  }

  private Collection<?> present(Evaluation evaluation) {
    try {
      return container instanceof Map<?, ?> map
          ? (part == Part.KEYS ? map.keySet() : map.values())
          : (Collection<?>) container;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  private static Class<?> classOf(Object element) {
    return element instanceof Enum<?> constant ? constant.getDeclaringClass() : element.getClass();
  }

  private @Nullable Class<?> firstClass(Evaluation evaluation) {
    if (!mayRead(evaluation)) {
      return null;
    }
    Collection<?> elements = present(evaluation);
    try {
      Iterator<?> iterator = elements.iterator();
      for (int count = 0; count < END_SCANNED && iterator.hasNext(); count++) {
        Object element = iterator.next();
        if (element != null) {
          return element instanceof ZoneId ? ZoneId.class : classOf(element);
        }
      }
      return null;
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  /** Whether every element is of the class, or null. */
  boolean allAre(Evaluation evaluation, Class<?> type) {
    Collection<?> elements = present(evaluation);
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
