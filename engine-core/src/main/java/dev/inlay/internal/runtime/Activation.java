package dev.inlay.internal.runtime;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A running method, block or body, as the runtime and the built-ins see it. */
public abstract class Activation {
  /** The offset in the source of the call or operation under way. */
  public int position;

  @Nullable Activation caller;
  int depth;

  /** If it was made for compiled code, the activations that it stands for, innermost first. */
  @Nullable List<Location> standsFor;

  public abstract Evaluation evaluation();

  public abstract Object self();

  public abstract Routine routine();

  public final Unit unit() {
    return routine().unit();
  }

  public abstract LexicalScope scope();

  /** The method that this code belongs to, through any blocks. */
  public abstract @Nullable RubyMethod method();

  /** For a block, the frame in which it was written. */
  public abstract @Nullable Activation maker();

  /** {@code $~}: a {@link RubyMatch} or {@code nil}. Blocks share it with their method. */
  public abstract Object lastMatch();

  public abstract void setLastMatch(Object match);

  /** {@code $_}, which is shared in the same way. */
  public abstract Object lastLine();

  /** The local variables in sight, innermost first. */
  public abstract Collection<String> localNames();

  /** The frame that called this one, while this one runs. */
  public final @Nullable Activation caller() {
    return caller;
  }

  /** How many frames deep it runs, from 1. */
  public final int depth() {
    return depth;
  }

  public final boolean isRunning() {
    return depth > 0;
  }
}
