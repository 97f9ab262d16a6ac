package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** The stretch of a sequence that a Range selects. */
public record Span(int start, int length) {
  /** What the range selects of a sequence this long, clipped to it; null if it starts outside. */
  public static @Nullable Span of(Evaluation evaluation, RubyRange range, int size) {
    long start = range.begin() == Nil.NIL ? 0 : Coerce.toLong(evaluation, range.begin());
    long end = range.end() == Nil.NIL ? size : Coerce.toLong(evaluation, range.end());
    start = start < 0 ? start + size : start;
    end = Math.min(end < 0 ? end + size : end, size) + (range.isExclusive() ? 0 : 1);
    return start < 0 || start > size
        ? null
        : new Span((int) start, (int) Math.max(0, Math.min(Math.max(end, 0), size) - start));
  }

  /** What a start, from the end if negative, and a length select; null if nothing is valid. */
  public static @Nullable Span of(long start, long length, int size) {
    long from = start < 0 ? start + size : start;
    return from < 0 || from > size || length < 0
        ? null
        : new Span((int) from, (int) Math.min(length, size - from));
  }

  public int end() {
    return start + length;
  }
}
