package dev.inlay.internal.host;

import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.Stop;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The way back into an engine, for a script value that Java holds. If a script of that engine is
 * running on this thread, work goes on in its evaluation and under its budget. Otherwise each use
 * is an evaluation of its own.
 */
final class Gateway {
  private final Boundary boundary;
  private final Environment environment;

  Gateway(Evaluation origin) {
    boundary = Boundary.of(origin);
    environment = origin.environment();
    Running.reveal(origin);
  }

  Boundary boundary() {
    return boundary;
  }

  boolean leadsTo(Realm realm) {
    return boundary.realm() == realm;
  }

  /** As {@link Boundary#start}. */
  @Nullable Object start(int[] state, Compiled entry, @Nullable Object[] arguments) {
    int count = arguments.length;
    return boundary.start(
        state,
        entry,
        environment,
        count > 0 ? arguments[0] : null,
        count > 1 ? arguments[1] : null,
        count > 2 ? arguments[2] : null);
  }

  /** Enters to ask a question. */
  boolean holds(Task<Boolean> question) {
    return Boolean.TRUE.equals(enter(question));
  }

  <T> @Nullable T enter(Task<T> task) {
    Evaluation running = Running.in(boundary.realm());
    if (running == null) {
      return boundary.evaluate(environment, null, task);
    } else if (running.environment() != environment) {
      boundary.noteReentry();
    }
    try { // Java may walk a structure that shares its parts without end, as hashCode does.
      running.budget().step();
      return task.run(running);
    } catch (RubyError | Stop failure) {
      throw Failures.forHost(running, failure);
    }
  }

  /**
   * Enters for work that goes through a whole view, so that one budget covers it. A view's parts
   * may be shared so often that it has no end.
   */
  <T> T throughout(Object view, Supplier<T> work) {
    return Objects.requireNonNull(
        enter(
            evaluation -> {
              ContainerWalk.measure(evaluation, view);
              return work.get();
            }));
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
