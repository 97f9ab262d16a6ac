package dev.inlay.internal.regex;

import java.util.Arrays;

/** A growable list of unboxed ints. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  void add(int... more) {
    if (size + more.length > values.length) {
      values = Arrays.copyOf(values, 2 * (size + more.length));
    }
    System.arraycopy(more, 0, values, size, more.length);
    size += more.length;
  }

  int get(int index) {
    return values[index];
  }

  void set(int index, int value) {
    values[index] = value;
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
