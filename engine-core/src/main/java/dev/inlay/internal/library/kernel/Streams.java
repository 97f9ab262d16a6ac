package dev.inlay.internal.library.kernel;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * {@code STDOUT} and {@code STDERR}, which write to the writers of whichever evaluation uses them.
 */
@Builtins(CoreClass.IO)
final class Streams {
  private Streams() {}

  static final class Standard extends RubyObject {
    final boolean errors;

    Standard(Evaluation evaluation, boolean errors) {
      super(evaluation.realm().type(CoreClass.IO));
      this.errors = errors;
    }
  }

  static void send(Evaluation evaluation, Object output, String text) {
    evaluation.call(output, "write", RubyString.sharing(evaluation, text));
  }

  @Builtin("write")
  static long write(Evaluation evaluation, Standard self, Object[] values) {
    long bytes = 0;
    for (Object value : values) {
      String text = Values.display(evaluation, value);
      int length = text.getBytes(StandardCharsets.UTF_8).length;
      evaluation.budget().output(length);
      bytes += length;
      try {
        Writer writer =
            self.errors
                ? evaluation.environment().errorOutput()
                : evaluation.environment().output();
        writer.write(text);
        writer.flush();
      } catch (IOException failure) {
        throw Errors.of(evaluation, CoreClass.IO_ERROR, String.valueOf(failure.getMessage()));
      }
      evaluation.budget().afterHostCall();
    }
    return bytes;
  }

  @Builtin("puts")
  static void puts(Evaluation evaluation, Object self, Object[] values) {
    if (values.length == 0) {
      send(evaluation, self, "\n");
    }
    forEachLine(evaluation, values, line -> send(evaluation, self, line));
  }

  /** Gives the lines that {@code puts} makes of these values, each with its line end. */
  static void forEachLine(Evaluation evaluation, Object[] values, Consumer<String> action) {
    for (Object value : values) {
      RubyArray list = value instanceof RubyString ? null : Coerce.tryArray(evaluation, value);
      if (list == null) {
        String text = Values.display(evaluation, value);
        action.accept(text.endsWith("\n") ? text : text + "\n");
      } else if (Visits.once(
          evaluation,
          "puts",
          value,
          true,
          () -> {
            forEachLine(evaluation, list.toArray(evaluation), action);
            return false;
          })) {
        action.accept("[...]\n");
      }
    }
  }

  @Builtin("print")
  static void print(Evaluation evaluation, Object self, Object[] values) {
    for (Object value :
        values.length == 0 ? new Object[] {Frame.callerOf(evaluation).lastLine()} : values) {
      send(evaluation, self, Values.display(evaluation, value));
    }
  }

  @Builtin("printf")
  static void printf(Evaluation evaluation, Object self, Object[] arguments) {
    if (arguments.length > 0) {
      evaluation.call(
          self, "write", evaluation.callBuiltin(CoreClass.KERNEL, "format", self, arguments));
    }
  }

  @Builtin("putc")
  static Object putc(Evaluation evaluation, Object self, Object character) {
    int code =
        character instanceof RubyString text
            ? text.text().codePoints().findFirst().orElse(-1)
            : (int) (Coerce.toLong(evaluation, character) & 0xFF);
    send(evaluation, self, code < 0 ? "" : Character.toString(code));
    return character;
  }

  @Builtin("<<")
  static Object append(Evaluation evaluation, Object self, Object value) {
    evaluation.call(self, "write", value);
    return self;
  }

  /** Every write is flushed, so there is nothing to do. */
  @Builtin("flush")
  static Object flush(Object self) {
    return self;
  }

  @Builtin("sync")
  static boolean isSync(Object self) {
    return true;
  }

  @Builtin("sync=")
  static Object setSync(Object self, Object sync) {
    return sync;
  }

  @Builtin({"tty?", "isatty", "closed?"})
  static boolean isTerminal(Object self) {
    return false;
  }

  @Builtin("fileno")
  static int number(Standard self) {
    return self.errors ? 2 : 1;
  }

  @Builtin("inspect")
  static String inspect(Standard self) {
    return self.errors ? "#<IO:<STDERR>>" : "#<IO:<STDOUT>>";
  }
}
