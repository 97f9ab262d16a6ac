package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Statements in order. */
final class Sequence extends Node {
  private final Node[] leading;
  private final Node last;

  private Sequence(List<Node> nodes) {
    leading = nodes.subList(0, nodes.size() - 1).toArray(new Node[0]);
    last = nodes.get(nodes.size() - 1);
  }

  static Node of(Translator translator, Control.Sequence sequence) {
    List<Node> nodes = new ArrayList<>();
    for (Expr statement : sequence.statements()) {
      nodes.add(translator.statement(statement));
    }
    return of(nodes);
  }

  static Node of(List<Node> nodes) {
    return nodes.isEmpty()
        ? Fixed.of(Nil.NIL)
        : nodes.size() == 1 ? nodes.get(0) : new Sequence(nodes);
  }

  @Override
  Object run(Frame frame) {
    for (Node statement : leading) {
      Object result = statement.run(frame);
      if (result instanceof Signal) {
        return result;
      }
    }
    return last.run(frame);
  }

  @Override
  Op lower(Lowering lowering) {
    List<Op> steps = new ArrayList<>(lowering.all(leading));
    steps.add(last.lower(lowering));
    return new Op.Series(steps);
  }
}
