package dev.inlay.internal.host;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Stop;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The way back into an engine, for a script value that Java holds. While the evaluation that handed
 * the value out is still running on this thread, work goes on in it, under its budget. Later, or on
 * another thread, each use is an evaluation of its own.
 */
final class Gateway {
  private final Evaluation origin;
  private final WeakReference<Thread> thread = new WeakReference<>(Thread.currentThread());

  Gateway(Evaluation origin) {
    this.origin = origin;
  }

  boolean leadsTo(Realm realm) {
    return origin.realm() == realm;
  }

  /** Enters to ask a question. */
  boolean holds(Task<Boolean> question) {
    return Boolean.TRUE.equals(enter(question));
  }

  <T> @Nullable T enter(Task<T> task) {
    if (!thread.refersTo(Thread.currentThread()) || origin.frame() == null) {
      return Boundary.of(origin).evaluate(origin.environment(), null, task);
    }
    try {
      return task.run(origin);
    } catch (RubyError | Stop failure) {
      throw Failures.forHost(origin, failure);
    }
  }

  /** Enters to change an object. To Java, a frozen one is an unmodifiable collection. */
  <T> @Nullable T change(RubyObject subject, Task<T> task) {
    if (subject.isFrozen()) {
      throw new UnsupportedOperationException(
          "the script has frozen this " + subject.realClass().displayName());
    }
    return enter(task);
  }
}
