package dev.inlay.internal.regex;

import dev.inlay.internal.regex.Node.Anchor;
import org.jspecify.annotations.Nullable;

/** Skips the positions at which a match cannot start, without running the program there. */
final class StartFinder {
  /** Keeps the unmetered worst case of {@link String#indexOf} linear in the text. */
  private static final int MAX_PREFIX = 16;

  private final @Nullable Anchor anchor;
  private final @Nullable String prefix;
  private final @Nullable CharSet first;

  /** The set of an unbounded loop that opens the pattern, as in {@code \w+@}. */
  private final @Nullable CharSet leadingRun;

  StartFinder(Tree tree, Analysis analysis) {
    Node head = tree.root();
    while (head instanceof Node.Capture
        || (head instanceof Node.Sequence && !head.children().isEmpty())) {
      head = head.children().get(0);
    }
    anchor = head instanceof Anchor leading ? leading : null;
    prefix =
        head instanceof Node.Text text
                && !text.ignoreCase()
                && !Character.isLowSurrogate(text.text().charAt(0))
            ? text.text().substring(0, Math.min(text.text().length(), MAX_PREFIX))
            : null;
    first = analysis.start(tree.root()).required(null);
    leadingRun =
        head instanceof Node.Repeat repeat
                && repeat.max() == Node.UNBOUNDED
                && !tree.readsCaptures()
            ? Analysis.singleCharacter(repeat.body())
            : null;
  }

  /** Whether a match might start exactly here. */
  boolean allows(String text, int position) {
    if (position < 0 || position >= text.length()) {
      return position == text.length() && first == null;
    }
    return first == null || first.mayStartWith(text.charAt(position));
  }

  /** The first candidate at or after {@code position}, or -1. */
  int next(String text, int begin, int searchStart, int position) {
    if (position < 0 || position > text.length()) {
      return -1;
    }
    if (isPinned()) {
      return position == (anchor == Anchor.TEXT_START ? begin : searchStart)
              && allows(text, position)
          ? position
          : -1;
    }
    if (prefix != null) {
      return prefix.length() == 1
          ? text.indexOf(prefix.charAt(0), position)
          : text.indexOf(prefix, position);
    }
    if (anchor == Anchor.LINE_START && position > begin) {
      int newline = text.indexOf('\n', position - 1);
      return newline < 0 ? -1 : newline + 1;
    }
    CharSet set = first;
    if (set == null) {
      return position;
    }
    for (int i = position; i < text.length(); i++) {
      if (set.mayStartWith(text.charAt(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The first candidate after one that failed, or -1. */
  int after(String text, int begin, int searchStart, int failed) {
    int position = failed;
    if (leadingRun != null) {
      // A later start in the same run could only end the loop where this one already did.
      while (position + 1 < text.length()
          && text.charAt(position) < 128
          && leadingRun.containsAscii(text.charAt(position))) {
        position++;
      }
      position = Math.max(failed, position - 1);
    }
    return position >= text.length()
        ? -1
        : next(
            text, begin, searchStart, position + Character.charCount(text.codePointAt(position)));
  }

  /** The work that it took to find no candidate from this position on. */
  int costOfMiss(String text, int position) {
    return isPinned() ? 1 : Math.max(1, text.length() - position);
  }

  private boolean isPinned() {
    return anchor == Anchor.TEXT_START || anchor == Anchor.SEARCH_START;
  }
}
