package dev.inlay.internal.regex;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Works out what a node can match without running it. Each answer errs on the safe side. */
final class Analysis {
  /** The work that the passes over the tree have done, which repeats and calls can multiply. */
  long effort;

  /**
   * How a node's matches begin.
   *
   * @param first holds the first character of every match that is not empty
   * @param nullable whether a match may be empty
   */
  record Start(CharSet first, boolean nullable) {
    /** The characters that must come next, given those that must follow the node; null for any. */
    @Nullable CharSet required(@Nullable CharSet follow) {
      return !nullable ? first : follow == null ? null : first.roughUnion(follow);
    }
  }

  private static final Start ZERO_WIDTH = new Start(CharSet.NONE, true);
  private static final Start UNKNOWN = new Start(CharSet.ANY, true);

  private final IdentityHashMap<Node, Start> starts = new IdentityHashMap<>();

  Start start(Node node) {
    Start start = starts.get(node);
    if (start == null) {
      start = computeStart(node);
      starts.put(node, start);
    }
    return start;
  }

  private Start computeStart(Node node) {
    if (node instanceof Node.Text text) {
      int c = (text.ignoreCase() ? CaseFolding.full(text.text()) : text.text()).codePointAt(0);
      CharSet first = CharSet.ranges(c, c);
      // Many wide characters fold to several letters, the first of them ASCII.
      return new Start(
          text.ignoreCase() ? first.ignoringCase().roughUnion(CharSet.ASCII.complement()) : first,
          false);
    } else if (node instanceof Node.OneOf one) {
      return new Start(one.set(), false);
    } else if (node instanceof Node.Sequence) {
      CharSet first = CharSet.NONE;
      for (Node item : node.children()) {
        first = first.roughUnion(start(item).first());
        if (!start(item).nullable()) {
          return new Start(first, false);
        }
      }
      return new Start(first, true);
    } else if (node instanceof Node.Alternation || node instanceof Node.Conditional) {
      CharSet first = CharSet.NONE;
      boolean nullable = false;
      for (Node branch : node.children()) {
        first = first.roughUnion(start(branch).first());
        nullable |= start(branch).nullable();
      }
      return new Start(first, nullable);
    } else if (node instanceof Node.Repeat repeat) {
      Start body = start(repeat.body());
      return new Start(body.first(), body.nullable() || repeat.min() == 0);
    } else if (node instanceof Node.Capture || node instanceof Node.Atomic) {
      return start(((Node.Wrapper) node).body());
    } else if (node == Node.Special.GRAPHEME) {
      return new Start(CharSet.ANY, false);
    }
    return node instanceof Node.Look || node instanceof Node.Anchor || node == Node.Special.KEEP
        ? ZERO_WIDTH
        : UNKNOWN;
  }

  /** The set of characters that the node matches, if it always matches exactly one. */
  static @Nullable CharSet singleCharacter(Node node) {
    if (node instanceof Node.OneOf one) {
      return one.set();
    }
    if (node instanceof Node.Text text && text.text().length() <= 2) {
      String literal = text.ignoreCase() ? CaseFolding.full(text.text()) : text.text();
      int c = literal.codePointAt(0);
      if (literal.length() == Character.charCount(c)) {
        return text.ignoreCase() ? CharSet.ranges(c, c).ignoringCase() : CharSet.ranges(c, c);
      }
    }
    return null;
  }

  /** The number of characters that a node matches, or -1 if a look-behind may not hold it. */
  static int lookBehindLength(Node node, boolean negative) {
    long length = -1;
    if (node instanceof Node.Text text) {
      length = text.text().codePointCount(0, text.text().length());
    } else if (node instanceof Node.OneOf) {
      length = 1;
    } else if (node instanceof Node.Sequence) {
      length = 0;
      for (Node item : node.children()) {
        int itemLength = lookBehindLength(item, negative);
        if (itemLength < 0) {
          return -1;
        }
        length += itemLength;
      }
    } else if (node instanceof Node.Alternation) {
      for (Node branch : node.children()) {
        int branchLength = lookBehindLength(branch, negative);
        if (branchLength < 0 || (length >= 0 && branchLength != length)) {
          return -1;
        }
        length = branchLength;
      }
    } else if (node instanceof Node.Repeat repeat && repeat.min() == repeat.max()) {
      int bodyLength = lookBehindLength(repeat.body(), negative);
      length = bodyLength < 0 ? -1 : (long) bodyLength * repeat.min();
    } else if (node instanceof Node.Capture capture && !negative) {
      length = lookBehindLength(capture.body(), false);
    } else if (node instanceof Node.Look look) {
      length = look.behind() ? 0 : -1;
    } else if (node instanceof Node.Anchor || node == Node.Special.KEEP) {
      length =
          node == Node.Anchor.TEXT_END || node == Node.Anchor.TEXT_END_OR_LAST_NEWLINE ? -1 : 0;
    }
    return (int) Math.min(length, Integer.MAX_VALUE);
  }
}
