package dev.inlay.internal.runtime;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A growable list of script values.
 *
 * <p>The elements are a window on a Java array, with room at either end, so both ends change in
 * constant time. A long slice shares that array until one of the two is written to.
 *
 * <p>Array's built-ins use only the methods here, so a {@link Facade} that overrides them gives a
 * Java list all of those.
 */
public class RubyArray extends RubyObject {
  static final int BYTES = 48;
  private static final int SHORTEST_SHARED = 64;

  /** Outside the window, an array that is not shared holds nothing alive. */
  private Object[] elements;

  private int offset;
  private int size;
  private boolean shared;

  private RubyArray(RubyClass type, Object[] elements) {
    super(type);
    this.elements = elements;
    this.size = elements.length;
  }

  /** For a facade, which has no storage here. */
  protected RubyArray(RubyClass type) {
    this(type, Arguments.NONE);
  }

  public static RubyArray empty(Evaluation evaluation) {
    return of(evaluation, Arguments.NONE);
  }

  /** An empty array with room for this many elements. */
  public static RubyArray withRoom(Evaluation evaluation, long count) {
    RubyArray array = of(evaluation, new Object[evaluation.budget().allocateSlots(count)]);
    array.size = 0;
    return array;
  }

  /** An array that takes over the Java array given. */
  public static RubyArray of(Evaluation evaluation, Object... elements) {
    return ofClass(evaluation, evaluation.realm().type(CoreClass.ARRAY), elements);
  }

  public static RubyArray ofClass(Evaluation evaluation, RubyClass type, Object[] elements) {
    RubyArray array = new RubyArray(type, elements);
    // Storage that slices may share can outlive the array that it was made for.
    evaluation
        .budget()
        .track(
            elements.length < SHORTEST_SHARED ? array : elements,
            BYTES + Budget.SLOT_BYTES * elements.length);
    return array;
  }

  public static RubyArray copyOf(Evaluation evaluation, Collection<?> elements) {
    evaluation.budget().allocateSlots(elements.size());
    return of(evaluation, elements.toArray());
  }

  /** The Java array behind it, for weighing. */
  Object[] storage() {
    return elements;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  /** The element at an index, counted from the end if negative; {@code nil} if there is none. */
  public Object get(long index) {
    long at = index < 0 ? index + size : index;
    return at >= 0 && at < size ? elements[offset + (int) at] : Nil.NIL;
  }

  /** Replaces an element that exists. */
  public void set(Evaluation evaluation, int index, Object value) {
    prepareToWrite(evaluation);
    // A write makes the collector scan that part of an old array again.
    if (elements[offset + index] != value) {
      elements[offset + index] = value;
    }
  }

  /**
   * Ruby's {@code array[index] = value}: a negative index counts from the end, and a gap is filled
   * with {@code nil}.
   */
  public void store(Evaluation evaluation, long index, Object value) {
    checkMutable(evaluation);
    long at = position(evaluation, index);
    if (at < size) {
      set(evaluation, (int) at, value);
    } else {
      padTo(evaluation, at);
      add(evaluation, value);
    }
  }

  /** Where an index that is to be written points. Raises if that is before the start. */
  public long position(Evaluation evaluation, long index) {
    int size = size();
    if (index < -size) {
      throw Errors.index(evaluation, "index " + index + " too small for array; minimum: -" + size);
    }
    return index < 0 ? index + size : index;
  }

  public void add(Evaluation evaluation, Object value) {
    prepareToWrite(evaluation);
    if (offset + size == elements.length) {
      makeRoomAtEnd(evaluation, 1);
    }
    elements[offset + size++] = value;
  }

  public void addAll(Evaluation evaluation, RubyArray source) {
    RubyArray other = source.getClass() == RubyArray.class ? source : source.copy(evaluation);
    prepareToWrite(evaluation);
    evaluation.budget().work(other.size >> 2);
    makeRoomAtEnd(evaluation, other.size);
    System.arraycopy(other.elements, other.offset, elements, offset + size, other.size);
    size += other.size;
  }

  /** Lengthens it with {@code nil}, if it is shorter than this. */
  public void padTo(Evaluation evaluation, long length) {
    prepareToWrite(evaluation);
    checkLength(evaluation, length);
    if (length > size) {
      makeRoomAtEnd(evaluation, length - size);
      Arrays.fill(elements, offset + size, offset + (int) length, Nil.NIL);
      size = (int) length;
    }
  }

  protected static void checkLength(Evaluation evaluation, long length) {
    if (length >= Long.MAX_VALUE / Long.BYTES) {
      throw Errors.index(evaluation, "index " + length + " too big");
    }
  }

  /** Runs an operation that only moves elements about, and never looks at them. */
  public void permute(Evaluation evaluation, Consumer<RubyArray> moves) {
    checkMutable(evaluation);
    moves.accept(this);
  }

  /**
   * Removes elements in one pass, and says whether any went. If the test raises, those not yet
   * judged stay.
   */
  public boolean removeIf(Evaluation evaluation, Predicate<Object> unwanted) {
    evaluation.budget().work(size);
    int judged = 0;
    int kept = 0;
    try {
      for (; judged < size; judged++) {
        Object element = get(judged);
        if (!unwanted.test(element)) {
          if (kept < judged) {
            store(evaluation, kept, element);
          }
          kept++;
        }
      }
    } finally {
      if (kept < judged && kept < size) {
        splice(evaluation, kept, judged - kept, Arguments.NONE);
      }
    }
    return kept < judged;
  }

  /** Puts other elements in the place of up to {@code length}, moving whichever side is shorter. */
  public void splice(Evaluation evaluation, long start, long length, Object[] replacement) {
    padTo(evaluation, start);
    int head = (int) start;
    int removed = (int) Math.min(length, size - head);
    int tail = size - head - removed;
    int growth = replacement.length - removed;
    int moved = growth == 0 ? 0 : Math.min(head, tail);
    evaluation.budget().work(((long) moved + replacement.length) >> 4);
    if (head < tail) {
      if (growth > offset) {
        reallocate(evaluation, growth + size / 2L, Math.min(elements.length - offset - size, size));
      }
      System.arraycopy(elements, offset, elements, offset - growth, moved);
      release(offset, offset - growth);
      offset -= growth;
    } else {
      makeRoomAtEnd(evaluation, growth);
      System.arraycopy(
          elements, offset + size - tail, elements, offset + size - tail + growth, moved);
      release(offset + size + growth, offset + size);
    }
    System.arraycopy(replacement, 0, elements, offset + head, replacement.length);
    size += growth;
  }

  /** Drops all but a stretch that exists. */
  public void keepOnly(Evaluation evaluation, int start, int length) {
    checkMutable(evaluation);
    if (!shared) {
      release(offset, offset + start);
      release(offset + start + length, offset + size);
    }
    offset += start;
    size = length;
  }

  /** Takes over the Java array given, in place of its elements. */
  public void replace(Evaluation evaluation, Object[] replacement) {
    checkMutable(evaluation);
    elements =
        replacement.length == 0
            ? replacement
            : evaluation.budget().track(replacement, Budget.SLOT_BYTES * replacement.length);
    offset = 0;
    size = replacement.length;
    shared = false;
  }

  /** Takes the elements of another array in place of its own. */
  public void replace(Evaluation evaluation, RubyArray other) {
    checkMutable(evaluation);
    showStretchOf(evaluation, other, 0, other.size());
  }

  /** A new Array of a stretch that exists. */
  public RubyArray slice(Evaluation evaluation, int start, int length) {
    RubyArray slice = empty(evaluation);
    slice.showStretchOf(evaluation, this, start, length);
    return slice;
  }

  private void showStretchOf(Evaluation evaluation, RubyArray other, int start, int length) {
    // A write to either copies its window, which must not cost much more than sharing saved.
    if (length < SHORTEST_SHARED
        || length < other.elements.length / 2
        || other.getClass() != RubyArray.class) {
      replace(evaluation, other.copyRange(evaluation, start, length));
    } else {
      elements = other.elements;
      offset = other.offset + start;
      size = length;
      shared = true;
      other.shared = true;
    }
  }

  /** A new Array of the same elements. */
  public RubyArray copy(Evaluation evaluation) {
    return of(evaluation, toArray(evaluation));
  }

  /** A copy of the elements. */
  public Object[] toArray(Evaluation evaluation) {
    return copyRange(evaluation, 0, size());
  }

  protected Object[] copyRange(Evaluation evaluation, int start, int length) {
    // The source may be a narrower kind of Java array than the copy's users expect.
    Object[] copy = new Object[evaluation.budget().allocateSlots(length)];
    System.arraycopy(elements, offset + start, copy, 0, length);
    return evaluation.budget().trackIfLarge(copy, Budget.SLOT_BYTES * length);
  }

  private void prepareToWrite(Evaluation evaluation) {
    checkMutable(evaluation);
    if (shared) {
      reallocate(evaluation, 0, 0);
    }
  }

  private void makeRoomAtEnd(Evaluation evaluation, long count) {
    if (count > elements.length - offset - size) {
      reallocate(evaluation, Math.min(offset, size / 4), count + size / 2 + 3);
    }
  }

  private void reallocate(Evaluation evaluation, long roomBefore, long roomAfter) {
    Object[] storage = new Object[evaluation.budget().allocateSlots(roomBefore + size + roomAfter)];
    System.arraycopy(elements, offset, storage, (int) roomBefore, size);
    elements = evaluation.budget().track(storage, Budget.SLOT_BYTES * storage.length);
    offset = (int) roomBefore;
    shared = false;
  }

  private void release(int from, int to) {
    for (int index = from; index < to; index++) {
      elements[index] = Nil.NIL;
    }
  }
}
