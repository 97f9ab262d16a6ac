package dev.inlay.internal.runtime;

import java.util.List;

/** Knows about the running code that has no {@link Activation}. A later layer implements it. */
public interface FramelessCode {
  /** Where this thread's innermost activations of that kind stand, as many as asked for. */
  List<Location> locations(int count);
}
