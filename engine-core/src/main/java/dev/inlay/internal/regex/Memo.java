package dev.inlay.internal.regex;

import org.jspecify.annotations.Nullable;

/** The states that are known to fail: one bit for each memo point and position. */
final class Memo {
  private final long[] @Nullable [] rows;
  private final int words;
  private final Meter meter;

  Memo(int points, int textLength, Meter meter) {
    meter.reserve(8L * points);
    this.rows = new long[points][];
    this.words = (textLength >> 6) + 1;
    this.meter = meter;
  }

  boolean hasFailed(int point, int position) {
    long[] row = rows[point];
    return row != null && (row[position >> 6] >>> position & 1) != 0;
  }

  void markFailed(int point, int position) {
    long[] row = rows[point];
    if (row == null) {
      meter.reserve(8L * words);
      row = new long[words];
      rows[point] = row;
    }
    row[position >> 6] |= 1L << position;
  }
}
