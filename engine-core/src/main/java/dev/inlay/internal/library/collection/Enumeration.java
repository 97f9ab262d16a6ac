package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import org.jspecify.annotations.Nullable;

/** What an enumerator goes through. It can be run any number of times. */
interface Enumeration {
  /** Runs it, with arguments that follow any of its own. */
  Object each(Evaluation evaluation, Object[] arguments, Proc block);

  /** An Integer, Infinity, or {@code nil} if it cannot be told without a run. */
  Object size(Evaluation evaluation);

  /** What {@code inspect} shows after the class's name. */
  String describe(Evaluation evaluation);

  /** A way through it that needs no thread, if there is one. */
  default @Nullable Cursor cursor(Evaluation evaluation) {
    return null;
  }

  /** Passes {@code rewind} on to its sources. */
  default void rewind(Evaluation evaluation) {}
}
