package dev.inlay.internal.runtime;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** The methods and constants that a class has from Java code, found by name on first use. */
public interface NativeMembers {
  /** A new, unowned instance of the method. */
  @Nullable RubyMethod method(String name);

  Collection<String> methodNames();

  /** What {@link #method} gives to hide an inherited method. */
  static RubyMethod undefined() {
    return MethodMarker.undefined();
  }

  @Nullable Object constant(Evaluation evaluation, String name);

  Collection<String> constantNames();

  /** Why a method of this name is absent, where a setting would bring it back. */
  default @Nullable String whyWithheld(String name) {
    return null;
  }
}
