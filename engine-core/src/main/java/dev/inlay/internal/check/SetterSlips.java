package dev.inlay.internal.check;

import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The two slips with setters: a local assigned in place of one, and one that calls itself. */
final class SetterSlips {
  private SetterSlips() {}

  static List<Mistake> in(Definition.Def def, RubyModule owner, Writes writes) {
    List<Mistake> mistakes = new ArrayList<>();
    List<Expr> nodes = Trees.scope(def);
    // Evaluated text and bindings read locals unseen, and a setter may replace itself.
    if (nodes.stream()
        .anyMatch(
            node ->
                (node instanceof Definition && node != def)
                    || (node instanceof Invocation.Call call && Doubts.isChanging(call.name())))) {
      return mistakes;
    }
    Map<String, Long> mentions = mentions(nodes);
    for (Expr node : nodes) {
      if (targetOf(node) instanceof Variable.Local local
          && owner.methods().find(local.name() + "=") instanceof DeclaredMethod
          && isIdle(node, local.name(), writes, mentions)) {
        String name = local.name();
        String remedy =
            def.name().equals(name + "=")
                ? "write @" + name + " to set the instance variable"
                : "write self." + name + " to call the setter";
        mistakes.add(
            new Mistake(
                local.position(),
                "this assigns the local variable '"
                    + name
                    + "' to no effect, and does not call '"
                    + name
                    + "='",
                remedy));
      }
    }
    addSelfCall(def, owner, mistakes);
    return mistakes;
  }

  /** Whether it is {@code name = name}, or the only code that mentions the local. */
  private static boolean isIdle(
      Expr assignment, String name, Writes writes, Map<String, Long> mentions) {
    boolean toItself =
        assignment instanceof Assignment.Assign assign
            && assign.value() instanceof Variable.Local value
            && value.name().equals(name)
            && writes.of(name) > 1;
    return toItself
        || (writes.of(name) == 1
            && Objects.equals(mentions.get(name), mentions(Trees.all(assignment)).get(name)));
  }

  private static void addSelfCall(Definition.Def def, RubyModule owner, List<Mistake> mistakes) {
    if (!(owner.methods().find(def.name()) instanceof DeclaredMethod current)
        || current.place().position() != def.position()) {
      return;
    }
    for (Expr statement : Trees.statements(def.body())) {
      if (Trees.all(statement).stream().anyMatch(Control.Return.class::isInstance)) {
        return;
      }
      boolean conditional =
          statement instanceof Assignment.OperatorAssign assign
              && (assign.operator().equals("||") || assign.operator().equals("&&"));
      if (!conditional
          && targetOf(statement) instanceof Invocation.Call call
          && call.receiver() instanceof Literal.Self
          && call.arguments().isEmpty()
          && def.name().equals(call.name() + "=")) {
        mistakes.add(
            new Mistake(
                call.position(),
                "the setter '" + def.name() + "' calls itself without end",
                "write @" + call.name() + " to set the instance variable"));
      }
    }
  }

  private static @Nullable Expr targetOf(Expr node) {
    return node instanceof Assignment.Assign assign
        ? assign.target()
        : node instanceof Assignment.OperatorAssign assign ? assign.target() : null;
  }

  private static Map<String, Long> mentions(List<Expr> nodes) {
    return nodes.stream()
        .filter(Variable.Local.class::isInstance)
        .collect(
            Collectors.groupingBy(node -> ((Variable.Local) node).name(), Collectors.counting()));
  }
}
