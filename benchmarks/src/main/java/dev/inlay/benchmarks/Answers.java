package dev.inlay.benchmarks;

/** Fails a benchmark whose script gives a wrong answer. */
final class Answers {
  private Answers() {}

  /** Engines differ in the class of their numbers, and a double holds every answer exactly. */
  static double check(double expected, Object answer) {
    if (answer instanceof Number number && number.doubleValue() == expected) {
      return expected;
    }
    throw new IllegalStateException("expected " + expected + ", but the script gave " + answer);
  }
}
