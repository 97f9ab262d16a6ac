package dev.inlay.internal.host.collection;

import dev.inlay.internal.host.ExceptionTranslator;
import dev.inlay.internal.host.convert.ToJava;
import dev.inlay.internal.host.reflect.JdkTypes;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.ElementRead;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A Java list or array as an Array. A change converts all its values and alters the length before
 * it overwrites anything, so one that the list refuses loses nothing.
 */
public final class JavaList extends RubyArray implements Facade {
  /** Up to this many scattered elements are removed one by one. */
  private static final int FEW = 8;

  private final Evaluation evaluation;
  private final Object subject;
  private final CollectionAccess access;
  private final List<@Nullable Object> list;

  /**
   * The list; or until a write, a snapshot of a copy-on-write one that other threads may change.
   */
  private List<@Nullable Object> readable;

  /** Keeps a pass over a linked list linear. */
  private @Nullable ListIterator<@Nullable Object> cursor;

  private @Nullable ElementType elementType;
  private @Nullable Object lastElement;

  @SuppressWarnings("unchecked") // Erasure leaves nothing to check; see ElementType.
  JavaList(Evaluation evaluation, Object subject, CollectionAccess access) {
    super(evaluation.realm().type(CoreClass.ARRAY));
    this.evaluation = evaluation;
    this.subject = subject;
    this.access = access;
    this.list =
        subject.getClass() == ArrayList.class
            ? (ArrayList<@Nullable Object>) subject
            : (List<@Nullable Object>)
                access.containerOf(evaluation, subject, CoreClass.ARRAY, List.class);
    this.readable =
        list.getClass() == CopyOnWriteArrayList.class
            ? (List<@Nullable Object>) ((CopyOnWriteArrayList<?>) list).clone()
            : list;
    access.require(evaluation, "size");
    if (access.isFrozen(subject)) {
      freeze();
    }
  }

  @Override
  public Object subject() {
    return subject;
  }

  /** Notes the element that a call gives back, in case the script is moving it. */
  void noteResult(Object result) {
    Object element = lastElement;
    if (element != null && Lookalikes.readsAs(element, result)) {
      ElementRead.note(evaluation, subject.getClass().isArray() ? subject : list, element);
    }
  }

  @Override
  public int size() {
    try {
      return readable instanceof ArrayList<?> common ? common.size() : readable.size();
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
  }

  @Override
  public Object get(long index) {
    int size = size();
    long at = index < 0 ? index + size : index;
    if (at < 0 || at >= size) {
      return Nil.NIL;
    }
    Object element = elementAt((int) at);
    lastElement = element;
    return JavaCursor.valueOf(evaluation, list, element, Iterable.class);
  }

  private @Nullable Object elementAt(int index) {
    access.require(evaluation, "get");
    Object element;
    try {
      element =
          readable instanceof ArrayList<?> common
              ? common.get(index)
              : readable instanceof RandomAccess || !access.permits("listIterator")
                  ? readable.get(index)
                  : seek(index);
    } catch (RuntimeException thrown) {
      throw ExceptionTranslator.forScript(evaluation, thrown);
    }
    access.afterCall(evaluation);
    return element;
  }

  /** Leaves the cursor just past the element. */
  private @Nullable Object seek(int index) {
    ListIterator<@Nullable Object> known = cursor;
    try {
      if (known != null && known.nextIndex() >= index && known.nextIndex() <= index + 2) {
        while (known.nextIndex() > index) {
          known.previous();
        }
        return known.next();
      }
    } catch (ConcurrentModificationException | NoSuchElementException changedByBlock) {
      cursor = null;
    }
    known = list.listIterator(index);
    cursor = known;
    return known.next();
  }

  /** The elements as Java has them. */
  private @Nullable Object[] elements() {
    access.requireIterating(evaluation);
    @Nullable Object[] elements = new Object[evaluation.budget().allocateSlots(size())];
    for (int index = 0; index < elements.length; index++) {
      evaluation.budget().step();
      elements[index] = elementAt(index);
    }
    return elements;
  }

  @Override
  protected Object[] copyRange(Evaluation caller, int start, int length) {
    Object[] copy = new Object[caller.budget().allocateSlots(length)];
    caller.budget().trackIfLarge(copy, Budget.SLOT_BYTES * length);
    for (int index = 0; index < length; index++) {
      caller.budget().step();
      copy[index] = get((long) start + index);
    }
    return copy;
  }

  private ElementType elementType() {
    ElementType known = elementType;
    if (known == null) {
      known =
          subject.getClass().isArray()
              ? new ElementType(
                  subject, ElementType.Part.ELEMENTS, subject.getClass().getComponentType())
              : ElementType.of(evaluation, list, ElementType.Part.ELEMENTS);
      elementType = known;
    }
    return known;
  }

  @Override
  public void set(Evaluation caller, int index, Object value) {
    checkMutable(caller);
    Object old = access.permits("get") ? elementAt(index) : null;
    Object element =
        Lookalikes.readsAs(old, value) ? old : elementType().toStore(caller, value, null);
    if (!overwrite(index, element)) {
      throw lengthChanged();
    }
    StoredElements.count(caller, list, element);
  }

  private RubyError lengthChanged() {
    return Errors.runtime(
        evaluation,
        "storing an element changed the length of this "
            + list.getClass().getName()
            + ", as in a list without duplicates; work on its dup, and then use replace");
  }

  /** Overwrites a stretch. If that is all of a list that drops duplicates, it is filled anew. */
  private void overwriteAll(int start, List<@Nullable Object> elements) {
    boolean whole = start == 0 && elements.size() == size();
    for (int index = 0; index < elements.size(); index++) {
      if (!overwrite(start + index, elements.get(index))) {
        refill(whole ? elements : List.of());
        return;
      }
    }
  }

  private void refill(List<@Nullable Object> elements) {
    if (elements.isEmpty()) {
      throw lengthChanged();
    }
    write("clear", list::clear);
    elements.forEach(this::append);
  }

  /** Says whether the list has kept its length, as the JDK's do. */
  private boolean overwrite(int index, @Nullable Object element) {
    int length = JdkTypes.isJdk(list.getClass()) ? -1 : size();
    write(
        "set",
        () -> {
          if (list.getClass() == LinkedList.class) {
            seek(index);
            Objects.requireNonNull(cursor).set(element);
          } else {
            list.set(index, element);
          }
        });
    return length < 0 || size() == length;
  }

  private void write(String method, Runnable change) {
    checkMutable(evaluation);
    access.require(evaluation, method);
    readable = list;
    try {
      change.run();
    } catch (RuntimeException thrown) {
      throw access.failedChange(evaluation, method, thrown);
    }
    access.afterCall(evaluation);
  }

  @Override
  public void store(Evaluation caller, long index, Object value) {
    checkMutable(caller);
    long at = position(caller, index);
    if (at < size()) {
      set(caller, (int) at, value);
    } else {
      splice(caller, at, 0, new Object[] {value});
    }
  }

  @Override
  public void add(Evaluation caller, Object value) {
    checkMutable(caller);
    append(elementType().toStore(caller, value, null));
  }

  private void append(@Nullable Object element) {
    write("add", () -> list.add(element));
    StoredElements.count(evaluation, list, element);
  }

  @Override
  public void addAll(Evaluation caller, RubyArray other) {
    checkMutable(caller);
    insert(size(), converted(other));
  }

  private @Nullable Object[] converted(RubyArray other) {
    if (!(other instanceof JavaList source)) {
      return converted(other.toArray(evaluation));
    }
    @Nullable Object[] elements = source.elements();
    for (int index = 0; index < elements.length; index++) {
      elements[index] = elementType().adopt(evaluation, elements[index]);
    }
    return elements;
  }

  private @Nullable Object[] converted(Object[] values) {
    @Nullable Object[] elements = new Object[values.length];
    for (int index = 0; index < values.length; index++) {
      evaluation.budget().step();
      elements[index] = elementType().toStore(evaluation, values[index], null);
    }
    return elements;
  }

  private void insert(int index, @Nullable Object[] elements) {
    evaluation.budget().reserve(StoredElements.slotBytes(list) * elements.length);
    if (index == size()) {
      for (Object element : elements) {
        append(element);
      }
    } else if (elements.length > 0) {
      access.require(evaluation, "add");
      if (elements.length == 1) {
        write("add", () -> list.add(index, elements[0]));
      } else {
        write("addAll", () -> list.addAll(index, Arrays.asList(elements)));
      }
      StoredElements.countAll(evaluation, list, Arrays.asList(elements));
    }
  }

  private void remove(int from, int to) {
    if (to - from == 1) {
      write("remove", () -> list.remove(from));
    } else if (to > from) {
      access.require(evaluation, "remove");
      write("subList", () -> list.subList(from, to).clear());
    }
  }

  @Override
  public void padTo(Evaluation caller, long length) {
    checkMutable(caller);
    checkLength(caller, length);
    int size = size();
    if (length > size) {
      insert(size, new Object[caller.budget().allocateSlots(length - size)]);
    }
  }

  @Override
  public void splice(Evaluation caller, long start, long length, Object[] replacement) {
    checkMutable(caller);
    int size = size();
    int removed = (int) Math.max(0, Math.min(length, size - start));
    @Nullable Object[] elements =
        removed == 0 || replacement.length == 0
            ? converted(replacement)
            : keepingElements(replacement, (int) start, removed);
    padTo(caller, start);
    rewrite((int) start, removed, elements);
  }

  /** Puts elements in the place of a stretch that exists. */
  private void rewrite(int start, int length, @Nullable Object[] elements) {
    int common = Math.min(length, elements.length);
    if (common > 0) {
      access.require(evaluation, "set");
    }
    int expected = size() - length + elements.length;
    remove(start + common, start + length);
    insert(start + common, Arrays.copyOfRange(elements, common, elements.length));
    if (start == 0 && expected == elements.length && size() != expected) {
      refill(Arrays.asList(elements));
    } else if (common > 0) {
      overwriteAll(start, Arrays.asList(elements).subList(0, common));
    }
  }

  /** Converts values for a stretch. Each that reads as one of its elements is that element. */
  private @Nullable Object[] keepingElements(Object[] values, int start, int length) {
    Map<Object, Deque<Object>> ambiguous = new HashMap<>();
    Set<@Nullable Object> others = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int index = 0; index < length && access.permits("get"); index++) {
      evaluation.budget().step();
      Object element = elementAt(start + index);
      if (element != null && Lookalikes.isAmbiguous(element)) {
        ambiguous
            .computeIfAbsent(Lookalikes.readingOf(element), unused -> new ArrayDeque<>(1))
            .add(element);
      } else {
        others.add(element);
      }
    }
    @Nullable Object[] elements = new Object[values.length];
    for (int index = 0; index < values.length; index++) {
      Object value = values[index];
      Object natural = ToJava.natural(evaluation, value);
      Deque<Object> alike =
          natural instanceof Number || natural instanceof String ? ambiguous.get(natural) : null;
      if (alike != null
          && !alike.isEmpty()
          && !(natural instanceof String && others.contains(natural))) {
        elements[index] = alike.remove();
      } else if (others.contains(natural)) {
        elements[index] = natural;
      } else {
        elements[index] = elementType().toStore(evaluation, value, null);
        StoredElements.count(evaluation, list, elements[index]);
      }
    }
    return elements;
  }

  @Override
  public void keepOnly(Evaluation caller, int start, int length) {
    checkMutable(caller);
    remove(start + length, size());
    remove(0, start);
  }

  @Override
  public void replace(Evaluation caller, Object[] replacement) {
    if (replacement.length == 0) {
      write("clear", list::clear);
    } else {
      splice(caller, 0, size(), replacement);
    }
  }

  @Override
  public void replace(Evaluation caller, RubyArray other) {
    checkMutable(caller);
    if (other instanceof JavaList && !other.isEmpty()) {
      @Nullable Object[] elements = converted(other);
      rewrite(0, size(), elements);
    } else {
      replace(caller, other.toArray(caller));
    }
  }

  @Override
  public void permute(Evaluation caller, Consumer<RubyArray> moves) {
    checkMutable(caller);
    @Nullable Object[] elements = elements();
    RubyArray places = RubyArray.withRoom(caller, elements.length);
    for (long place = 0; place < elements.length; place++) {
      places.add(caller, place);
    }
    moves.accept(places);
    List<@Nullable Object> moved = new ArrayList<>(elements.length);
    for (int index = 0; index < elements.length; index++) {
      moved.add(elements[((Long) places.get(index)).intValue()]);
    }
    overwriteAll(0, moved);
  }

  @Override
  public boolean removeIf(Evaluation caller, Predicate<Object> unwanted) {
    BitSet doomed = new BitSet();
    try {
      for (int index = 0; index < size(); index++) {
        caller.budget().step();
        if (unwanted.test(get(index))) {
          doomed.set(index);
        }
      }
    } finally {
      removeAll(doomed.get(0, size()));
    }
    return !doomed.isEmpty();
  }

  private void removeAll(BitSet places) {
    if (readable != list && !places.isEmpty()) {
      removeAsInSnapshot(places);
      return;
    }
    // The first removals also prove that the list can shrink.
    for (int count = 0; !places.isEmpty() && (count < FEW || !access.permits("set")); count++) {
      remove(places.length() - 1, places.length());
      places.clear(places.length() - 1);
    }
    if (!places.isEmpty()) {
      int first = places.nextSetBit(0);
      List<@Nullable Object> kept = new ArrayList<>();
      for (int index = first; index < places.length(); index++) {
        if (!places.get(index)) {
          kept.add(elementAt(index));
        }
      }
      rewrite(first, places.length() - first, kept.toArray());
    }
  }

  /** The list may have changed since its snapshot, so each element is looked for in that. */
  private void removeAsInSnapshot(BitSet places) {
    IdentityHashMap<@Nullable Object, Deque<Boolean>> verdicts = new IdentityHashMap<>();
    for (int index = 0; index < readable.size(); index++) {
      verdicts
          .computeIfAbsent(readable.get(index), unused -> new ArrayDeque<>(1))
          .add(places.get(index));
    }
    write(
        "remove",
        () ->
            list.removeIf(
                element -> {
                  Deque<Boolean> left = verdicts.get(element);
                  return left != null && !left.isEmpty() && left.remove();
                }));
  }
}
