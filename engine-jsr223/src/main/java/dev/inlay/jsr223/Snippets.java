package dev.inlay.jsr223;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** The pieces of Ruby that a factory writes for its host. */
final class Snippets {
  /** Ruby's reserved words, but for those that are values. */
  private static final Set<String> RESERVED =
      Set.of(
          ("BEGIN END alias and begin break case class def do else elsif end ensure for if in module"
                  + " next not or redo rescue retry return super then undef unless until when while yield")
              .split(" "));

  private Snippets() {}

  static String call(String object, String method, String... arguments) {
    StringJoiner call =
        new StringJoiner(", ", reference(object) + "." + Objects.requireNonNull(method) + "(", ")");
    for (String argument : arguments) {
      call.add(reference(argument));
    }
    return call.toString();
  }

  /** How a script names a binding. Any other text is taken for an expression. */
  private static String reference(String name) {
    return switch (name) {
      case Scopes.RECEIVER -> "self";
      case "self" -> "($self || self)";
      default -> RESERVED.contains(name) ? "$" + name : name;
    };
  }

  /** One line. Control characters are escaped, since a source's own are not all kept. */
  static String output(String text) {
    StringBuilder statement = new StringBuilder("puts '");
    for (int index = 0; index < text.length(); index++) {
      char next = text.charAt(index);
      if (Character.isISOControl(next)) {
        statement.append(String.format(Locale.ROOT, "' \"\\u%04X\" '", (int) next));
      } else {
        statement.append(next == '\\' || next == '\'' ? "\\" : "").append(next);
      }
    }
    return statement.append('\'').toString();
  }

  static String program(String... statements) {
    // List.of refuses a null, which String.join would spell out.
    return String.join("\n", List.of(statements)) + "\n";
  }
}
