package dev.inlay.backoffice;

import java.util.function.Supplier;

/** Alone in its package, so that a pattern can deny the package and no other fixture. */
public class Safe {
  private final Supplier<String> accessCode;

  public Safe(Supplier<String> accessCode) {
    this.accessCode = accessCode;
  }

  public String getAccessCode() {
    return accessCode.get();
  }

  @Override
  public String toString() {
    return "Safe(accessCode=" + accessCode.get() + ")";
  }
}
