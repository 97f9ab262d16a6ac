package dev.inlay.internal.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tree into a program.
 *
 * <p>Counted repeats are written out in full unless they repeat one character. So the matcher has
 * no counters, and its state is an instruction and a position, which is what makes memoising exact.
 *
 * <p>Each node is generated with its <i>follow</i>: a set that holds the next character whenever
 * the rest of the pattern can match, or null if nothing is known. Loops use it to avoid choices.
 */
final class Generator {
  private static final int MAX_SIZE = 1 << 20;

  private final Tree tree;
  private final Analysis analysis;
  private final IntList code = new IntList();
  private final List<CharSet> sets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final BitSet called = new BitSet();
  private final IntList callOperands = new IntList();
  private int frameSize;
  private int memoPoints;
  private boolean hasAbsence;
  private long effort;

  private Generator(Tree tree, Analysis analysis) {
    this.tree = tree;
    this.analysis = analysis;
    for (Node.Call call : tree.calls()) {
      called.set(tree.target(call));
    }
    this.frameSize = called.isEmpty() ? 1 : Program.localOf(tree.groupCount() + 1);
  }

  static Program generate(Tree tree, Analysis analysis) {
    if (!tree.calls().isEmpty()) {
      RecursionCheck.check(tree, analysis);
    }
    Generator generator = new Generator(tree, analysis);
    Program program = generator.program();
    analysis.effort += generator.effort;
    return program;
  }

  private Program program() {
    emit(tree.root(), null);
    code.add(Op.MATCH);
    int[] entries = new int[tree.groupCount() + 1];
    for (int group = called.nextSetBit(0); group >= 0; group = called.nextSetBit(group + 1)) {
      entries[group] = code.size();
      if (group == 0) {
        emit(tree.root(), null);
      } else {
        capture((Node.Capture) tree.groups().get(group), null);
      }
      code.add(Op.RETURN);
    }
    for (int operand : callOperands.toArray()) {
      code.set(operand, entries[code.get(operand)]);
    }
    return new Program(
        code.toArray(),
        sets.toArray(new CharSet[0]),
        strings.toArray(new String[0]),
        tree.groupCount(),
        frameSize,
        memoPoints,
        called.isEmpty() && !tree.readsCaptures() && !hasAbsence);
  }

  private void emit(Node node, @Nullable CharSet follow) {
    effort += node instanceof Node.Text text ? 1 + text.text().length() : 1;
    if (code.size() > MAX_SIZE || effort > 2 * MAX_SIZE) {
      throw tree.error("regular expression is too big");
    }
    if (node instanceof Node.Text text) {
      text(text);
    } else if (node instanceof Node.OneOf one) {
      code.add(Op.SET, indexOf(one.set()));
    } else if (node instanceof Node.Sequence) {
      sequence(node.children(), follow);
    } else if (node instanceof Node.Alternation) {
      alternation(node.children(), follow, null);
    } else if (node instanceof Node.Repeat repeat) {
      repeat(repeat, follow);
    } else if (node instanceof Node.Capture capture) {
      if (called.get(capture.group())) {
        call(capture.group());
      } else {
        capture(capture, follow);
      }
    } else if (node instanceof Node.Anchor anchor) {
      code.add(Op.ANCHOR, Anchors.codeOf(anchor));
    } else if (node instanceof Node.Atomic atomic) {
      atomic(atomic.body());
    } else if (node instanceof Node.Look look) {
      look(look);
    } else if (node instanceof Node.Backreference reference) {
      backreference(reference);
    } else if (node instanceof Node.Call call) {
      call(tree.target(call));
    } else if (node instanceof Node.Conditional conditional) {
      conditional(conditional, follow);
    } else if (node instanceof Node.Absence absence) {
      absence(absence.body());
    } else if (node == Node.Special.KEEP) {
      code.add(Op.SAVE, 0);
    } else {
      code.add(Op.GRAPHEME);
    }
  }

  private int indexOf(@Nullable CharSet set) {
    if (set == null) {
      return -1;
    }
    sets.add(set);
    return sets.size() - 1;
  }

  private int newLocals(int count) {
    frameSize += count;
    return frameSize - count;
  }

  /** Emits an instruction whose last operand is a target to come, and gives that operand. */
  private int forward(int... instruction) {
    code.add(instruction);
    code.add(-1);
    return code.size() - 1;
  }

  /** Emits a choice between what comes next and a target to come, and gives that operand. */
  private int split(boolean preferNext, @Nullable CharSet guard) {
    int start = code.size();
    code.add(Op.SPLIT, start + 5, start + 5, indexOf(guard), memoPoints++);
    return start + (preferNext ? 2 : 1);
  }

  private void land(int operand) {
    code.set(operand, code.size());
  }

  private void land(IntList operands) {
    for (int i = 0; i < operands.size(); i++) {
      land(operands.get(i));
    }
  }

  private void text(Node.Text node) {
    String text = node.text();
    if (!node.ignoreCase() && text.length() == 1 && !Character.isSurrogate(text.charAt(0))) {
      code.add(Op.CHAR, text.charAt(0));
    } else {
      code.add(node.ignoreCase() ? Op.FOLDED_STRING : Op.STRING, strings.size());
      strings.add(node.ignoreCase() ? CaseFolding.full(text) : text);
    }
  }

  private void sequence(List<Node> items, @Nullable CharSet follow) {
    @Nullable CharSet[] follows = new CharSet[items.size()];
    CharSet next = follow;
    for (int i = items.size() - 1; i >= 0; i--) {
      follows[i] = next;
      next = analysis.start(items.get(i)).required(next);
    }
    for (int i = 0; i < items.size(); i++) {
      emit(items.get(i), follows[i]);
    }
  }

  /** With {@code behind}, each branch first steps back by its own length. */
  private void alternation(
      List<Node> branches, @Nullable CharSet follow, Node.@Nullable Look behind) {
    IntList exits = new IntList();
    for (int i = 0; i < branches.size(); i++) {
      Node branch = branches.get(i);
      boolean last = i == branches.size() - 1;
      int other =
          last ? -1 : split(true, behind == null ? analysis.start(branch).required(follow) : null);
      if (behind != null) {
        int length = Analysis.lookBehindLength(branch, behind.negative());
        if (length < 0) {
          throw tree.error("invalid pattern in look-behind");
        }
        code.add(Op.STEP_BACK, length);
      }
      emit(branch, follow);
      if (!last) {
        exits.add(forward(Op.JUMP));
        land(other);
      }
    }
    land(exits);
  }

  private void repeat(Node.Repeat repeat, @Nullable CharSet follow) {
    Node body = repeat.body();
    CharSet set = Analysis.singleCharacter(body);
    if (set != null) {
      boolean disjoint = follow != null && set.isDisjointFrom(follow);
      run(disjoint ? Op.DISJOINT_RUN : repeat.greedy() ? Op.RUN : Op.LAZY_RUN, set, repeat, follow);
      return;
    }
    Analysis.Start start = analysis.start(body);
    CharSet inner = follow == null || repeat.max() == 1 ? follow : start.first().roughUnion(follow);
    CharSet guard = repeat.greedy() ? start.required(inner) : follow;
    boolean unbounded = repeat.max() == Node.UNBOUNDED;
    int lastCopy = -1;
    for (int i = 0; i < repeat.min(); i++) {
      lastCopy = code.size();
      emit(body, inner);
    }
    if (unbounded && lastCopy >= 0 && !start.nullable()) {
      code.set(split(!repeat.greedy(), guard), lastCopy);
      return;
    }
    IntList exits = new IntList();
    int top = code.size();
    int mark = unbounded && start.nullable() ? newLocals(1) : -1;
    for (int i = unbounded ? 1 : repeat.max() - repeat.min(); i > 0; i--) {
      exits.add(split(repeat.greedy(), guard));
      if (mark >= 0) {
        code.add(Op.MARK, mark);
      }
      emit(body, inner);
    }
    if (mark >= 0) {
      exits.add(forward(Op.EXIT_IF_EMPTY, mark));
    }
    if (unbounded) {
      code.add(Op.JUMP, top);
    }
    land(exits);
  }

  private void run(int op, CharSet set, Node.Repeat repeat, @Nullable CharSet follow) {
    code.add(op, indexOf(set), repeat.min(), repeat.max(), indexOf(follow), memoPoints++);
  }

  private void capture(Node.Capture capture, @Nullable CharSet follow) {
    int group = capture.group();
    code.add(Op.OPEN, group);
    if (!called.isEmpty()) {
      code.add(Op.MARK, Program.localOf(group));
    }
    emit(capture.body(), follow);
    if (!called.isEmpty()) {
      code.add(Op.CLOSE_NESTED, group);
    } else if (tree.readsCaptures()) {
      code.add(Op.SAVE, 2 * group + 1);
    } else {
      code.add(Op.CLOSE, group);
    }
  }

  private void call(int group) {
    code.add(Op.CALL, group);
    callOperands.add(code.size() - 1);
  }

  private void atomic(Node body) {
    if (body instanceof Node.Repeat repeat && repeat.greedy()) {
      CharSet set = Analysis.singleCharacter(repeat.body());
      if (set != null) {
        run(Op.POSSESSIVE_RUN, set, repeat, null);
        return;
      }
    }
    int fence = newLocals(2);
    code.add(Op.FENCE, fence);
    emit(body, null);
    code.add(Op.CUT, fence);
  }

  private void look(Node.Look look) {
    int fence = newLocals(2);
    code.add(Op.FENCE, fence);
    Node body = look.body();
    int otherwise =
        look.negative()
            ? split(true, look.behind() ? null : analysis.start(body).required(null))
            : -1;
    if (look.behind()) {
      alternation(body instanceof Node.Alternation ? body.children() : List.of(body), null, look);
    } else {
      emit(body, null);
    }
    code.add(Op.CUT, fence);
    if (look.negative()) {
      code.add(Op.FAIL);
      land(otherwise);
    } else {
      code.add(Op.REWIND, fence);
    }
  }

  private void backreference(Node.Backreference reference) {
    Integer level = reference.level();
    boolean byLevel = level != null && (level != 0 || !called.isEmpty());
    code.add(Op.BACKREFERENCE, reference.ignoreCase() ? 1 : 0);
    code.add(level != null && byLevel ? level : Op.ANY_LEVEL, reference.groups().size());
    for (int group : reference.groups()) {
      code.add(group);
    }
  }

  private void conditional(Node.Conditional conditional, @Nullable CharSet follow) {
    IntList captured = new IntList();
    for (int group : conditional.groups()) {
      captured.add(forward(Op.JUMP_IF_CAPTURED, group));
    }
    emit(conditional.no(), follow);
    int exit = forward(Op.JUMP);
    land(captured);
    emit(conditional.yes(), follow);
    land(exit);
  }

  /** First finds how far the text stays free of the body, then takes as much of that as it can. */
  private void absence(Node body) {
    hasAbsence = true;
    int bounds = newLocals(2);
    code.add(Op.ABSENCE_BEGIN, bounds);
    int probe = code.size();
    int exhausted = split(true, analysis.start(body).required(null));
    emit(body, null);
    code.add(Op.ABSENCE_HIT, bounds);
    land(exhausted);
    code.add(Op.ABSENCE_NEXT, bounds, probe);
    int take = code.size();
    code.add(Op.ABSENCE_WITHIN, bounds);
    int exit = split(true, null);
    code.add(Op.SET, indexOf(CharSet.ANY), Op.JUMP, take);
    land(exit);
  }
}
