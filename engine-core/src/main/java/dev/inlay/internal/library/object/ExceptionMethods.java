package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Allocator;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exceptions: their message, backtrace and cause. */
@Builtins(CoreClass.EXCEPTION)
final class ExceptionMethods {
  private ExceptionMethods() {}

  @Allocator
  static RubyException allocate(Evaluation evaluation, RubyClass type) {
    return evaluation.budget().track(new RubyException(type), 64);
  }

  @Builtin(value = "exception", singleton = true, forwards = true)
  static Object create(
      Evaluation evaluation, RubyClass self, Object[] arguments, @Nullable Proc block) {
    return self.javaBase() != null
        ? evaluation.apply(self, "new", arguments, block)
        : ClassMethods.instantiate(evaluation, self, arguments, block);
  }

  @Builtin("initialize")
  static void initialize(RubyException self, Object[] arguments) {
    self.setMessage(Nil.ifNull(Arguments.at(arguments, 0)));
  }

  @Builtin("initialize_copy")
  static RubyException initializeCopy(Evaluation evaluation, RubyException self, Object original) {
    ObjectCopying.initializeCopy(evaluation, self, original);
    self.copyStateFrom((RubyException) original);
    return self;
  }

  @Builtin("exception")
  static RubyException withMessage(
      Evaluation evaluation, RubyException self, @Nullable Object message) {
    if (message == null || message == self) {
      return self;
    }
    RubyException copy = (RubyException) ObjectCopying.clone(evaluation, self, Keywords.NONE);
    copy.setMessage(message);
    return copy;
  }

  @Builtin("to_s")
  static Object text(Evaluation evaluation, RubyException self) {
    Object message = self.message();
    return message instanceof RubyString
        ? message
        : RubyString.of(
            evaluation,
            message == Nil.NIL
                ? self.realClass().displayName()
                : Values.display(evaluation, message));
  }

  @Builtin("message")
  static Object message(Evaluation evaluation, RubyException self) {
    Object text = evaluation.call(self, "to_s");
    return text instanceof RubyString
        ? text
        : RubyString.of(evaluation, Values.display(evaluation, text));
  }

  @Builtin("inspect")
  static String inspect(Evaluation evaluation, RubyException self) {
    String type = self.realClass().displayName();
    String text = Values.display(evaluation, self);
    return text.isEmpty()
        ? type
        : "#<"
            + type
            + (text.contains("\n")
                ? ":" + Values.inspect(evaluation, RubyString.of(evaluation, text))
                : ": " + text)
            + ">";
  }

  @Builtin("detailed_message")
  static String detailedMessage(Evaluation evaluation, RubyException self, Keywords keywords) {
    return Reports.detailed(evaluation, self, Reports.flag(evaluation, keywords, "highlight"));
  }

  @Builtin("full_message")
  static String fullMessage(Evaluation evaluation, RubyException self, Keywords keywords) {
    return Reports.full(evaluation, self, keywords);
  }

  @Builtin(value = "to_tty?", singleton = true)
  static boolean writesToTerminal(RubyClass self) {
    return false;
  }

  @Builtin("cause")
  static Object cause(RubyException self) {
    return self.cause();
  }

  @Builtin("backtrace")
  static @Nullable Object backtrace(Evaluation evaluation, RubyException self) {
    List<Location> stack = self.stack();
    if (self.variable("backtrace") == null && stack != null) {
      self.setVariable(evaluation, "backtrace", Backtraces.lines(evaluation, stack));
    }
    return self.variable("backtrace");
  }

  @Builtin("backtrace_locations")
  static @Nullable RubyArray backtraceLocations(Evaluation evaluation, RubyException self) {
    List<Location> stack = self.stack();
    return stack == null ? null : Backtraces.objects(evaluation, stack);
  }

  @Builtin("set_backtrace")
  static Object setBacktrace(Evaluation evaluation, RubyException self, Object lines) {
    Object backtrace = lines instanceof RubyString ? RubyArray.of(evaluation, lines) : lines;
    List<Object> entries =
        backtrace instanceof RubyArray array
            ? Arrays.asList(array.toArray(evaluation))
            : List.of(backtrace);
    if (!entries.isEmpty() && entries.stream().allMatch(Backtraces.Entry.class::isInstance)) {
      self.setStack(entries.stream().map(entry -> ((Backtraces.Entry) entry).location).toList());
      self.removeVariable(evaluation, "backtrace");
      return backtrace;
    } else if (backtrace != Nil.NIL && !entries.stream().allMatch(RubyString.class::isInstance)) {
      throw Errors.type(
          evaluation,
          "backtrace must be an Array of String or an Array of Thread::Backtrace::Location");
    }
    self.checkMutable(evaluation);
    self.setVariable(evaluation, "backtrace", backtrace);
    return backtrace;
  }

  @Builtin("==")
  static boolean isEqual(Evaluation evaluation, RubyException self, Object other) {
    return self == other
        || (other instanceof RubyException that
            && that.realClass() == self.realClass()
            && Values.equal(
                evaluation, evaluation.call(self, "message"), evaluation.call(that, "message"))
            && Values.equal(
                evaluation,
                Nil.ifNull(backtrace(evaluation, self)),
                Nil.ifNull(backtrace(evaluation, that))));
  }
}
