package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import org.jspecify.annotations.Nullable;

/** The checks on an argument that says how many. */
final class Counts {
  private Counts() {}

  static long toTake(Evaluation evaluation, long count) {
    return atLeast(evaluation, 0, count, "attempt to take negative size");
  }

  static long toDrop(Evaluation evaluation, long count) {
    return atLeast(evaluation, 0, count, "attempt to drop negative size");
  }

  static long ofArray(Evaluation evaluation, long count) {
    return atLeast(evaluation, 0, count, "negative array size");
  }

  static long atLeast(Evaluation evaluation, long minimum, long count, String complaint) {
    if (count < minimum) {
      throw Errors.argument(evaluation, complaint);
    }
    return count;
  }

  /** Whether an optional argument was left out or is {@code nil}. */
  static boolean isAbsent(@Nullable Object argument) {
    return argument == null || argument == Nil.NIL;
  }

  /** An optional integer, for which {@code nil} is as good as none. */
  static @Nullable Long optional(Evaluation evaluation, @Nullable Object argument) {
    return argument == null || argument == Nil.NIL ? null : Coerce.toLong(evaluation, argument);
  }
}
