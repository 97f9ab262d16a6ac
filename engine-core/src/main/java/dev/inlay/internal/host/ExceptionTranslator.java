package dev.inlay.internal.host;

import com.google.common.base.Ascii;
import dev.inlay.error.InlayException;
import dev.inlay.error.StoppedException;
import dev.inlay.error.SyntaxException;
import dev.inlay.internal.host.proxy.JavaAdapter;
import dev.inlay.internal.library.object.Reports;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Logs;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Stop;
import dev.inlay.internal.syntax.Source;
import dev.inlay.internal.syntax.SyntaxFailure;
import dev.inlay.policy.Limit;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a script's failures into Java's exceptions, and the other way round. */
public final class ExceptionTranslator {
  private static final int MAX_SCRIPT_FRAMES = 64;

  /** Printing or serialising a chain of causes takes stack for each link. */
  private static final int MAX_CAUSES = 32;

  private static final int MAX_LOGGED = 1000;
  private static final String LOG = "dev.inlay";

  private ExceptionTranslator() {}

  public static SyntaxException forHost(SyntaxFailure failure) {
    Source source = failure.source();
    int position = failure.position();
    return new SyntaxException(
        failure.problem() + " (SyntaxError)\n" + failure.excerpt(),
        source.name(),
        source.line(position),
        source.column(position));
  }

  static InlayException forHost(Evaluation evaluation, Throwable failure) {
    if (failure instanceof Stop stop) {
      return stopped(stop);
    }
    RubyError error =
        failure instanceof RubyError raised
            ? raised
            : failure instanceof Jump
                ? Errors.localJump(
                    evaluation,
                    "a block cannot return or break from another thread",
                    "return",
                    Nil.NIL)
                : Errors.stackTooDeep(evaluation);
    InlayException translated;
    try {
      translated = withCauses(evaluation, error.exception());
    } catch (Stop stop) {
      return stopped(stop);
    }
    if (error.is(CoreClass.NAME_ERROR) || error.is(CoreClass.SECURITY_ERROR)) {
      Logs.named(LOG).debug("Refused a script: {}", forLog(translated));
    }
    return translated;
  }

  /** A script's exception for a {@code Throwable} parameter. It is that again if it comes back. */
  public static InlayException asArgument(Evaluation evaluation, RubyException exception) {
    return withCauses(evaluation, exception);
  }

  /** The exception and its causes. Of too long a chain, the newest and the root are kept. */
  private static InlayException withCauses(Evaluation evaluation, RubyException exception) {
    List<RubyException> chain = new ArrayList<>();
    Set<RubyException> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Object link = exception;
        link instanceof RubyException each && seen.add(each);
        link = each.cause()) {
      if (chain.size() > MAX_CAUSES) {
        chain.remove(MAX_CAUSES);
      }
      chain.add(each);
    }
    InlayException older = null;
    for (int index = chain.size() - 1; index > 0; index--) {
      older = linked(evaluation, chain.get(index), older);
    }
    return linked(evaluation, exception, older);
  }

  /**
   * A Java exception's own causes are the host's to set, so what a script was handling when it came
   * counts as suppressed.
   */
  private static InlayException linked(
      Evaluation evaluation, RubyException exception, @Nullable InlayException older) {
    InlayException translated = translate(evaluation, exception);
    if (older != null && exception.thrown() != null) {
      translated.addSuppressed(older);
    } else if (older != null) {
      translated.initCause(older.javaException().orElse(older));
      // Only the Java exception joins the chain, so what its wrapper held moves up.
      if (older.javaException().isPresent()) {
        Arrays.stream(older.getSuppressed()).forEach(translated::addSuppressed);
      }
    }
    return translated;
  }

  private static String describe(Evaluation evaluation, RubyException exception) {
    Object handled = evaluation.handledException();
    try {
      return Reports.detailed(evaluation, exception, false);
    } catch (RubyError | Jump | StackOverflowError brokenMessage) {
      evaluation.setHandledException(handled);
      String type = exception.realClass().displayName();
      return exception.message() instanceof RubyString text
          ? text.text() + " (" + type + ")"
          : type;
    }
  }

  private static InlayException translate(Evaluation evaluation, RubyException exception) {
    String problem = describe(evaluation, exception);
    if (evaluation.realm().isA(exception, CoreClass.SYSTEM_STACK_ERROR)) {
      problem +=
          "; calls nest up to " + Limit.DEPTH.setting() + ", or until the thread's stack ends";
    }
    List<Location> stack = Objects.requireNonNullElse(exception.stack(), List.of());
    Position at = Position.of(stack);
    InlayException translated =
        new InlayException(
            problem,
            exception.realClass().displayName(),
            at.file,
            at.line,
            at.column,
            exception.thrown());
    HostInterop.of(evaluation).originals().put(translated, exception);
    return withFrames(translated, stack);
  }

  private static InlayException stopped(Stop stop) {
    Limit limit = stop.limit();
    Position at = Position.of(stop.stack());
    String problem =
        limit == null
            ? String.valueOf(stop.getMessage())
            : limit.name().toLowerCase(Locale.ROOT)
                + " limit exceeded: "
                + stop.getMessage()
                + " ("
                + limit.setting()
                + ")";
    InlayException stopped = new StoppedException(problem, limit, at.file, at.line, at.column);
    Logs.named(LOG).info("Stopped a script: {}", forLog(stopped));
    return withFrames(stopped, stop.stack());
  }

  /** A script chooses this text, and is not charged for it. */
  private static String forLog(InlayException failure) {
    return Logs.oneLine(Ascii.truncate(String.valueOf(failure.getMessage()), MAX_LOGGED, "..."));
  }

  /** Puts the script's frames on top of the Java stack trace, where a log will show them. */
  private static InlayException withFrames(InlayException exception, List<Location> stack) {
    Stream<StackTraceElement> script =
        stack.stream()
            .limit(MAX_SCRIPT_FRAMES)
            .map(
                frame ->
                    new StackTraceElement(
                        "ruby",
                        frame.routine().label(frame.method(), true),
                        frame.place().file(),
                        frame.place().line()));
    Stream<StackTraceElement> host =
        Arrays.stream(exception.getStackTrace())
            .filter(frame -> !frame.getClassName().startsWith("dev.inlay.internal."));
    exception.setStackTrace(Stream.concat(script, host).toArray(StackTraceElement[]::new));
    return exception;
  }

  /** What to throw in a script when Java code that it called has thrown. */
  public static RuntimeException forScript(Evaluation evaluation, Throwable thrown) {
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    evaluation.budget().check();
    if (thrown instanceof Jump || thrown instanceof RubyError) {
      return (RuntimeException) thrown;
    } else if (thrown instanceof OutOfMemoryError) {
      return evaluation.budget().heapExhausted();
    } else if (thrown instanceof VirtualMachineError fatal) {
      throw fatal;
    }
    return exceptionFor(evaluation, thrown).raised(evaluation);
  }

  /** The Ruby exception that stands for a Java one, or that the Java one was made from. */
  public static RubyException exceptionFor(Evaluation evaluation, Throwable thrown) {
    HostInterop interop = HostInterop.of(evaluation);
    JavaAdapter adapter = JavaAdapter.behind(thrown);
    if ((adapter != null ? adapter.subjectIn(interop.realm()) : interop.originals().get(thrown))
        instanceof RubyException original) {
      return original;
    }
    RubyException exception = new RubyException(interop.classOf(thrown.getClass()));
    exception.setThrown(thrown);
    String message =
        interop.filter().hides(thrown.getClass(), "getMessage") ? null : thrown.getMessage();
    exception.setMessage(message == null ? Nil.NIL : RubyString.sharing(evaluation, message));
    return evaluation.budget().track(exception, 1024);
  }

  /** Runs the host's code on behalf of a built-in. */
  public static <T extends @Nullable Object> T guard(Evaluation evaluation, Supplier<T> hostCode) {
    T result;
    try {
      result = hostCode.get();
    } catch (RuntimeException thrown) {
      throw forScript(evaluation, thrown);
    }
    evaluation.budget().afterHostCall();
    return result;
  }

  /** Java code that may throw anything, directly or through reflection. */
  public interface HostCode {
    @Nullable Object run() throws Throwable;
  }

  public static @Nullable Object call(Evaluation evaluation, HostCode code) {
    Object result;
    try {
      result = code.run();
    } catch (Throwable thrown) {
      throw forScript(
          evaluation,
          thrown instanceof InvocationTargetException wrapper
              ? wrapper.getTargetException()
              : thrown);
    }
    evaluation.budget().afterHostCall();
    return result;
  }

  private record Position(String file, int line, int column) {
    static Position of(List<Location> stack) {
      Place place = stack.isEmpty() ? null : stack.get(0).place();
      return place == null
          ? new Position("", -1, -1)
          : new Position(place.file(), place.line(), place.column());
    }
  }
}
