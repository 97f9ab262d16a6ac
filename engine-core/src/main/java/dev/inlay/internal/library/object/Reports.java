package dev.inlay.internal.library.object;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.library.text.TextBuilder;
import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyException;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Suggestions;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** An exception in words: {@code detailed_message} and {@code full_message}. */
public final class Reports {
  private static final String BOLD = "\033[1m";
  private static final String UNDERLINED = "\033[1;4m";
  private static final String PLAIN = "\033[m";

  private Reports() {}

  static boolean flag(Evaluation evaluation, Keywords keywords, String name) {
    Object value = Nil.ifNull(keywords.get(evaluation, name));
    if (value != Nil.NIL && !(value instanceof Boolean)) {
      throw Errors.argument(
          evaluation,
          "expected true or false as " + name + ": " + Values.inspect(evaluation, value));
    }
    return value.equals(true);
  }

  /** The message, with the class after its first line and any suggestion at the end. */
  public static String detailed(Evaluation evaluation, RubyException exception, boolean highlight) {
    RubyClass type = exception.realClass();
    String message =
        evaluation.call(exception, "message") instanceof RubyString text ? text.text() : "";
    if (message.isEmpty()) {
      return styled(
          type.core() == CoreClass.RUNTIME_ERROR ? "unhandled exception" : type.displayName(),
          UNDERLINED,
          highlight);
    }
    evaluation.budget().allocateSlots(8 * message.chars().filter(c -> c == '\n').count());
    evaluation.budget().allocateChars(message.length());
    String[] lines = message.split("\n", -1);
    String suffix =
        type.name() == null
            ? ""
            : highlight
                ? " (" + UNDERLINED + type.name() + PLAIN + BOLD + ")"
                : " (" + type.name() + ")";
    lines[0] += suffix;
    return Arrays.stream(lines)
            .map(line -> styled(line, BOLD, highlight && !line.isEmpty()))
            .collect(Collectors.joining("\n"))
        + Suggestions.textFor(evaluation, exception);
  }

  private static String styled(String text, String style, boolean highlight) {
    return highlight ? style + text + PLAIN : text;
  }

  static String full(Evaluation evaluation, RubyException exception, Keywords keywords) {
    boolean highlight = flag(evaluation, keywords, "highlight");
    Object order = Nil.ifNull(keywords.get(evaluation, "order"));
    boolean bottom = order == Symbol.of("bottom");
    if (!bottom && order != Nil.NIL && order != Symbol.of("top")) {
      throw Errors.argument(
          evaluation, "expected :top or :bottom as order: " + Values.inspect(evaluation, order));
    }
    RubyHash options = keywords.toHash(evaluation);
    options.remove(evaluation, Symbol.of("order"));
    options.put(evaluation, Symbol.of("highlight"), highlight);
    List<String> lines = new ArrayList<>();
    for (Object link = exception; link instanceof RubyException each; link = each.cause()) {
      Object[] trace =
          evaluation.call(each, "backtrace") instanceof RubyArray array
              ? array.toArray(evaluation)
              : Arguments.NONE;
      Object detail = Dispatch.tryCall(evaluation, each, "detailed_message", Keywords.of(options));
      RubyString text = detail == null ? null : Coerce.tryString(evaluation, detail);
      String origin =
          trace.length > 0
              ? Values.display(evaluation, trace[0])
              : Frame.callerOf(evaluation).unit().source().name();
      lines.add(
          line(
              evaluation,
              origin
                  + ": "
                  + (text != null
                      ? text.text()
                      : styled(each.realClass().displayName(), UNDERLINED, highlight))));
      for (int index = 1; index < trace.length; index++) {
        lines.add(
            line(
                evaluation,
                "\t"
                    + (bottom ? String.format(Locale.ROOT, "%2d: ", index) : "")
                    + "from "
                    + Values.display(evaluation, trace[index])));
      }
    }
    if (bottom) {
      lines.add(
          line(evaluation, styled("Traceback", BOLD, highlight) + " (most recent call last):"));
      Collections.reverse(lines);
    }
    TextBuilder report = new TextBuilder(evaluation);
    lines.forEach(report::add);
    return report.toString();
  }

  private static String line(Evaluation evaluation, String text) {
    evaluation.budget().allocateChars(text.length());
    return evaluation.budget().trackText(text + "\n");
  }
}
