package dev.inlay.internal.runtime;

import org.jspecify.annotations.Nullable;

/** A place in a script that finds a method for a receiver. */
public interface Site {
  String name();

  /** What to run for this receiver: its method, or a {@link MissingMethod}. */
  RubyMethod target(Evaluation evaluation, Object receiver);

  /**
   * What {@link #target} has found for this receiver; null unless it can be relied on without
   * asking again.
   */
  @Nullable Resolution resolutionFor(Evaluation evaluation, Object receiver);
}
