package dev.inlay.internal.regex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program against one text, for one search.
 *
 * <p>It never recurses: choices go on the {@link Trail}. Every instruction and every character read
 * burns fuel, and the meter hears of it each time a batch is gone.
 *
 * <p>Once a search has done far more work than the text is long, it starts a {@link Memo}. A state
 * is noted only when backtracking has exhausted it, and a cut drops the notes still pending. So a
 * note always means "this cannot reach the end of its enclosing atomic group or of the pattern",
 * which holds from any start position, and the memo changes no result.
 */
final class Backtracker extends Trail {
  private static final int BATCH = 4096;
  private static final int FAILED = -1;

  private final Program program;
  private final int[] code;
  private final CharSet[] sets;
  private final String text;
  private final int begin;
  private final int searchStart;
  private int fuel = BATCH;
  private long spent;
  private @Nullable Memo memo;

  /** The position that goes with the instruction that {@link #backtrack} gives. */
  private int resumePosition;

  Backtracker(Program program, String text, int begin, int searchStart, Meter meter) {
    super(program, meter);
    this.program = program;
    this.code = program.code();
    this.sets = program.sets();
    this.text = text;
    this.begin = begin;
    this.searchStart = searchStart;
    charge(registers.length >> 3);
  }

  void charge(int units) {
    fuel -= units;
    if (fuel < 0) {
      refuel();
    }
  }

  private void refuel() {
    long units = (long) BATCH - fuel;
    fuel = BATCH;
    spent += units;
    meter.work(units);
    int points = program.memoPoints();
    if (memo == null
        && program.memoizable()
        && spent > (text.length() + 1L) * Math.min(8 + 4L * points, 64)) {
      memo = new Memo(points, text.length(), meter);
    }
  }

  /** Reports the last batch of work, and gives the captures if there was a match. */
  int @Nullable [] finish(boolean matched) {
    meter.work(BATCH - fuel);
    return matched ? captures() : null;
  }

  boolean matchesAt(int start) {
    int[] code = this.code;
    String text = this.text;
    int pc = 0;
    int position = start;
    registers[0] = start;
    while (true) {
      charge(1);
      switch (code[pc]) {
        case Op.MATCH -> {
          registers[0] = Math.min(registers[0], position);
          registers[1] = position;
          return true;
        }
        case Op.CHAR -> {
          position =
              position < text.length() && text.charAt(position) == code[pc + 1]
                  ? position + 1
                  : FAILED;
          pc += 2;
        }
        case Op.STRING -> {
          String literal = program.strings()[code[pc + 1]];
          fuel -= literal.length() >> 2;
          position = text.startsWith(literal, position) ? position + literal.length() : FAILED;
          pc += 2;
        }
        case Op.SET -> {
          position = step(sets[code[pc + 1]], position);
          pc += 2;
        }
        case Op.RUN, Op.DISJOINT_RUN, Op.POSSESSIVE_RUN -> {
          position = run(pc, position);
          pc += Op.RUN_LENGTH;
        }
        case Op.LAZY_RUN -> {
          position = lazyRun(pc, position);
          pc += Op.RUN_LENGTH;
        }
        case Op.SPLIT -> {
          if (memo != null && !enter(memo, code[pc + 4], position)) {
            position = FAILED;
          } else if (passes(code[pc + 3], position)) {
            push(CHOICE, code[pc + 2], position, 0);
            pc = code[pc + 1];
          } else {
            pc = code[pc + 2];
          }
        }
        case Op.JUMP -> pc = code[pc + 1];
        case Op.OPEN -> {
          open(code[pc + 1], position);
          pc += 2;
        }
        case Op.CLOSE -> {
          registers[2 * code[pc + 1] + 1] = position;
          pc += 2;
        }
        case Op.ANCHOR -> {
          position =
              Anchors.holds(code[pc + 1], text, begin, searchStart, position) ? position : FAILED;
          pc += 2;
        }
        default -> {
          pc = runRare(pc, position);
          position = resumePosition;
        }
      }
      if (position == FAILED) {
        pc = backtrack();
        if (pc == FAILED) {
          return false;
        }
        position = resumePosition;
      }
    }
  }

  /**
   * Runs one of the rarer instructions, which stand apart to keep the main loop small. Gives the
   * next instruction, and leaves the position, or failure, in {@link #resumePosition}.
   */
  private int runRare(int pc, int position) {
    int operand = pc + 1 < code.length ? code[pc + 1] : 0;
    int next = pc + 2;
    resumePosition = position;
    switch (code[pc]) {
      case Op.FOLDED_STRING -> resumePosition = matchFolded(program.strings()[operand], position);
      case Op.SAVE -> assign(operand, position);
      case Op.MARK -> assign(local(operand), position);
      case Op.CLOSE_NESTED -> {
        int start = local(Program.localOf(operand));
        assign(start + 1, position);
        assign(2 * operand, registers[start]);
        assign(2 * operand + 1, position);
      }
      case Op.EXIT_IF_EMPTY ->
          next = registers[local(operand)] == position ? afterEmptyRound(pc, position) : pc + 3;
      case Op.FENCE -> {
        registers[local(operand)] = top;
        registers[local(operand + 1)] = position;
      }
      case Op.CUT -> {
        charge((top - registers[local(operand)]) / ENTRY);
        cut(registers[local(operand)]);
      }
      case Op.REWIND -> resumePosition = registers[local(operand + 1)];
      case Op.STEP_BACK -> resumePosition = stepBack(position, operand);
      case Op.FAIL -> resumePosition = FAILED;
      case Op.BACKREFERENCE -> {
        resumePosition = backreference(pc, position);
        next = pc + 4 + code[pc + 3];
      }
      case Op.JUMP_IF_CAPTURED -> next = registers[2 * operand + 1] >= 0 ? code[pc + 2] : pc + 3;
      case Op.CALL -> {
        enterFrame(next);
        next = operand;
      }
      case Op.GRAPHEME -> {
        resumePosition = position < text.length() ? Graphemes.end(text, position) : FAILED;
        charge(Math.max(0, resumePosition - position));
        next = pc + 1;
      }
      case Op.RETURN -> next = leaveFrame();
      default -> next = runAbsence(pc, position);
    }
    return next;
  }

  private int runAbsence(int pc, int position) {
    int start = local(code[pc + 1]);
    int limit = start + 1;
    switch (code[pc]) {
      case Op.ABSENCE_BEGIN -> {
        assign(start, position);
        assign(limit, text.length());
      }
      case Op.ABSENCE_HIT -> {
        registers[limit] = Math.min(registers[limit], position - 1);
        resumePosition = FAILED;
      }
      case Op.ABSENCE_NEXT -> {
        boolean more = position < registers[limit];
        resumePosition = more ? step(CharSet.ANY, position) : registers[start];
        return more ? code[pc + 2] : pc + 3;
      }
      default -> resumePosition = position <= registers[limit] ? position : FAILED;
    }
    return pc + 2;
  }

  /** Unwinds to the latest choice and gives its instruction, or fails if none is left. */
  private int backtrack() {
    while (top > 0) {
      top -= ENTRY;
      int operand = stack[top] >>> KIND_BITS;
      int first = stack[top + 1];
      int second = stack[top + 2];
      switch (stack[top] & KIND_MASK) {
        case CHOICE -> {
          resumePosition = first;
          return operand;
        }
        case GIVE_BACK, TAKE_MORE -> {
          resumePosition =
              (stack[top] & KIND_MASK) == GIVE_BACK
                  ? giveBack(operand, first, second)
                  : takeMore(operand, first, second);
          if (resumePosition != FAILED) {
            return operand + Op.RUN_LENGTH;
          }
        }
        case NOTE_FAILURE -> Objects.requireNonNull(memo).markFailed(operand, first);
        case UNDO_REGISTER -> registers[first] = second;
        default -> {
          registers[2 * operand] = first;
          registers[2 * operand + 1] = second;
        }
      }
    }
    return FAILED;
  }

  /** False if the state is known to fail; otherwise arranges to note it when it does. */
  private boolean enter(Memo memo, int point, int position) {
    if (memo.hasFailed(point, position)) {
      return false;
    }
    push(NOTE_FAILURE, point, position, 0);
    return true;
  }

  private boolean passes(int guard, int position) {
    return guard < 0
        || (position < text.length() && sets[guard].mayStartWith(text.charAt(position)));
  }

  /** The position after one character of the set. */
  private int step(CharSet set, int position) {
    if (position >= text.length()) {
      return FAILED;
    }
    char unit = text.charAt(position);
    if (unit < 128) {
      return set.containsAscii(unit) ? position + 1 : FAILED;
    }
    charge(set.cost());
    int c = text.codePointAt(position);
    return set.contains(c) ? position + Character.charCount(c) : FAILED;
  }

  /** The position after as many characters of the set as there are, up to {@code most}. */
  private int span(CharSet set, int from, int most) {
    String text = this.text;
    int end = (int) Math.min(text.length(), (long) from + most);
    int position = from;
    while (position < end) {
      char unit = text.charAt(position);
      if (unit >= 128 || !set.containsAscii(unit)) {
        break;
      }
      position++;
    }
    if (position < end && text.charAt(position) >= 128) {
      for (int count = position - from, next;
          count < most && (next = step(set, position)) != FAILED;
          count++) {
        position = next;
      }
    }
    fuel -= position - from;
    return position;
  }

  /** The position after the characters that a run must take. */
  private int takeMinimum(CharSet set, int from, int min) {
    if (min <= 1) {
      return min == 0 ? from : step(set, from);
    }
    int end = span(set, from, min);
    return text.codePointCount(from, end) == min ? end : FAILED;
  }

  /**
   * The memo for an unbounded run's own states, where a note means that no end from that position
   * on leads to a match. A bounded run's future depends on its count, so only its entry is noted.
   */
  private @Nullable Memo memoWithin(int pc) {
    return memo != null && code[pc + 3] == Node.UNBOUNDED ? memo : null;
  }

  private int run(int pc, int from) {
    CharSet set = sets[code[pc + 1]];
    int min = code[pc + 2];
    int shortest = takeMinimum(set, from, min);
    if (shortest == FAILED) {
      return FAILED;
    }
    if (memo != null && code[pc] != Op.POSSESSIVE_RUN) {
      return runMemoized(memo, pc, shortest);
    }
    int end = span(set, shortest, code[pc + 3] - min);
    if (code[pc] == Op.RUN && end > shortest) {
      push(GIVE_BACK, pc, shortest, end);
    }
    return end;
  }

  private int runMemoized(Memo memo, int pc, int shortest) {
    CharSet set = sets[code[pc + 1]];
    int point = code[pc + 5];
    if (!enter(memo, point, shortest)) {
      return FAILED;
    }
    int end = shortest;
    if (code[pc + 3] == Node.UNBOUNDED) {
      for (int next; (next = step(set, end)) != FAILED && !memo.hasFailed(point, next); ) {
        end = next;
      }
      fuel -= end - shortest;
    } else {
      end = span(set, shortest, code[pc + 3] - code[pc + 2]);
    }
    if (end > shortest) {
      push(GIVE_BACK, pc, shortest, end);
    }
    return end;
  }

  /** The next shorter end of a greedy run at which what follows might match. */
  private int giveBack(int pc, int shortest, int tried) {
    Memo notes = memoWithin(pc);
    int guard = code[pc + 4];
    int end = tried;
    do {
      if (notes != null) {
        notes.markFailed(code[pc + 5], end);
      }
      end -= end - 1 > shortest ? Character.charCount(text.codePointBefore(end)) : 1;
    } while (end > shortest && !passes(guard, end));
    if (end > shortest) {
      push(GIVE_BACK, pc, shortest, end);
    }
    return end;
  }

  private int lazyRun(int pc, int from) {
    int shortest = takeMinimum(sets[code[pc + 1]], from, code[pc + 2]);
    if (shortest == FAILED || (memo != null && !enter(memo, code[pc + 5], shortest))) {
      return FAILED;
    }
    push(
        TAKE_MORE,
        pc,
        code[pc + 3] == Node.UNBOUNDED ? shortest : code[pc + 3] - code[pc + 2],
        shortest);
    return shortest;
  }

  /** The next longer end of a lazy run at which what follows might match. */
  private int takeMore(int pc, int shortestOrLeft, int tried) {
    CharSet set = sets[code[pc + 1]];
    boolean bounded = code[pc + 3] != Node.UNBOUNDED;
    Memo notes = memoWithin(pc);
    int point = code[pc + 5];
    int left = bounded ? shortestOrLeft : Integer.MAX_VALUE;
    int end = tried;
    for (int next; left-- > 0 && (next = step(set, end)) != FAILED; ) {
      if (notes != null && notes.hasFailed(point, next)) {
        break;
      }
      end = next;
      if (passes(code[pc + 4], end)) {
        fuel -= end - tried;
        push(TAKE_MORE, pc, bounded ? left : shortestOrLeft, end);
        return end;
      }
    }
    fuel -= end - tried;
    for (int position = shortestOrLeft; notes != null && position <= end; position++) {
      notes.markFailed(point, position);
    }
    return FAILED;
  }

  /**
   * Decides about a loop whose round consumed nothing, as Ruby does: it goes on if the round
   * changed what a group holds, fails if it only moved an empty group, and otherwise ends.
   */
  private int afterEmptyRound(int pc, int position) {
    int mark = entryThatAssigned(local(code[pc + 1]));
    charge((top - mark) / ENTRY);
    for (int at = mark; at < top; at += ENTRY) {
      if ((stack[at] & KIND_MASK) == UNDO_CAPTURE) {
        int oldStart = stack[at + 1];
        if (oldStart < 0 || oldStart != stack[at + 2]) {
          // A group inside a look-ahead is never empty, yet it must not keep the loop going.
          int group = stack[at] >>> KIND_BITS;
          if (registers[2 * group] == position && registers[2 * group + 1] == position) {
            resumePosition = position;
            return pc + 3;
          }
        } else if (oldStart != position) {
          resumePosition = FAILED;
        }
      }
    }
    return code[pc + 2];
  }

  private int stepBack(int from, int count) {
    int position = from;
    int left = count;
    for (; left > 0 && position > begin; left--) {
      position -= Character.charCount(text.codePointBefore(position));
    }
    fuel -= from - position;
    return left == 0 ? position : FAILED;
  }

  private int matchFolded(String folded, int position) {
    fuel -= folded.length();
    return CaseFolding.match(text, position, folded);
  }

  /** Of several groups with one name, the last that matches counts. */
  private int backreference(int pc, int position) {
    int level = code[pc + 2];
    for (int i = code[pc + 3] - 1; i >= 0; i--) {
      int group = code[pc + 4 + i];
      int register = level == Op.ANY_LEVEL ? 2 * group : local(Program.localOf(group), level);
      int start = register < 0 ? -1 : registers[register];
      int length = start < 0 ? -1 : registers[register + 1] - start;
      charge(1 + Math.max(length, 0));
      if (length >= 0 && text.regionMatches(code[pc + 1] != 0, position, text, start, length)) {
        return position + length;
      }
    }
    return FAILED;
  }
}
