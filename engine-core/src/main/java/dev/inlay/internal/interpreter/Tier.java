package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.FramelessCode;
import org.jspecify.annotations.Nullable;

/** Compiles hot code. A later layer implements it. */
public interface Tier extends FramelessCode {
  /** The compiled form of what the lowering describes; null if it is better left on the tree. */
  @Nullable Compiled compile(Lowering lowering, Op body, Speculation speculation);
}
