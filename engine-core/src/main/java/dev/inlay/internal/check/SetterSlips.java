package dev.inlay.internal.check;

import java.util.ArrayList;
import dev.inlay.internal.syntax.Assignment;
import java.util.stream.Collectors;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import java.util.List;
import dev.inlay.internal.syntax.Literal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.syntax.Variable;

/** The two slips with setters: a local assigned in place of one, and one that calls itself. */
final class SetterSlips {
  private SetterSlips() {}

  static List<Mistake> in(Definition.Def def, RubyModule owner, Writes writes) {
    List<Mistake> mistakes = new ArrayList<>();
    List<Expr> nodes = Trees.scope(def);
    // Evaluated text and bindings read locals unseen, and a setter may replace itself.
    if (nodes.stream().anyMatch(node -> (node instanceof Definition && node != def) || (node instanceof Invocation.Call call && Doubts.isChanging(call.name())))) { return mistakes; }
    Map<String, Long> mentions = mentions(nodes);
    for (Expr node : nodes) {
      if (targetOf(node) instanceof Variable.Local local && writes.of(local.name()) == 1 && owner.methods().find(local.name() + "=") instanceof DeclaredMethod && Objects.equals(mentions.get(local.name()), mentions(Trees.all(node)).get(local.name()))) {
        String name = local.name();
        String remedy = def.name().equals(name + "=") ? "write @" + name + " to set the instance variable" : "write self." + name + " to call the setter";
        mistakes.add(new Mistake(local.position(), "this assigns a local variable '" + name + "' that nothing uses, and does not call '" + name + "='", remedy));
      }
    }
    addSelfCall(def, owner, mistakes);
    return mistakes;
  }

  private static void addSelfCall(Definition.Def def, RubyModule owner, List<Mistake> mistakes) {
    if (!(owner.methods().find(def.name()) instanceof DeclaredMethod current) || current.place().position() != def.position()) { return; }
    for (Expr statement : Trees.statements(def.body())) {
      if (Trees.all(statement).stream().anyMatch(Control.Return.class::isInstance)) { return; }
      boolean conditional = statement instanceof Assignment.OperatorAssign assign && (assign.operator().equals("||") || assign.operator().equals("&&"));
      if (!conditional && targetOf(statement) instanceof Invocation.Call call && call.receiver() instanceof Literal.Self && call.arguments().isEmpty() && def.name().equals(call.name() + "=")) {
        mistakes.add(new Mistake(call.position(), "the setter '" + def.name() + "' calls itself without end", "write @" + call.name() + " to set the instance variable"));
      }
    }
  }

  private static @Nullable Expr targetOf(Expr node) {
    return node instanceof Assignment.Assign assign ? assign.target() : node instanceof Assignment.OperatorAssign assign ? assign.target() : null;
  }

  private static Map<String, Long> mentions(List<Expr> nodes) {
    return nodes.stream().filter(Variable.Local.class::isInstance).collect(Collectors.groupingBy(node -> ((Variable.Local) node).name(), Collectors.counting()));
  }
}
