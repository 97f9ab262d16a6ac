package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** Why a call found no method to run. */
public enum Refusal {
  UNDEFINED,
  /** Undefined, and written like a variable. */
  BARE,
  NO_SUPER,
  PRIVATE,
  PROTECTED,
  /** Private, and asked for by reflection on a sealed object. */
  SEALED_PRIVATE,
  SEALED_PROTECTED;

  Refusal bySeal() {
    return this == PROTECTED ? SEALED_PROTECTED : SEALED_PRIVATE;
  }

  /** The refusal of a method that was found but not permitted, or not found. */
  public static Refusal of(@Nullable RubyMethod method) {
    return method == null ? UNDEFINED : of(method.visibility());
  }

  public static Refusal of(Visibility visibility) {
    return visibility == Visibility.PROTECTED ? PROTECTED : PRIVATE;
  }
}
