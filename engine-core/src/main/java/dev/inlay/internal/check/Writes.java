package dev.inlay.internal.check;

import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Parameters;
import dev.inlay.internal.syntax.Variable;
import java.util.HashMap;
import java.util.Map;

/** How often the locals of one method, type body or top level are written, its blocks included. */
final class Writes {
  private final Map<String, Integer> counts = new HashMap<>();

  Writes(Expr root) {
    for (Expr node : Trees.scope(root)) {
      Trees.targets(node).forEach(this::count);
      if (node instanceof Definition.Def def && node == root) {
        count(def.parameters());
      } else if (node instanceof Invocation.Block block) {
        count(block.parameters());
      } else if (node instanceof Assignment.NamedCaptures captures) {
        captures.names().forEach(this::count);
      } else if (node instanceof Control.Match || node instanceof Control.CaseIn) {
        // A pattern's names cannot be told from a plain local beside them, so both count.
        Trees.children(node).forEach(this::count);
      }
    }
  }

  private void count(Parameters parameters) {
    parameters.list().forEach(parameter -> count(parameter.name()));
    parameters.blockLocals().forEach(this::count);
  }

  private void count(Expr target) {
    if (target instanceof Variable.Local local) {
      count(local.name());
    }
  }

  private void count(String name) {
    counts.merge(name, 1, Integer::sum);
  }

  int of(String name) {
    return counts.getOrDefault(name, 0);
  }
}
