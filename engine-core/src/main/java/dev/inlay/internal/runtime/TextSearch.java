package dev.inlay.internal.runtime;

/**
 * Finds one text in another, and charges as it goes. Positions are UTF-16 offsets, and -1 is a
 * miss.
 */
public final class TextSearch {
  /**
   * The JDK's search cannot be stopped, so it gets only this much of the part: its time then stays
   * linear.
   */
  private static final int HEAD = 8;

  private TextSearch() {}

  /** The first place at or after an offset. */
  public static int first(Evaluation evaluation, String text, String part, int from) {
    String head = part.length() <= HEAD ? part : part.substring(0, HEAD);
    for (int start = from; start <= text.length() - part.length(); ) {
      int found =
          head.length() == 1 ? text.indexOf(head.charAt(0), start) : text.indexOf(head, start);
      evaluation
          .budget()
          .work(1 + (((found < 0 ? text.length() : found + part.length()) - start) >> 4));
      if (found < 0 || part.length() <= HEAD || text.startsWith(part, found)) {
        return found;
      }
      start = found + 1;
    }
    return -1;
  }

  /** The last place at or before an offset. */
  public static int last(Evaluation evaluation, String text, String part, int from) {
    String head = part.length() <= HEAD ? part : part.substring(0, HEAD);
    for (int start = Math.min(from, text.length() - part.length()); start >= 0; ) {
      int found = text.lastIndexOf(head, start);
      evaluation.budget().work(1 + ((start - found + part.length()) >> 4));
      if (found < 0 || text.startsWith(part, found)) {
        return found;
      }
      start = found - 1;
    }
    return -1;
  }

  /** Whether a text equals a literal. Most that do not are told by their first character. */
  public static boolean isLiteral(String text, String literal) {
    return text.length() == literal.length()
        && (literal.isEmpty()
            || (text.charAt(0) == literal.charAt(0)
                && (literal.length() == 1 || text.equals(literal))));
  }
}
