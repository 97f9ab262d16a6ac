package dev.inlay.internal.regex;

/**
 * The instructions of a {@link Program}. Each is an opcode followed by the operands listed.
 *
 * <p>A <i>set</i> or <i>string</i> is an index into the program's tables; a <i>guard</i> is a set
 * that must hold the next character, or -1; a <i>local</i> is a register of the current call frame;
 * a <i>point</i> is the instruction's row in the memo table.
 */
final class Op {
  /** The pattern has matched. */
  static final int MATCH = 0;

  /** UTF-16 unit. */
  static final int CHAR = 1;

  /** String. */
  static final int STRING = 2;

  /** String, already folded. */
  static final int FOLDED_STRING = 3;

  /** Set. */
  static final int SET = 4;

  /** Set, min, max, guard of what follows, point: a greedy loop over single characters. */
  static final int RUN = 5;

  /** As {@link #RUN}, where giving characters back cannot help what follows. */
  static final int DISJOINT_RUN = 6;

  /** As {@link #RUN}, never giving characters back. */
  static final int POSSESSIVE_RUN = 7;

  /** As {@link #RUN}, shortest first. */
  static final int LAZY_RUN = 8;

  /** Preferred target, other target, guard of the preferred, point. */
  static final int SPLIT = 9;

  /** Target. */
  static final int JUMP = 10;

  /** Group: starts a capture and unsets its end. Backtracking restores both. */
  static final int OPEN = 11;

  /** Group: ends a capture that nothing reads before the match is over. */
  static final int CLOSE = 12;

  /** Register: stores the position, until backtracking restores it. */
  static final int SAVE = 13;

  /** Group: ends a capture whose start is in the frame, since a call may have reopened it. */
  static final int CLOSE_NESTED = 14;

  /** Local: stores the position, until backtracking restores it. */
  static final int MARK = 15;

  /** Local, exit: leaves a loop whose round, begun at the mark, achieved nothing. */
  static final int EXIT_IF_EMPTY = 16;

  /** Local: notes the stack's height there, and the position in the next one. */
  static final int FENCE = 17;

  /** Local: drops the choices made since the fence. */
  static final int CUT = 18;

  /** Local: returns to the position of the fence. */
  static final int REWIND = 19;

  /** Count of characters. */
  static final int STEP_BACK = 20;

  static final int FAIL = 21;

  /** Ordinal of a {@link Node.Anchor}. */
  static final int ANCHOR = 22;

  /** Whether to ignore case, level or {@link #ANY_LEVEL}, count, that many groups. */
  static final int BACKREFERENCE = 23;

  /** Group, target. */
  static final int JUMP_IF_CAPTURED = 24;

  /** Target. */
  static final int CALL = 25;

  static final int RETURN = 26;

  static final int GRAPHEME = 27;

  /** Local: notes the start of an absence there, and its furthest possible end in the next one. */
  static final int ABSENCE_BEGIN = 28;

  /** Local: the absent pattern matched up to here, so the absence must end sooner. Fails. */
  static final int ABSENCE_HIT = 29;

  /** Local, target: tries the absent pattern one character on, or else returns to the start. */
  static final int ABSENCE_NEXT = 30;

  /** Local: fails beyond the furthest possible end. */
  static final int ABSENCE_WITHIN = 31;

  static final int RUN_LENGTH = 6;
  static final int ANY_LEVEL = Integer.MIN_VALUE;

  private Op() {}
}
