package dev.inlay.jsr223;

import dev.inlay.error.InlayException;
import javax.script.ScriptException;

/**
 * A script's failure as JSR 223 reports it. Its cause is the Java exception that ended the script,
 * if one did.
 */
final class ScriptFailure extends ScriptException {
  private static final long serialVersionUID = 1L;

  private final String report;

  private ScriptFailure(InlayException failure) {
    super(
        failure.getMessage(),
        failure.fileName().isEmpty() ? null : failure.fileName(),
        failure.line(),
        failure.column());
    report = String.valueOf(failure.getMessage());
    initCause(failure.javaException().orElse(failure));
    setStackTrace(failure.getStackTrace());
  }

  /** Bindings may throw before a script starts, and some hosts catch only ScriptException. */
  static ScriptException of(RuntimeException failure) {
    return failure instanceof InlayException ofScript
        ? new ScriptFailure(ofScript)
        : new ScriptException(failure);
  }

  /** The report begins with the place, which the superclass would add again at the end. */
  @Override
  public String getMessage() {
    return report;
  }
}
