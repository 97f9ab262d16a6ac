package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import org.jspecify.annotations.Nullable;

/** A call of an iterating method, kept for later. */
class RubyEnumerator extends RubyObject {
  /** The call, and how many values it will yield. */
  @SuppressWarnings("ArrayRecordComponent") // The arguments are never changed.
  record Source(Object receiver, String method, Object[] arguments, Enumerators.Size size) {}

  @Nullable Source source;

  RubyEnumerator(RubyClass type) {
    super(type);
  }
}
