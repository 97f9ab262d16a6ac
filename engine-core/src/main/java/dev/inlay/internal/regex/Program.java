package dev.inlay.internal.regex;

/**
 * A pattern as {@link Op instructions}.
 *
 * <p>It runs on these registers: start and end of each group; the offset of the current call frame;
 * then the frames, {@link #frameSize} each. A frame begins with its return address. In a pattern
 * with calls, the start and end of each group at that level of recursion come next.
 */
final class Program {
  private final int[] code;
  private final CharSet[] sets;
  private final String[] strings;
  private final int groupCount;
  private final int frameSize;
  private final int memoPoints;
  private final boolean memoizable;

  Program(
      int[] code,
      CharSet[] sets,
      String[] strings,
      int groupCount,
      int frameSize,
      int memoPoints,
      boolean memoizable) {
    this.code = code;
    this.sets = sets;
    this.strings = strings;
    this.groupCount = groupCount;
    this.frameSize = frameSize;
    this.memoPoints = memoPoints;
    this.memoizable = memoizable;
  }

  int[] code() {
    return code;
  }

  CharSet[] sets() {
    return sets;
  }

  String[] strings() {
    return strings;
  }

  int groupCount() {
    return groupCount;
  }

  int frameSize() {
    return frameSize;
  }

  int memoPoints() {
    return memoPoints;
  }

  /** Whether an instruction's failure depends on the position alone. */
  boolean memoizable() {
    return memoizable;
  }

  /** The local that holds a group's start in each frame. Its end is in the next. */
  static int localOf(int group) {
    return 2 * group - 1;
  }
}
