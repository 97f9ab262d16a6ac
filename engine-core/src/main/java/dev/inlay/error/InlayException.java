package dev.inlay.error;

import org.jspecify.annotations.Nullable;

/**
 * A script failed. The message holds the place, Ruby's message, the Ruby class and any suggestion.
 * If a Java exception was what ended the script, that is the cause.
 *
 * <pre>{@code
 * try {
 *   rule.run(context);
 * } catch (InlayException failure) {
 *   log.warn("{} at line {}", failure.rubyClass(), failure.line());
 * }
 * }</pre>
 */
public class InlayException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String rubyClass;
  private final String fileName;
  private final int line;
  private final int column;

  /** Makes a failure at a place; the line and column count from 1, and are -1 if unknown. */
  public InlayException(
      String problem,
      String rubyClass,
      String fileName,
      int line,
      int column,
      @Nullable Throwable cause) {
    super(line < 0 ? problem : fileName + ":" + line + ":" + column + ": " + problem, cause);
    this.rubyClass = rubyClass;
    this.fileName = fileName;
    this.line = line;
    this.column = column;
  }

  /**
   * The name of the exception's Ruby class, such as {@code NoMethodError}; empty if it has none.
   */
  public String rubyClass() {
    return rubyClass;
  }

  /** The name of the source in which it happened; empty if it happened in none. */
  public String fileName() {
    return fileName;
  }

  /** The line, from 1; -1 if unknown. */
  public int line() {
    return line;
  }

  /** The column, from 1 and in code points; -1 if unknown. */
  public int column() {
    return column;
  }
}
