package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The order that {@code <=>} or a block gives, and a sort that survives one that contradicts
 * itself, as the JDK's do not.
 */
final class Ordering implements Comparator<Object> {
  private static final int SHORT_RUN = 6;

  private final Evaluation evaluation;
  private final @Nullable Proc block;
  private final CallSite spaceship = new CallSite("<=>", Route.PROTOCOL, false);

  Ordering(Evaluation evaluation, @Nullable Proc block) {
    this.evaluation = evaluation;
    this.block = block;
  }

  boolean isNatural() {
    return block == null;
  }

  @Override
  public int compare(Object left, Object right) {
    if (block != null) {
      return Values.sign(evaluation, block.call(evaluation, left, right), left, right);
    } else if (evaluation.realm().operatorsIntact()) {
      if (left instanceof Long a && right instanceof Long b) {
        return Long.compare(a, b);
      } else if (left instanceof Double a
          && right instanceof Double b
          && !a.isNaN()
          && !b.isNaN()) {
        return Double.compare(a + 0.0, b + 0.0);
      }
    }
    return Values.sign(
        evaluation,
        spaceship.target(evaluation, left).call(evaluation, left, right, null, null, null),
        left,
        right);
  }

  /** The elements in order, in a Java array of their own. */
  Object[] sort(RubyArray array) {
    Object[] elements = array.toArray(evaluation);
    sort(elements.clone(), elements, 0, elements.length, this);
    return elements;
  }

  /**
   * The elements in the order of their keys, which alternate with them: key, element, key, element.
   */
  Object[] sortByKey(RubyArray keyed) {
    Keyed[] pairs = new Keyed[evaluation.budget().allocateSlots(keyed.size()) / 2];
    Arrays.setAll(pairs, index -> new Keyed(keyed.get(2L * index), keyed.get(2L * index + 1)));
    sort(pairs.clone(), pairs, 0, pairs.length, (left, right) -> compare(left.key, right.key));
    Object[] elements = new Object[pairs.length];
    Arrays.setAll(elements, index -> pairs[index].element);
    return elements;
  }

  /** A stable merge sort into the target. Both arrays start with the same elements in the range. */
  private <T> void sort(T[] spare, T[] target, int from, int to, Comparator<? super T> order) {
    evaluation.budget().work(to - from);
    if (to - from <= SHORT_RUN) {
      insertionSort(target, from, to, order);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, spare, from, middle, order);
    sort(target, spare, middle, to, order);
    if (order.compare(spare[middle - 1], spare[middle]) <= 0) {
      System.arraycopy(spare, from, target, from, to - from);
      return;
    }
    int left = from;
    int right = middle;
    for (int index = from; index < to; index++) {
      boolean takeLeft =
          right == to || (left < middle && order.compare(spare[left], spare[right]) <= 0);
      target[index] = takeLeft ? spare[left++] : spare[right++];
    }
  }

  private static <T> void insertionSort(
      T[] elements, int from, int to, Comparator<? super T> order) {
    for (int index = from + 1; index < to; index++) {
      T element = elements[index];
      int place = index;
      for (; place > from && order.compare(elements[place - 1], element) > 0; place--) {
        elements[place] = elements[place - 1];
      }
      elements[place] = element;
    }
  }

  private record Keyed(Object key, Object element) {}
}
