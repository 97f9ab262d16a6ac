package dev.inlay.tools;

/** A mistake in a declaration, which becomes a compile error on its method. */
final class InvalidDeclarationException extends Exception {
  private static final long serialVersionUID = 1L;

  InvalidDeclarationException(String message) {
    super(message);
  }
}
