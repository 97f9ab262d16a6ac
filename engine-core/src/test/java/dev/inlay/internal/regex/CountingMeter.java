package dev.inlay.internal.regex;

/** Adds up what a match reports, and stops it beyond the given limits. */
final class CountingMeter implements Meter {
  private final long workLimit;
  private final long byteLimit;
  private long work;

  CountingMeter(long workLimit, long byteLimit) {
    this.workLimit = workLimit;
    this.byteLimit = byteLimit;
  }

  static CountingMeter generous() {
    return new CountingMeter(200_000_000, 200_000_000);
  }

  long total() {
    return work;
  }

  @Override
  public void work(long units) {
    work += units;
    if (work > workLimit) {
      throw new IllegalStateException("too much work");
    }
  }

  @Override
  public void reserve(long bytes) {
    if (bytes > byteLimit) {
      throw new IllegalStateException("too much memory");
    }
  }
}
