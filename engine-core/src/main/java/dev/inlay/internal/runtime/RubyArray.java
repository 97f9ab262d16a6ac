package dev.inlay.internal.runtime;

import java.util.Arrays;
import java.util.Collection;

/** A growable list of script values. */
public final class RubyArray extends RubyObject {
  private static final int BYTES = 48;

  private Object[] elements;
  private int size;

  private RubyArray(RubyClass type, Object[] elements) {
    super(type);
    this.elements = elements;
    this.size = elements.length;
  }

  public static RubyArray empty(Evaluation evaluation) {
    return of(evaluation, Arguments.NONE);
  }

  /** An array that takes over the Java array given. */
  public static RubyArray of(Evaluation evaluation, Object... elements) {
    return ofClass(evaluation, evaluation.realm().type(CoreClass.ARRAY), elements);
  }

  public static RubyArray ofClass(Evaluation evaluation, RubyClass type, Object[] elements) {
    return evaluation
        .budget()
        .track(new RubyArray(type, elements), BYTES + Budget.SLOT_BYTES * elements.length);
  }

  public static RubyArray copyOf(Evaluation evaluation, Collection<?> elements) {
    evaluation.budget().allocateSlots(elements.size());
    return of(evaluation, elements.toArray());
  }

  public int size() {
    return size;
  }

  /** The element at an index, counted from the end if negative; {@code nil} if there is none. */
  public Object get(long index) {
    long at = index < 0 ? index + size : index;
    return at >= 0 && at < size ? elements[(int) at] : Nil.NIL;
  }

  /** Replaces an element that exists. */
  public void set(Evaluation evaluation, int index, Object value) {
    checkMutable(evaluation);
    elements[index] = value;
  }

  public void add(Evaluation evaluation, Object value) {
    checkMutable(evaluation);
    if (size == elements.length) {
      int capacity = evaluation.budget().allocateSlots(size + (size >> 1) + 4L);
      elements =
          evaluation
              .budget()
              .track(Arrays.copyOf(elements, capacity), Budget.SLOT_BYTES * capacity);
    }
    elements[size++] = value;
  }

  /** A copy of the elements. */
  public Object[] toArray(Evaluation evaluation) {
    return Arrays.copyOf(elements, evaluation.budget().allocateSlots(size));
  }
}
