package dev.inlay.internal.host.convert;

import dev.inlay.internal.host.CallbackContext;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyArray;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An Array as a live Java list, whose elements are converted on access. It serialises as an {@code
 * ArrayList}.
 */
@SuppressWarnings("serial") // It is replaced before it is written.
final class ListView extends AbstractList<@Nullable Object>
    implements ScriptObjectWrapper, RandomAccess, Serializable {
  private final CallbackContext context;

  /** Whether it reads differently from its source, and so comes back to scripts as itself. */
  private boolean altersValues;

  private final RubyArray array;
  private final Type elementType;

  ListView(Evaluation evaluation, RubyArray array, Type elementType) {
    this.context = new CallbackContext(evaluation);
    this.array = array;
    this.elementType = elementType;
  }

  /** Raises now, in the script, if an element does not fit the type. */
  ListView checked(Evaluation evaluation) {
    for (Object element :
        elementType == Object.class ? Arguments.NONE : array.toArray(evaluation)) {
      ToJava.convert(evaluation, element, elementType);
      altersValues |= ContainerConversions.alters(elementType, element);
    }
    altersValues |= array.isEmpty() && ContainerConversions.alters(elementType, 0L);
    return this;
  }

  @Override
  public @Nullable Object subjectIn(Realm realm) {
    return context.leadsTo(realm) && !altersValues ? array : null;
  }

  @Override
  public int size() {
    return array.size();
  }

  @Override
  public @Nullable Object get(int index) {
    Object element = array.get(Objects.checkIndex(index, size()));
    return context.read(evaluation -> ToJava.convert(evaluation, element, elementType));
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return indexOf(element) >= 0;
  }

  @Override
  public int indexOf(@Nullable Object element) {
    return super.indexOf(asStored(element));
  }

  @Override
  public int lastIndexOf(@Nullable Object element) {
    return super.lastIndexOf(asStored(element));
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return super.remove(asStored(element));
  }

  /** What an added element reads as, so that an {@code Integer} is found again. */
  private @Nullable Object asStored(@Nullable Object element) {
    return elementType == Object.class
            && (element instanceof Number || element instanceof Character)
        ? context.read(
            evaluation -> ToJava.natural(evaluation, ToScript.value(evaluation, element)))
        : element;
  }

  @Override
  public boolean addAll(Collection<? extends @Nullable Object> elements) {
    return addAll(size(), elements);
  }

  @Override
  public boolean addAll(int index, Collection<? extends @Nullable Object> elements) {
    List<@Nullable Object> added = new ArrayList<>(elements);
    replace(Objects.checkIndex(index, size() + 1), 0, added);
    modCount++;
    return !added.isEmpty();
  }

  /** Moves the script's own elements, so that a Symbol stays one. */
  @Override
  public void sort(@Nullable Comparator<? super @Nullable Object> order) {
    @Nullable Object[] values = toArray();
    Integer[] places = new Integer[values.length];
    Arrays.setAll(places, place -> place);
    Arrays.sort(places, (left, right) -> compare(order, values[left], values[right]));
    if (size() != values.length) {
      throw new ConcurrentModificationException();
    }
    context.change(
        array,
        evaluation -> {
          array.replace(evaluation, Arrays.stream(places).map(place -> array.get(place)).toArray());
          return array;
        });
  }

  @SuppressWarnings("unchecked") // As in the JDK, what does not compare is a ClassCastException.
  private static int compare(
      @Nullable Comparator<? super @Nullable Object> order,
      @Nullable Object left,
      @Nullable Object right) {
    return order != null
        ? order.compare(left, right)
        : ((Comparable<@Nullable Object>) Objects.requireNonNull(left)).compareTo(right);
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    Object previous = get(index);
    replace(index, 1, Collections.singletonList(element));
    return previous;
  }

  @Override
  public void add(int index, @Nullable Object element) {
    replace(Objects.checkIndex(index, size() + 1), 0, Collections.singletonList(element));
    modCount++;
  }

  @Override
  public @Nullable Object remove(int index) {
    Object previous = get(index);
    removeRange(index, index + 1);
    return previous;
  }

  @Override
  protected void removeRange(int from, int to) {
    replace(from, to - from, List.of());
    modCount++;
  }

  private void replace(int start, int length, List<@Nullable Object> elements) {
    context.change(
        array,
        evaluation -> {
          array.splice(
              evaluation,
              start,
              length,
              elements.stream().map(element -> ToScript.value(evaluation, element)).toArray());
          return array;
        });
  }

  @Override
  public String toString() {
    return context.throughout(this, super::toString);
  }

  @Override
  public int hashCode() {
    return context.throughout(this, super::hashCode);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptObjectWrapper
        ? context.throughout(this, () -> super.equals(other))
        : super.equals(other);
  }

  private Object writeReplace() {
    return context.throughout(this, () -> new ArrayList<>(this));
  }
}
