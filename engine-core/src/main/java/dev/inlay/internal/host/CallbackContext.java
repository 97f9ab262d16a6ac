package dev.inlay.internal.host;

import dev.inlay.internal.host.collection.ContainerWalk;
import dev.inlay.internal.interpreter.Compiled;
import dev.inlay.internal.runtime.CoreClass;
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
public final class CallbackContext {
  private final HostInterop interop;
  private final Environment environment;

  public CallbackContext(Evaluation origin) {
    interop = HostInterop.of(origin);
    environment = origin.environment();
    ThreadState.register(origin);
  }

  public HostInterop interop() {
    return interop;
  }

  public boolean leadsTo(Realm realm) {
    return interop.realm() == realm;
  }

  /** As {@link HostInterop#start}. */
  public @Nullable Object start(int[] state, Compiled entry, @Nullable Object[] arguments) {
    int count = arguments.length;
    return interop.start(
        state,
        entry,
        environment,
        count > 0 ? arguments[0] : null,
        count > 1 ? arguments[1] : null,
        count > 2 ? arguments[2] : null);
  }

  /** Enters to ask a question of a view. */
  public boolean holds(Task<Boolean> question) {
    return Boolean.TRUE.equals(read(question));
  }

  /** Enters to read a view. That works in a closed engine too, if it takes no script code. */
  public <T> @Nullable T read(Task<T> task) {
    if (!interop.realm().isClosed()) {
      return enter(task);
    }
    Evaluation running = ThreadState.in(interop.realm());
    if (running != null) {
      return running.outlivesEngine() ? readClosed(running, task) : enter(task);
    }
    Evaluation reader = new Evaluation(interop.realm(), environment);
    reader.outliveEngine();
    // With no depth left, no method or block of a script can start, on either tier.
    reader.setDepth(interop.realm().settings().depth());
    ThreadState state = ThreadState.begin(reader);
    try {
      return readClosed(reader, task);
    } catch (StackOverflowError endless) {
      throw ExceptionTranslator.forHost(reader, endless);
    } finally {
      state.end();
    }
  }

  private <T> @Nullable T readClosed(Evaluation reader, Task<T> task) {
    try {
      reader.budget().step();
      return task.run(reader);
    } catch (RubyError | Stop failure) {
      boolean neededScript =
          failure instanceof RubyError error && error.is(CoreClass.SYSTEM_STACK_ERROR);
      // A stop is final, and the reader may yet go on without that part.
      throw ExceptionTranslator.forHost(
          reader, neededScript ? reader.fork().engineClosed() : failure);
    }
  }

  public <T> @Nullable T enter(Task<T> task) {
    Evaluation running = ThreadState.in(interop.realm());
    if (running == null || running.outlivesEngine()) {
      return interop.evaluate(environment, null, task);
    } else if (running.environment() != environment) {
      interop.noteReentry();
    }
    try { // Java may walk a structure that shares its parts without end, as hashCode does.
      running.budget().step();
      return task.run(running);
    } catch (RubyError | Stop failure) {
      throw ExceptionTranslator.forHost(running, failure);
    }
  }

  /**
   * Enters for work that goes through a whole view, so that one budget covers it. A view's parts
   * may be shared so often that it has no end.
   */
  public <T> T throughout(Object view, Supplier<T> work) {
    return Objects.requireNonNull(
        read(
            evaluation -> {
              ContainerWalk.measure(evaluation, view);
              return work.get();
            }));
  }

  /** Enters to change an object. To Java, a frozen one is an unmodifiable collection. */
  public <T> @Nullable T change(RubyObject subject, Task<T> task) {
    if (subject.isFrozen()) {
      throw new UnsupportedOperationException(
          "the script has frozen this " + subject.realClass().displayName());
    }
    return enter(task);
  }
}
