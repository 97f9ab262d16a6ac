package dev.inlay.internal.regex;

/** Watches what a match costs. Either method may throw to stop the match. */
public interface Meter {
  /** Reports a batch of work. A unit is about one instruction run or one character read. */
  void work(long units);

  /** Asks for memory before the matcher grows its stack or its memo table. */
  void reserve(long bytes);
}
