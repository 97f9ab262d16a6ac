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
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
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

  private final Object container;
  private final Part part;
  private final @Nullable Type declared;

  ElementType(Object container, Part part, @Nullable Type declared) {
    this.container = container;
    this.part = part;
    this.declared = declared;
  }

  static ElementType of(Evaluation evaluation, Object container, Part part) {
    Class<?> shape = part == Part.ELEMENTS ? Iterable.class : Map.class;
    Type declared = declaredFor(evaluation, container, shape, part == Part.VALUES ? 1 : 0);
    if (declared == null && part != Part.VALUES) {
      declared = EnumContainers.enumTypeOf(container);
    }
    return new ElementType(container, part, declared);
  }

  static @Nullable Type declaredFor(
      Evaluation evaluation, Object owner, Class<?> shape, int index) {
    return GenericTypes.storable(
        HostInterop.of(evaluation).declaredTypes().argumentOf(owner, shape, index));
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
    boolean mayBeHeld = isKeyed() && (isRespelt(value) || value instanceof RubyArray);
    Object held = mayBeHeld ? find(evaluation, value) : ABSENT;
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
    // What was read from a map is one of its values, whose type says nothing of the keys'.
    Object moved =
        origin != null || part == Part.KEYS ? null : recentlyRead(evaluation, value, container);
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

  /**
   * What to store in the place of a map's value. A map without a declared type is often a record of
   * unlike values, so a whole number that replaces another keeps its class, as does one that is not
   * whole.
   */
  @Nullable Object replacing(Evaluation evaluation, @Nullable Object old, Object value) {
    if (Lookalikes.readsAs(old, value)) {
      return old;
    }
    boolean sameKind =
        old != null
            && declared == null
            && (!(old instanceof Number)
                || Values.isInteger(value) == Values.isInteger(ToScript.value(evaluation, old)));
    return (sameKind ? new ElementType(Collections.singletonList(old), Part.ELEMENTS, null) : this)
        .toStore(evaluation, value, null);
  }

  /** The element that a value means, or {@link #ABSENT}. Only for one that {@link #isKeyed}. */
  @Nullable Object find(Evaluation evaluation, Object value) {
    if (declared == Integer.class && value instanceof Long number) {
      Object common = number.intValue();
      return number == number.intValue() && holds(evaluation, common) ? common : ABSENT;
    }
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
    } else if (declared == null && value instanceof RubyArray parts) {
      Object alike = shapedLike(evaluation, parts, model(evaluation).first(evaluation));
      return alike != null && holds(evaluation, alike) ? alike : ABSENT;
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

  /**
   * A list of the parts, each of the class that the sample has there; null if it is no such list.
   */
  private @Nullable Object shapedLike(
      Evaluation evaluation, RubyArray parts, @Nullable Object sample) {
    if (!(sample instanceof List<?>)
        || !CollectionAccess.to(evaluation, sample).permitsIterating()) {
      return null;
    }
    List<@Nullable Object> alike = new ArrayList<>();
    JavaCursor samples = new JavaCursor(evaluation, (List<?>) sample);
    Object like = null;
    for (Object value : parts.toArray(evaluation)) {
      like = samples.advance(evaluation) ? samples.element() : like;
      Object converted =
          like != null && Lookalikes.isAmbiguous(like)
              ? exactly(evaluation, value, like.getClass())
              : null;
      alike.add(converted != null ? converted : ToJava.natural(evaluation, value));
    }
    return alike;
  }

  /** The first or last element that is {@code ==} to the value, or {@link #ABSENT}. */
  @Nullable Object search(Evaluation evaluation, Object value, boolean last) {
    if (isKeyed()) {
      return find(evaluation, value);
    }
    Object natural = ToJava.natural(evaluation, value);
    Object found = ABSENT;
    HeldElements held = new HeldElements(container, part);
    if (!(isRespelt(value) || ContainerConversions.isContainer(value))
        || !held.mayRead(evaluation)) {
      return natural;
    }
    JavaCursor cursor = new JavaCursor(evaluation, held.all(evaluation));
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

  /** The elements that show the type. An empty sublist or submap has none, but its owner may. */
  private HeldElements model(Evaluation evaluation) {
    Object owner = StoredElements.ownerOf(evaluation, container);
    boolean alike = owner instanceof Map<?, ?> == container instanceof Map<?, ?>;
    HeldElements own = new HeldElements(container, part);
    return owner != container && alike && own.first(evaluation) == null
        ? new HeldElements(owner, part)
        : own;
  }

  private @Nullable Class<?> firstClass(Evaluation evaluation) {
    return model(evaluation).firstClass(evaluation);
  }

  private boolean allAre(Evaluation evaluation, Class<?> type) {
    return model(evaluation).allAre(evaluation, type);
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
}
