package dev.inlay.internal.runtime;

/** Carries a raised Ruby exception up the Java stack. */
@SuppressWarnings("serial") // The host gets an InlayException in its place.
public final class RubyError extends RuntimeException {
  private final RubyException exception;

  RubyError(RubyException exception) {
    super(null, null, false, false);
    this.exception = exception;
  }

  public RubyException exception() {
    return exception;
  }

  public boolean is(CoreClass core) {
    return exception.dispatchClass().realm().isA(exception, core);
  }

  /** For Java code that catches it on its way through. It runs no script code. */
  @Override
  public String getMessage() {
    String type = exception.realClass().displayName();
    return exception.message() instanceof RubyString text ? text.text() + " (" + type + ")" : type;
  }
}
