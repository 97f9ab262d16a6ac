package dev.inlay.internal.syntax;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Prints a tree as an s-expression. A node is its type and components, a flag is its name if set,
 * and {@code _} is an absent part. A local is {@code <a>}, a call is {@code (name arguments)} or
 * {@code (.name receiver arguments)}, and a scope's locals stand in braces.
 */
final class TreePrinter {
  private TreePrinter() {}

  static String print(@Nullable Object node) {
    if (node == null) {
      return "_";
    } else if (node instanceof List<?> list) {
      return "[" + joined(list) + "]";
    } else if (node instanceof Invocation.Call call) {
      return call(call);
    } else if (node instanceof Parameters parameters) {
      return "|"
          + joined(parameters.list())
          + (parameters.trailingComma() ? "," : "")
          + (parameters.blockLocals().isEmpty() ? "" : "; " + joined(parameters.blockLocals()))
          + "|";
    } else if (node instanceof Parameters.Parameter parameter) {
      return parameter(parameter);
    } else if (node instanceof Variable.Local local) {
      return "<" + local.name() + ">";
    } else if (node instanceof Literal.Text text) {
      return quoted(text.text());
    } else if (node instanceof Literal.Symbol symbol) {
      return ":" + escaped(symbol.name());
    } else if (node instanceof Literal.Bool bool) {
      return String.valueOf(bool.value());
    } else if (node instanceof Record record) {
      List<String> components = components(record);
      String type = record.getClass().getSimpleName().toLowerCase(Locale.ROOT);
      if (node instanceof Literal.Numeral || (node instanceof Variable && components.size() == 1)) {
        return components.get(0);
      }
      return components.isEmpty() ? type : "(" + type + " " + String.join(" ", components) + ")";
    }
    return escaped(node.toString());
  }

  private static String call(Invocation.Call call) {
    if (call.style() == Invocation.Style.BARE) {
      return call.name();
    }
    List<Object> parts = new ArrayList<>();
    if (call.receiver() == null) {
      parts.add(call.name());
    } else {
      String dot =
          call.style() == Invocation.Style.SAFE
              ? "&."
              : Scanner.isWordStart(call.name().charAt(0)) ? "." : "";
      parts.add(dot + call.name());
      parts.add(call.receiver());
    }
    parts.addAll(call.arguments());
    if (call.block() != null) {
      parts.add(call.block());
    }
    return "(" + joined(parts) + ")";
  }

  private static String parameter(Parameters.Parameter parameter) {
    String name = parameter.name();
    return switch (parameter.kind()) {
      case REQUIRED -> name.isEmpty() ? print(parameter.value()) : name;
      case OPTIONAL -> name + "=" + print(parameter.value());
      case REST -> "rest:" + name;
      case REQUIRED_KEYWORD -> name + ":";
      case OPTIONAL_KEYWORD -> name + ":" + print(parameter.value());
      case KEYWORD_REST -> "keyrest:" + name;
      case NO_KEYWORDS -> "**nil";
      case BLOCK -> "block:" + name;
    };
  }

  private static List<String> components(Record record) {
    List<String> printed = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      String name = component.getName();
      Object value = read(component, record);
      if (value instanceof Boolean flag) {
        if (flag) {
          printed.add(name);
        }
      } else if (name.equals("locals") && value instanceof List<?> locals) {
        if (!locals.isEmpty()) {
          printed.add("{" + joined(locals) + "}");
        }
      } else if (!name.equals("position") && !"".equals(value)) {
        printed.add(print(value));
      }
    }
    return printed;
  }

  private static @Nullable Object read(RecordComponent component, Record record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("cannot read " + component, failure);
    }
  }

  private static String joined(List<?> nodes) {
    return nodes.stream().map(TreePrinter::print).collect(Collectors.joining(" "));
  }

  private static String quoted(String text) {
    return '"' + escaped(text) + '"';
  }

  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        escaped.append("\\n");
      } else if (c == '\\') {
        escaped.append("\\\\");
      } else if (c < ' ' || c == 0x7F) {
        escaped.append(String.format("\\x%02X", (int) c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
