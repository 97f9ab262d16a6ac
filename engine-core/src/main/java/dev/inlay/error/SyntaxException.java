package dev.inlay.error;

/**
 * A source is not valid Ruby, and none of it ran. The message shows the line, with a caret.
 *
 * <pre>{@code
 * try {
 *   engine.compile("rule.rb", text);
 * } catch (SyntaxException mistake) {
 *   editor.mark(mistake.line(), mistake.column(), mistake.getMessage());
 * }
 * }</pre>
 */
public final class SyntaxException extends InlayException {
  private static final long serialVersionUID = 1L;

  /** Makes a failure at a place. */
  public SyntaxException(String problem, String fileName, int line, int column) {
    super(problem, "SyntaxError", fileName, line, column, null);
  }
}
