package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code format}: reads a template's directives, and finds the argument of each. */
@Builtins(CoreClass.KERNEL)
public final class Format {
  private enum Style {
    UNNUMBERED,
    NUMBERED,
    NAMED
  }

  private final Evaluation evaluation;
  private final String template;
  private final Object[] arguments;
  private final TextBuilder result;
  private int offset;
  private int taken;
  private @Nullable Style style;

  private Format(Evaluation evaluation, String template, Object[] arguments) {
    this.evaluation = evaluation;
    this.template = template;
    this.arguments = arguments;
    this.result = new TextBuilder(evaluation);
  }

  /** Fills in a template as {@code sprintf} does. */
  public static String format(Evaluation evaluation, String template, Object... arguments) {
    evaluation.budget().work(template.length());
    return new Format(evaluation, template, arguments).run();
  }

  @Builtin(
      value = {"format", "sprintf"},
      function = true)
  static String sprintf(Evaluation evaluation, Object self, Object[] arguments) {
    if (arguments.length == 0) {
      throw Errors.argument(evaluation, "too few arguments");
    }
    return format(
        evaluation,
        Coerce.toText(evaluation, arguments[0]),
        Arrays.copyOfRange(arguments, 1, arguments.length));
  }

  @Builtin(value = "%", on = CoreClass.STRING)
  static String fill(Evaluation evaluation, RubyString self, Object argument) {
    RubyArray several = Coerce.tryArray(evaluation, argument);
    return format(
        evaluation,
        self.text(),
        several == null ? new Object[] {argument} : several.toArray(evaluation));
  }

  private String run() {
    for (int percent = template.indexOf('%');
        percent >= 0;
        percent = template.indexOf('%', offset)) {
      result.add(template, offset, percent);
      offset = percent + 1;
      if (offset == template.length()) {
        throw error("incomplete format specifier; use %% (double %) instead");
      }
      directive();
    }
    return result.add(template, offset, template.length()).toString();
  }

  private void directive() {
    Field field = new Field(evaluation, result);
    Object value = null;
    String name = null;
    while (true) {
      char c = offset < template.length() ? template.charAt(offset++) : 0;
      switch (c) {
        case ' ', '#', '+', '-', '0' -> field.addFlag(c);
        case '*' -> field.setWidth(starred());
        case '.' -> field.setPrecision(skip('*') ? starred() : number("precision"));
        case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
          offset--;
          int number = number("width");
          if (!skip('$')) {
            field.setWidth(number);
          } else if (value != null) {
            throw error("value given twice - " + number + "$");
          } else {
            value = numbered(number);
          }
        }
        case '<', '{' -> {
          String previous = name;
          name = name(c == '<' ? '>' : '}');
          if (previous != null) {
            throw error("named" + name + " after named " + previous);
          }
          value = named(name);
          if (c == '{') {
            field.write('s', value);
            return;
          }
        }
        case '%' -> {
          if (!field.isPlain()) {
            throw error("invalid format character - %");
          }
          result.add('%');
          return;
        }
        default -> {
          if (Field.CONVERSIONS.indexOf(c) < 0) {
            throw error("malformed format string" + (c >= ' ' && c < 0x7F ? " - %" + c : ""));
          }
          field.write(c, value == null ? next() : value);
          return;
        }
      }
    }
  }

  private boolean skip(char c) {
    boolean there = offset < template.length() && template.charAt(offset) == c;
    offset += there ? 1 : 0;
    return there;
  }

  private int number(String role) {
    long number = 0;
    for (;
        offset < template.length()
            && template.charAt(offset) >= '0'
            && template.charAt(offset) <= '9';
        offset++) {
      number = number * 10 + template.charAt(offset) - '0';
      if (number > Integer.MAX_VALUE) {
        throw error(role + " too big");
      }
    }
    if (offset == template.length()) {
      throw error("malformed format string - %*[0-9]");
    }
    return (int) number;
  }

  /** A width or precision that an argument gives. */
  private int starred() {
    int start = offset;
    int number = number("val");
    if (skip('$')) {
      return Coerce.toInt(evaluation, numbered(number));
    }
    offset = start;
    return Coerce.toInt(evaluation, next());
  }

  /** A name with its brackets. */
  private String name(char closer) {
    int start = offset - 1;
    offset = template.indexOf(closer, start) + 1;
    if (offset == 0) {
      throw error("malformed name - unmatched parenthesis");
    }
    return template.substring(start, offset);
  }

  private Object next() {
    if (style != null && style != Style.UNNUMBERED) {
      throw error(
          "unnumbered(" + (taken + 1) + ") mixed with " + style.name().toLowerCase(Locale.ROOT));
    }
    style = Style.UNNUMBERED;
    return argument(++taken);
  }

  private Object numbered(int number) {
    if (style != null && style != Style.NUMBERED) {
      throw mixed("numbered(" + number + ")", style);
    } else if (number < 1) {
      throw error("invalid index - " + number + "$");
    }
    style = Style.NUMBERED;
    return argument(number);
  }

  private Object named(String name) {
    if (style != null && style != Style.NAMED) {
      throw mixed("named" + name, style);
    }
    style = Style.NAMED;
    RubyHash values =
        arguments.length == 1
            ? Coerce.tryHash(evaluation, Coerce.inPlace(evaluation, arguments[0], CoreClass.HASH))
            : null;
    if (values == null) {
      throw error("one hash required");
    }
    Symbol key = Symbol.of(evaluation, name.substring(1, name.length() - 1));
    Object value = values.get(evaluation, key);
    Object found = value != null ? value : evaluation.call(Facade.unwrap(values), "default", key);
    if (value == null && found == Nil.NIL) {
      throw Errors.key(evaluation, "key" + name + " not found", Facade.unwrap(values), key);
    }
    return found;
  }

  private Object argument(int number) {
    if (number > arguments.length) {
      throw error("too few arguments");
    }
    return arguments[number - 1];
  }

  private RubyError mixed(String reference, Style earlier) {
    return error(
        reference
            + " after "
            + earlier.name().toLowerCase(Locale.ROOT)
            + (earlier == Style.UNNUMBERED ? "(" + taken + ")" : ""));
  }

  private RubyError error(String message) {
    return Errors.argument(evaluation, message);
  }
}
