package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyRange;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Span;
import dev.inlay.internal.runtime.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stack as scripts see it: script frames only. */
@Builtins(CoreClass.BACKTRACE_LOCATION)
final class Backtraces {
  private Backtraces() {}

  /** What Ruby calls a {@code Thread::Backtrace::Location}. */
  static final class Entry extends RubyObject {
    final Location location;

    Entry(RubyClass type, Location location) {
      super(type);
      this.location = location;
    }
  }

  static RubyArray lines(Evaluation evaluation, List<Location> stack) {
    return RubyArray.copyOf(
        evaluation,
        stack.stream().map(location -> RubyString.of(evaluation, location.toString())).toList());
  }

  static RubyArray objects(Evaluation evaluation, List<Location> stack) {
    RubyClass type = evaluation.realm().type(CoreClass.BACKTRACE_LOCATION);
    return RubyArray.copyOf(
        evaluation,
        stack.stream()
            .map(location -> evaluation.budget().track(new Entry(type, location), 64))
            .toList());
  }

  @Builtin(value = "caller", function = true, on = CoreClass.KERNEL)
  static @Nullable RubyArray caller(
      Evaluation evaluation, Object self, @Nullable Object start, @Nullable Object length) {
    List<Location> stack = select(evaluation, start, length);
    return stack == null ? null : lines(evaluation, stack);
  }

  @Builtin(value = "caller_locations", function = true, on = CoreClass.KERNEL)
  static @Nullable RubyArray callerLocations(
      Evaluation evaluation, Object self, @Nullable Object start, @Nullable Object length) {
    List<Location> stack = select(evaluation, start, length);
    return stack == null ? null : objects(evaluation, stack);
  }

  private static @Nullable List<Location> select(
      Evaluation evaluation, @Nullable Object start, @Nullable Object length) {
    List<Location> stack = Location.stackOf(evaluation);
    Span span;
    if (start instanceof RubyRange range) {
      span = Span.of(evaluation, range, stack.size());
    } else {
      long from = start == null ? 1 : Coerce.toLong(evaluation, start);
      long count =
          length == null || length == Nil.NIL ? stack.size() : Coerce.toLong(evaluation, length);
      if (from < 0 || count < 0) {
        throw Errors.argument(
            evaluation,
            from < 0 ? "negative level (" + from + ")" : "negative size (" + count + ")");
      }
      span = Span.of(from, count, stack.size());
    }
    return span == null ? null : stack.subList(span.start(), span.end());
  }

  @Builtin({"path", "absolute_path"})
  static String path(Entry self) {
    return self.location.place().file();
  }

  @Builtin("lineno")
  static int line(Entry self) {
    return self.location.place().line();
  }

  @Builtin("label")
  static String label(Entry self) {
    return self.location.routine().label(self.location.method(), true);
  }

  @Builtin("base_label")
  static String baseLabel(Entry self) {
    return self.location
        .routine()
        .label(self.location.method(), false)
        .replaceFirst("^block .*?in ", "");
  }

  @Builtin("to_s")
  static String text(Entry self) {
    return self.location.toString();
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, Entry self) {
    return Values.inspect(evaluation, RubyString.of(evaluation, text(self)));
  }
}
