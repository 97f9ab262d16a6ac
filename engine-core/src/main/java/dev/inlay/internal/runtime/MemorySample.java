package dev.inlay.internal.runtime;

import java.lang.ref.WeakReference;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object in the {@link MemoryLedger}, which stands for some bytes while it lives. */
final class MemorySample extends WeakReference<Object> {
  private static final long REFERENCE_BYTES = 4;
  private static final long BOX_BYTES = 24;

  /** What a slot takes when it holds a number of its own. */
  static final long FULL_SLOT_BYTES = REFERENCE_BYTES + BOX_BYTES;

  private static final int PROBES = 16;

  private final int hash;

  /** How many collections had run when it was made. */
  final int madeAfter;

  private long declared;

  /** What the numbers in an array take beyond their usual share, as last weighed. */
  private long surplus;

  /** What scripts put into this Java container, and the largest element of that. */
  private long grown;

  private long bytesEach;

  MemorySample(Object object, int madeAfter) {
    super(object instanceof Growth growth ? growth.container() : object);
    this.madeAfter = madeAfter;
    hash = System.identityHashCode(get());
  }

  long bytes() {
    return declared + surplus + grown;
  }

  /** Growth adds up. Anything else counts at its largest size. */
  void count(Object object, long bytes) {
    if (object instanceof Growth growth) {
      grown += bytes;
      bytesEach = Math.max(bytesEach, growth.bytesEach());
    } else {
      declared = Math.max(declared, bytes);
    }
  }

  boolean hasGrown() {
    return bytesEach > 0;
  }

  /** Forgets the growth that a container of this size cannot hold any more. */
  void shrinkTo(int size) {
    grown = Math.min(grown, size * bytesEach);
  }

  /** Looks at a few slots of an array, for boxed numbers that were not seen elsewhere. */
  void weighNumbers(Set<Object> seen) {
    Object object = get();
    @Nullable Object[] slots =
        object instanceof RubyArray array
            ? array.storage()
            : object instanceof Object[] storage ? storage : Arguments.NONE;
    int probes = Math.min(slots.length, PROBES);
    long excess = 0;
    for (int probe = 0; probe < probes; probe++) {
      Object value = slots[(int) ((long) slots.length * probe / probes)];
      boolean boxed = value instanceof Double || (value instanceof Long n && n != n.byteValue());
      excess += (boxed && seen.add(value) ? FULL_SLOT_BYTES : REFERENCE_BYTES) - Budget.SLOT_BYTES;
    }
    double charged = RubyArray.BYTES + Budget.SLOT_BYTES * (double) slots.length;
    surplus = excess <= 0 ? 0 : (long) (declared / charged * slots.length * excess / probes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof MemorySample sample && !refersTo(null) && refersTo(sample.get()));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
