package dev.inlay.error;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A script failed. The message holds the place, Ruby's message, the Ruby class and any suggestion.
 * If a Java exception was what ended the script, that is the cause. Otherwise the cause is the Ruby
 * exception's own: a Java exception, or another of these.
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
  private final boolean endedByJava;

  /**
   * Makes a failure at a place; the line and column count from 1, and are -1 if unknown. The cause
   * is the Java exception that ended the script, if one did.
   */
  @SuppressWarnings("this-escape") // With no cause given, a Ruby one can still be set.
  public InlayException(
      String problem,
      String rubyClass,
      String fileName,
      int line,
      int column,
      @Nullable Throwable cause) {
    super(line < 0 ? problem : fileName + ":" + line + ":" + column + ": " + problem);
    this.endedByJava = cause != null;
    if (cause != null) {
      super.initCause(cause);
    }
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

  /** The Java exception that ended the script; empty if Ruby's did, whatever its cause. */
  public Optional<Throwable> javaException() {
    return endedByJava ? Optional.ofNullable(getCause()) : Optional.empty();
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
