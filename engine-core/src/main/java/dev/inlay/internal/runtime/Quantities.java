package dev.inlay.internal.runtime;

/** Times and sizes, written as the settings spell them. */
final class Quantities {
  private Quantities() {}

  static String duration(long nanos) {
    return nanos % 1_000_000_000 == 0
        ? nanos / 1_000_000_000 + "s"
        : nanos % 1_000_000 == 0 ? nanos / 1_000_000 + "ms" : nanos + "ns";
  }

  static String size(long bytes) {
    return bytes >= 10 << 20 || bytes % (1 << 20) == 0
        ? (bytes >> 20) + "MB"
        : bytes % 1024 == 0 ? (bytes >> 10) + "KB" : bytes + "B";
  }
}
