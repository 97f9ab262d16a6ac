package dev.inlay.internal.syntax;

/** A source is not valid Ruby. The message shows the place, the problem and the line. */
public final class SyntaxFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** How many code points of a long line are shown on each side of the caret. */
  private static final int CONTEXT = 60;

  private static final String CLIPPED = "...";

  private final transient Source source;
  private final int position;
  private final String problem;
  private boolean cutShort;

  public SyntaxFailure(Source source, int position, String problem) {
    super(
        source.name()
            + ":"
            + source.line(position)
            + ":"
            + source.column(position)
            + ": "
            + problem
            + "\n"
            + excerpt(source, position),
        null,
        false,
        false);
    this.source = source;
    this.position = position;
    this.problem = problem;
  }

  /** Notes that the text ended where more had to follow. */
  SyntaxFailure cutShort() {
    cutShort = true;
    return this;
  }

  /** Whether the text ended too soon, so that further lines could make it valid. */
  public boolean isCutShort() {
    return cutShort;
  }

  public Source source() {
    return source;
  }

  /** The offset in the source's text that the caret points at. */
  public int position() {
    return position;
  }

  /** What was found and what was expected, without the place. */
  public String problem() {
    return problem;
  }

  /** The line, and under it a caret at the place. */
  public String excerpt() {
    return excerpt(source, position);
  }

  private static String excerpt(Source source, int position) {
    String line = source.lineText(position);
    int column = source.column(position);
    int length = line.codePointCount(0, line.length());
    int caret = Math.min(column - 1, length);
    boolean clip = length > 2 * CONTEXT;
    int from = clip ? Math.max(0, caret - CONTEXT) : 0;
    int to = clip ? Math.min(length, caret + CONTEXT) : length;
    int caretOffset = line.offsetByCodePoints(0, caret);
    String before =
        (from > 0 ? CLIPPED : "") + line.substring(line.offsetByCodePoints(0, from), caretOffset);

    StringBuilder report = new StringBuilder();
    report.append(before).append(line, caretOffset, line.offsetByCodePoints(0, to));
    report.append(to < length ? CLIPPED : "").append('\n');
    for (int i = 0; i < before.length(); i = before.offsetByCodePoints(i, 1)) {
      report.append(before.charAt(i) == '\t' ? '\t' : ' ');
    }
    return report.append('^').toString();
  }
}
