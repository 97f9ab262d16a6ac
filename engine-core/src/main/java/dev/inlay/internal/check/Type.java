package dev.inlay.internal.check;

import dev.inlay.internal.runtime.RubyObject;

/** What is certain of a value. Where nothing is, there is no type. */
sealed interface Type {
  /** A script's module, or a blank instance that stands for all of exactly its class. */
  record OfScript(RubyObject sample) implements Type {}

  /**
   * An instance of a Java type or of a subtype, or else {@code nil}.
   *
   * @param exact whether it is of no subtype, as a class is that the host states
   */
  record OfJava(Class<?> declared, boolean exact) implements Type {}
}
