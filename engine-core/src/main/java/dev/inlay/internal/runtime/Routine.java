package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A stretch of script code that runs in a frame of its own. */
public interface Routine {
  Unit unit();

  /**
   * Its name in a backtrace, when it runs as part of this method; qualified names the owner too.
   */
  String label(@Nullable RubyMethod method, boolean qualified);
}
