package dev.inlay.internal.regex;

import java.util.Arrays;

/**
 * The registers of one search, and the stack on which it keeps its way back.
 *
 * <p>An entry is three ints: a kind with an operand, and two values. A <i>choice</i> says where to
 * resume. An <i>undo</i> entry holds what a register was, so unwinding the whole stack leaves the
 * registers as they began, ready for the next start position.
 */
abstract class Trail {
  /** Operand: instruction. Value: position. */
  static final int CHOICE = 0;

  /** Operand: a greedy run. Values: its shortest end, and the end last tried. */
  static final int GIVE_BACK = 1;

  /** Operand: a lazy run. Values: its shortest end or the count left, and the end last tried. */
  static final int TAKE_MORE = 2;

  /** Operand: memo point. Value: the position at which it has failed once this is reached. */
  static final int NOTE_FAILURE = 3;

  /** Values: register, what it held. */
  static final int UNDO_REGISTER = 4;

  /** Operand: group. Values: the start and end that it had. */
  static final int UNDO_CAPTURE = 5;

  static final int ENTRY = 3;
  static final int KIND_BITS = 3;
  static final int KIND_MASK = 7;

  private static final int[] NO_ENTRIES = {};
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

  final Meter meter;
  int[] registers;
  int[] stack = NO_ENTRIES;
  int top;

  private final int frameRegister;
  private final int frameSize;

  Trail(Program program, Meter meter) {
    this.meter = meter;
    this.frameRegister = 2 * (program.groupCount() + 1);
    this.frameSize = program.frameSize();
    this.registers = new int[frameRegister + 1 + frameSize];
    Arrays.fill(registers, -1);
    registers[frameRegister] = frameRegister + 1;
  }

  final void push(int kind, int operand, int first, int second) {
    int at = top;
    if (at + ENTRY > stack.length) {
      stack = at == 0 ? new int[8 * ENTRY] : grown(stack);
    }
    int[] entries = stack;
    entries[at] = operand << KIND_BITS | kind;
    entries[at + 1] = first;
    entries[at + 2] = second;
    top = at + ENTRY;
  }

  private int[] grown(int[] array) {
    int length = (int) Math.min(2L * array.length, MAX_LENGTH);
    meter.reserve(4L * length);
    if (length == array.length) {
      throw new OutOfMemoryError("the regular expression's stack is full");
    }
    return Arrays.copyOf(array, length);
  }

  /** Writes a register so that backtracking restores it. */
  final void assign(int register, int value) {
    push(UNDO_REGISTER, 0, register, registers[register]);
    registers[register] = value;
  }

  final void open(int group, int position) {
    push(UNDO_CAPTURE, group, registers[2 * group], registers[2 * group + 1]);
    registers[2 * group] = position;
    registers[2 * group + 1] = -1;
  }

  /** The register that holds a local of the current frame. */
  final int local(int index) {
    return registers[frameRegister] + index;
  }

  /** The register that holds a local some levels of recursion away, or -1 if there is none. */
  final int local(int index, int levels) {
    long frame = registers[frameRegister] + (long) levels * frameSize;
    return frame > frameRegister && frame + frameSize <= registers.length
        ? (int) frame + index
        : -1;
  }

  final void enterFrame(int returnAddress) {
    int frame = local(frameSize);
    if (frame + frameSize > registers.length) {
      int known = registers.length;
      registers = grown(registers);
      Arrays.fill(registers, known, registers.length, -1);
    }
    assign(frameRegister, frame);
    assign(frame, returnAddress);
  }

  /** Gives the return address. */
  final int leaveFrame() {
    int frame = local(0);
    assign(frameRegister, frame - frameSize);
    return registers[frame];
  }

  /** Drops every entry above {@code height} except those that undo. */
  final void cut(int height) {
    int kept = height;
    for (int at = height; at < top; at += ENTRY) {
      if ((stack[at] & KIND_MASK) >= UNDO_REGISTER) {
        stack[kept] = stack[at];
        stack[kept + 1] = stack[at + 1];
        stack[kept + 2] = stack[at + 2];
        kept += ENTRY;
      }
    }
    top = kept;
  }

  /** The entry that records the latest write of a register. There must be one. */
  final int entryThatAssigned(int register) {
    int at = top - ENTRY;
    while (stack[at] != UNDO_REGISTER || stack[at + 1] != register) {
      at -= ENTRY;
    }
    return at;
  }

  final int[] captures() {
    return Arrays.copyOf(registers, frameRegister);
  }
}
