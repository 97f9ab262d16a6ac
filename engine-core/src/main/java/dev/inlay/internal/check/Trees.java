package dev.inlay.internal.check;

import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Walks syntax trees. It reads the nodes' components, so that it can miss no kind of node. */
final class Trees {
  private static final ClassValue<List<Method>> ACCESSORS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents())
              .map(RecordComponent::getAccessor)
              .toList();
        }
      };

  private Trees() {}

  /** The expressions directly under a node, in the order of its components. */
  static List<Expr> children(Expr node) {
    List<Expr> children = new ArrayList<>();
    addComponents(node, children);
    return children;
  }

  private static void addComponents(Object record, List<Expr> children) {
    for (Method accessor : ACCESSORS.get(record.getClass())) {
      try {
        add(accessor.invoke(record), children);
      } catch (ReflectiveOperationException impossible) {
        throw new LinkageError("a syntax node is not a public record", impossible);
      }
    }
  }

  private static void add(@Nullable Object part, List<Expr> children) {
    if (part instanceof Expr child) {
      children.add(child);
    } else if (part instanceof List<?> list) {
      list.forEach(element -> add(element, children));
    } else if (part instanceof Record) {
      addComponents(part, children);
    }
  }

  /** A node and all under it. */
  static List<Expr> all(Expr root) {
    return collect(root, true);
  }

  /** A node and all that shares its local variables: blocks, but no method or type inside it. */
  static List<Expr> scope(Expr root) {
    return collect(root, false);
  }

  private static List<Expr> collect(Expr root, boolean enterDefinitions) {
    List<Expr> nodes = new ArrayList<>(List.of(root));
    for (int index = 0; index < nodes.size(); index++) {
      Expr node = nodes.get(index);
      if (enterDefinitions || index == 0 || !(node instanceof Definition)) {
        nodes.addAll(children(node));
      }
    }
    return nodes;
  }

  /** The body of a class, module, enum or {@code class <<}; null for any other node. */
  static @Nullable Expr bodyOf(Expr node) {
    if (node instanceof Definition.ClassDef type) {
      return type.body();
    } else if (node instanceof Definition.ModuleDef type) {
      return type.body();
    } else if (node instanceof Definition.EnumDef type) {
      return type.body();
    }
    return node instanceof Definition.SingletonClassDef type ? type.body() : null;
  }

  static List<Expr> statements(Expr body) {
    return body instanceof Control.Sequence sequence ? sequence.statements() : List.of(body);
  }

  /** The text of a literal symbol or string; null for anything else. */
  static @Nullable String name(Expr node) {
    return node instanceof Literal.Symbol symbol
        ? symbol.name()
        : node instanceof Literal.Text text ? text.text() : null;
  }

  /** The names that these spell; null unless all are literal. */
  static @Nullable List<String> names(List<Expr> nodes) {
    List<String> names = nodes.stream().map(Trees::name).filter(Objects::nonNull).toList();
    return names.size() == nodes.size() ? names : null;
  }

  /** What a node assigns to, with lists of targets taken apart. */
  static List<Expr> targets(Expr node) {
    if (node instanceof Assignment.Assign assign) {
      return flatten(assign.target());
    } else if (node instanceof Assignment.OperatorAssign assign) {
      return flatten(assign.target());
    } else if (node instanceof Control.For loop) {
      return flatten(loop.target());
    } else if (node instanceof Control.Begin begin) {
      return begin.rescues().stream().map(Control.Rescue::target).filter(Objects::nonNull).toList();
    }
    return node instanceof Assignment.Targets ? flatten(node) : List.of();
  }

  private static List<Expr> flatten(Expr target) {
    return target instanceof Assignment.Targets || target instanceof Invocation.Splat
        ? children(target).stream().flatMap(each -> flatten(each).stream()).toList()
        : List.of(target);
  }

  static Route route(Invocation.Call call) {
    return call.receiver() == null || call.receiver() instanceof Literal.Self
        ? Route.FUNCTION
        : Route.RECEIVER;
  }
}
