package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An element that a script has lately taken from a Java collection, and whose Java type its script
 * value does not tell. If the script stores that value, it is only moving the element.
 */
public record ElementRead(
    Object container, Object element, @Nullable ElementRead earlier, int count) {
  /** The list is cut back to this many whenever it has grown to twice as many. */
  private static final int KEPT = 8;

  public static void note(Evaluation evaluation, Object container, Object element) {
    ElementRead latest = evaluation.latestElementRead;
    if (latest != null && latest.count >= 2 * KEPT) {
      latest = latest.cutTo(KEPT);
    }
    evaluation.latestElementRead =
        new ElementRead(container, element, latest, latest == null ? 1 : latest.count + 1);
  }

  public static @Nullable ElementRead latest(Evaluation evaluation) {
    return evaluation.latestElementRead;
  }

  private ElementRead cutTo(int length) {
    return new ElementRead(
        container,
        element,
        length == 1 || earlier == null ? null : earlier.cutTo(length - 1),
        length);
  }
}
