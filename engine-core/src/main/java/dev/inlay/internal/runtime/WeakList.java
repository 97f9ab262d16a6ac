package dev.inlay.internal.runtime;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/** A list that does not keep its elements alive. The owner synchronises. */
final class WeakList<T> {
  private final List<WeakReference<T>> references = new ArrayList<>();
  private int pruneAt = 16;

  void add(T element) {
    if (references.size() >= pruneAt) {
      List<T> alive = alive();
      references.clear();
      for (T survivor : alive) {
        references.add(new WeakReference<>(survivor));
      }
      pruneAt = 2 * alive.size() + 16;
    }
    references.add(new WeakReference<>(element));
  }

  List<T> alive() {
    List<T> alive = new ArrayList<>();
    for (WeakReference<T> reference : references) {
      T element = reference.get();
      if (element != null) {
        alive.add(element);
      }
    }
    return alive;
  }
}
