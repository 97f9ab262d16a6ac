package dev.inlay.internal.regex;

/** A pattern that cannot be compiled. The message is Ruby's: {@code premature end of ...: /[/}. */
public final class RegexSyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  RegexSyntaxException(String reason, String source) {
    super(reason + ": /" + source + "/");
    this.reason = reason;
  }

  /** The message without the pattern. */
  public String reason() {
    return reason;
  }

  /** Whether the fault is only that escaped bytes do not spell UTF-8. */
  public boolean isAboutBytes() {
    return reason.contains("multibyte");
  }
}
