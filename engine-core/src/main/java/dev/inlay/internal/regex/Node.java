package dev.inlay.internal.regex;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a parsed pattern. Options are already applied, so a node means one thing. */
sealed interface Node {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** The nodes directly inside this one. */
  default List<Node> children() {
    return List.of();
  }

  /** Literal text, never empty. */
  record Text(String text, boolean ignoreCase) implements Node {}

  /** Any one character of a set. */
  record OneOf(CharSet set) implements Node {}

  record Sequence(@Override List<Node> children) implements Node {
    static final Node EMPTY = new Sequence(List.of());
  }

  record Alternation(@Override List<Node> children) implements Node {}

  /** A node that wraps exactly one other. */
  sealed interface Wrapper extends Node {
    Node body();

    @Override
    default List<Node> children() {
      return List.of(body());
    }
  }

  record Repeat(@Override Node body, int min, int max, boolean greedy) implements Wrapper {}

  record Capture(@Override Node body, int group) implements Wrapper {}

  record Atomic(@Override Node body) implements Wrapper {}

  record Look(@Override Node body, boolean behind, boolean negative) implements Wrapper {}

  /** {@code (?~body)}: any text in which the body matches nowhere. */
  record Absence(@Override Node body) implements Wrapper {}

  /** {@code level} is the recursion level of {@code \k<name+1>}, relative to the current one. */
  record Backreference(List<Integer> groups, boolean ignoreCase, @Nullable Integer level)
      implements Node {}

  /** {@code \g<name>}, or {@code \g<1>} when the name is null. */
  record Call(@Nullable String name, int group) implements Node {}

  record Conditional(List<Integer> groups, Node yes, Node no) implements Node {
    @Override
    public List<Node> children() {
      return List.of(yes, no);
    }
  }

  /** A test of the position, which consumes nothing. */
  enum Anchor implements Node {
    TEXT_START,
    TEXT_END,
    TEXT_END_OR_LAST_NEWLINE,
    LINE_START,
    LINE_END,
    SEARCH_START,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY,
    ASCII_WORD_BOUNDARY,
    NOT_ASCII_WORD_BOUNDARY
  }

  enum Special implements Node {
    /** {@code \K}. */
    KEEP,
    /** {@code \X}. */
    GRAPHEME
  }
}
