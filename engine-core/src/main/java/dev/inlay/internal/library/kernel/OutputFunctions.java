package dev.inlay.internal.library.kernel;

import dev.inlay.internal.library.text.TextBuilder;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Kernel's printing, which goes to whatever {@code $stdout} and {@code $stderr} are. */
@Builtins(CoreClass.KERNEL)
final class OutputFunctions {
  private OutputFunctions() {}

  private static Object stream(Evaluation evaluation, String name) {
    return Nil.ifNull(Globals.of(evaluation).get(evaluation, name));
  }

  @Builtin(value = "puts", function = true)
  static void puts(Evaluation evaluation, Object self, Object[] values) {
    Object output = stream(evaluation, "$stdout");
    if (output == self) {
      Streams.puts(evaluation, output, values);
    } else {
      evaluation.apply(output, "puts", values, null);
    }
  }

  @Builtin(value = "print", function = true)
  static void print(Evaluation evaluation, Object self, Object[] values) {
    Streams.print(evaluation, stream(evaluation, "$stdout"), values);
  }

  @Builtin(value = "printf", function = true)
  static void printf(Evaluation evaluation, Object self, Object[] arguments) {
    if (arguments.length > 0 && !(arguments[0] instanceof RubyString)) {
      Streams.printf(evaluation, arguments[0], Arrays.copyOfRange(arguments, 1, arguments.length));
    } else {
      Streams.printf(evaluation, stream(evaluation, "$stdout"), arguments);
    }
  }

  @Builtin(value = "putc", function = true)
  static Object putc(Evaluation evaluation, Object self, Object character) {
    return Streams.putc(evaluation, stream(evaluation, "$stdout"), character);
  }

  @Builtin(value = "p", function = true)
  static @Nullable Object p(Evaluation evaluation, Object self, Object[] values) {
    for (Object value : values) {
      Streams.send(
          evaluation, stream(evaluation, "$stdout"), Values.inspect(evaluation, value) + "\n");
    }
    return values.length > 1 ? RubyArray.of(evaluation, values.clone()) : Arguments.at(values, 0);
  }

  @Builtin(value = "pp", function = true)
  static @Nullable Object pp(Evaluation evaluation, Object self, Object[] values) {
    Loading.require(evaluation, self, "pp");
    Object printer =
        evaluation.call(evaluation.realm().type(CoreClass.OBJECT), "const_get", Symbol.of("PP"));
    for (Object value : values) {
      evaluation.call(printer, "pp", value);
    }
    return values.length > 1 ? RubyArray.of(evaluation, values.clone()) : Arguments.at(values, 0);
  }

  @Builtin("display")
  static void display(Evaluation evaluation, Object self, @Nullable Object output) {
    evaluation.call(output != null ? output : stream(evaluation, "$stdout"), "write", self);
  }

  @Builtin(value = "warn", function = true)
  static void warn(Evaluation evaluation, Object self, Object[] messages, Keywords keywords) {
    Object level =
        Nil.ifNull(
            keywords.allowOnly(evaluation, "uplevel", "category").get(evaluation, "uplevel"));
    long up = level == Nil.NIL ? 0 : Coerce.toLong(evaluation, level);
    if (up < 0) {
      throw Errors.argument(evaluation, "negative level for uplevel option");
    }
    TextBuilder lines = new TextBuilder(evaluation);
    Streams.forEachLine(evaluation, messages, lines::add);
    String text = lines.toString();
    if (!text.isEmpty() && stream(evaluation, "$VERBOSE") != Nil.NIL) {
      List<Location> stack = Location.stackOf(evaluation);
      Place place = up < stack.size() ? stack.get((int) up).place() : null;
      String origin =
          level == Nil.NIL
              ? ""
              : (place == null ? "" : place.file() + ":" + place.line() + ": ") + "warning: ";
      Streams.send(evaluation, stream(evaluation, "$stderr"), origin + text);
    }
  }
}
