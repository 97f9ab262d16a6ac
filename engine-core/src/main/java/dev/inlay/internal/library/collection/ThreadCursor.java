package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Evaluation;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on a script's own iteration. It is a separate object from the thread that runs it, so
 * that the thread can tell when nobody holds it any more.
 */
final class ThreadCursor implements Cursor {
  private final GeneratorThread thread;

  ThreadCursor(Evaluation evaluation, Enumeration source) {
    thread = new GeneratorThread(evaluation, source, new WeakReference<>(this));
  }

  @Override
  public @Nullable Item next(Evaluation evaluation) {
    Object[] values = thread.resume(evaluation);
    return values == null ? null : Item.ofAll(evaluation, values);
  }

  @Override
  public Object result() {
    return thread.result();
  }

  @Override
  public void feed(Object value) {
    thread.feed(value);
  }

  @Override
  public void close() {
    thread.abandon();
  }
}
