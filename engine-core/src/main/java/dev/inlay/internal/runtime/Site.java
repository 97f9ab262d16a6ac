package dev.inlay.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a script that finds a method for a receiver. */
public interface Site {
  String name();

  /** What to run for this receiver: its method, or a {@link MissingMethod}. */
  RubyMethod target(Evaluation evaluation, Object receiver);

  /** The same if it is known without a look at the caller; else null. */
  @Nullable RubyMethod knownTarget(Object receiver);

  /** What it has found so far, oldest first. Some of it may no longer hold. */
  List<Resolution> resolutions();

  /** Whether it would find the same again, for code of this source. */
  boolean stillFinds(Resolution earlier, Unit caller);

  /** Whether it has met more kinds of receiver than it can remember. */
  boolean isCrowded();
}
