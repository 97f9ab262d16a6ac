package dev.inlay.internal.regex;

import java.util.BitSet;

/**
 * Refuses a group that calls itself on every path, or before it has consumed anything.
 *
 * <p>The search is bounded. What it misses in a huge pattern still ends at the meter's limits.
 */
final class RecursionCheck {
  private static final int MAX_DEPTH = 400;

  private final Tree tree;
  private final Analysis analysis;
  private final BitSet entered = new BitSet();
  private int stepsLeft = 1_000_000;
  private int group;

  private RecursionCheck(Tree tree, Analysis analysis) {
    this.tree = tree;
    this.analysis = analysis;
  }

  static void check(Tree tree, Analysis analysis) {
    RecursionCheck check = new RecursionCheck(tree, analysis);
    for (Node.Call call : tree.calls()) {
      check.group = tree.target(call);
      Node body = tree.groups().get(check.group);
      if (check.recurses(body, false, 0) || check.recurses(body, true, 0)) {
        throw tree.error("never ending recursion");
      }
    }
  }

  /** Whether the node calls the group: at its very start on some path, or else on every path. */
  private boolean recurses(Node node, boolean atStart, int depth) {
    analysis.effort++;
    if (--stepsLeft < 0 || depth > MAX_DEPTH) {
      return false;
    }
    if (node instanceof Node.Call call) {
      int target = tree.target(call);
      if (target == group || entered.get(target)) {
        return target == group;
      }
      entered.set(target);
      boolean recurses = recurses(tree.groups().get(target), atStart, depth + 1);
      entered.clear(target);
      return recurses;
    }
    if (node instanceof Node.Repeat repeat && (atStart ? repeat.max() : repeat.min()) == 0) {
      return false;
    }
    boolean needsAll =
        !atStart && (node instanceof Node.Alternation || node instanceof Node.Conditional);
    for (Node child : node.children()) {
      if (recurses(child, atStart, depth + 1) != needsAll) {
        return !needsAll;
      }
      if (atStart && node instanceof Node.Sequence && mayConsumeAlways(child)) {
        return false;
      }
    }
    return needsAll;
  }

  /** The analysis does not follow calls, so an unknown start gets the benefit of the doubt. */
  private boolean mayConsumeAlways(Node node) {
    Analysis.Start start = analysis.start(node);
    return !start.nullable() || (start.first().contains(0) && start.first().contains('\n'));
  }
}
