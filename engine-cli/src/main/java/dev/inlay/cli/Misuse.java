package dev.inlay.cli;

/** The command cannot be carried out as given. The message says why, in one line. */
final class Misuse extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Misuse(String reason) {
    super(reason);
  }

  Misuse(String reason, Throwable cause) {
    super(reason, cause);
  }
}
