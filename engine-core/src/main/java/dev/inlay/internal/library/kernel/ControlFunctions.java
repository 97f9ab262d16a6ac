package dev.inlay.internal.library.kernel;

import dev.inlay.internal.library.collection.Enumerators;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Raising, looping, throwing and waiting. */
@Builtins(CoreClass.KERNEL)
final class ControlFunctions {
  /** How long a sleeper goes without looking at its budget. */
  private static final long NAP_NANOS = 10_000_000;

  private ControlFunctions() {}

  @Builtin(
      value = {"raise", "fail"},
      function = true)
  static Object raise(Evaluation evaluation, Object self, Object[] given, Keywords keywords) {
    RubyHash others = keywords.toHash(evaluation);
    Object cause = keywords.get(evaluation, "cause");
    others.remove(evaluation, Symbol.of("cause"));
    Object[] arguments = Keywords.of(others).appendTo(given);
    Arguments.checkCount(evaluation, arguments.length, 0, 3);
    if (cause != null && arguments.length == 0) {
      throw Errors.argument(evaluation, "only cause is given with no arguments");
    } else if (cause != null && cause != Nil.NIL && !(cause instanceof RubyException)) {
      throw Errors.type(evaluation, "exception object expected");
    }
    RubyException exception = exceptionFrom(evaluation, arguments);
    if (cause != null && cause != exception && (cause != Nil.NIL || exception.stack() == null)) {
      if (exception.isCauseOf(cause)) {
        throw Errors.argument(evaluation, "circular causes");
      }
      exception.setCause(cause);
    }
    throw exception.raised(evaluation);
  }

  private static RubyException exceptionFrom(Evaluation evaluation, Object[] arguments) {
    if (arguments.length == 0) {
      return evaluation.handledException() instanceof RubyException handled
          ? handled
          : Errors.create(evaluation, CoreClass.RUNTIME_ERROR, "");
    }
    Object first = Arguments.positional(evaluation, arguments)[0];
    RubyString message = arguments.length == 1 ? Coerce.tryString(evaluation, first) : null;
    if (message != null) {
      return Errors.create(evaluation, CoreClass.RUNTIME_ERROR, message.text());
    }
    Object made =
        Dispatch.tryCall(
            evaluation,
            first,
            "exception",
            Arrays.copyOfRange(arguments, 1, Math.min(2, arguments.length)));
    if (!(made instanceof RubyException exception)) {
      throw Errors.type(
          evaluation,
          made == null ? "exception class/object expected" : "exception object expected");
    }
    if (arguments.length == 3 && arguments[2] != Nil.NIL) {
      evaluation.call(exception, "set_backtrace", Arguments.positional(evaluation, arguments)[2]);
    }
    return exception;
  }

  @Builtin(value = "loop", function = true)
  static @Nullable Object loop(Evaluation evaluation, Object self, @Nullable Proc block) {
    if (block == null) {
      return Enumerators.withSize(
          evaluation, self, "loop", Arguments.NONE, later -> Double.POSITIVE_INFINITY);
    }
    try {
      while (true) {
        block.call(evaluation);
      }
    } catch (RubyError error) {
      if (!error.is(CoreClass.STOP_ITERATION)) {
        throw error;
      }
      return error.exception().variable("result");
    }
  }

  /** A {@code catch} that is under way. */
  private static final class Catch {
    final Object tag;

    Catch(Object tag) {
      this.tag = tag;
    }
  }

  private static final class Catches {
    final Deque<Catch> open = new ArrayDeque<>();
  }

  @Builtin(value = "catch", function = true)
  static Object catchThrow(Evaluation evaluation, Object self, @Nullable Object tag, Proc block) {
    Deque<Catch> open = evaluation.state(Catches.class, Catches::new).open;
    Catch here =
        new Catch(
            tag != null ? tag : evaluation.realm().type(CoreClass.OBJECT).allocate(evaluation));
    open.push(here);
    try {
      return block.call(evaluation, here.tag);
    } catch (Jump jump) {
      return jump.landAt(here);
    } finally {
      open.remove(here);
    }
  }

  @Builtin(value = "throw", function = true)
  static Object throwTo(Evaluation evaluation, Object self, Object tag, @Nullable Object value) {
    for (Catch open : evaluation.state(Catches.class, Catches::new).open) {
      if (Values.identical(open.tag, tag)) {
        throw new Jump(open, Nil.ifNull(value));
      }
    }
    throw Errors.create(
            evaluation,
            CoreClass.UNCAUGHT_THROW_ERROR,
            "uncaught throw " + Values.inspect(evaluation, tag))
        .with(evaluation, "tag", tag)
        .with(evaluation, "value", Nil.ifNull(value))
        .raised(evaluation);
  }

  /** Ends the script, never the JVM. */
  @Builtin(value = "exit", function = true)
  static Object exit(Evaluation evaluation, Object self, @Nullable Object status) {
    long code =
        status == null
            ? 0
            : status instanceof Boolean success
                ? (success ? 0 : 1)
                : Coerce.toLong(evaluation, status);
    throw Errors.create(evaluation, CoreClass.SYSTEM_EXIT, "exit")
        .with(evaluation, "status", code)
        .raised(evaluation);
  }

  @Builtin(value = "abort", function = true)
  static Object abort(Evaluation evaluation, Object self, @Nullable RubyString message) {
    if (message != null) {
      OutputFunctions.warn(evaluation, self, new Object[] {message}, Keywords.NONE);
    }
    throw Errors.create(
            evaluation, CoreClass.SYSTEM_EXIT, message == null ? "exit" : message.text())
        .with(evaluation, "status", 1L)
        .raised(evaluation);
  }

  @Builtin(value = "sleep", function = true)
  static long sleep(Evaluation evaluation, Object self, @Nullable Object duration) {
    if (duration != null
        && duration != Nil.NIL
        && !evaluation.realm().isA(duration, CoreClass.NUMERIC)) {
      throw Errors.type(
          evaluation,
          "can't convert " + Errors.className(evaluation, duration) + " into time interval");
    }
    double seconds =
        duration == null || duration == Nil.NIL
            ? Double.POSITIVE_INFINITY
            : Coerce.toDouble(evaluation, duration);
    if (seconds < 0) {
      throw Errors.argument(evaluation, "time interval must not be negative");
    }
    long start = System.nanoTime();
    for (long left = (long) (seconds * 1e9), wanted = left;
        left > 0;
        left = wanted - (System.nanoTime() - start)) {
      LockSupport.parkNanos(Math.min(left, NAP_NANOS));
      evaluation.budget().check();
    }
    return Math.round(seconds);
  }
}
