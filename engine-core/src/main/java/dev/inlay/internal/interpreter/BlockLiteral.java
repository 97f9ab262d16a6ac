package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Invocation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A block or a literal lambda, which makes a proc over the current frame. */
final class BlockLiteral extends Node {
  final Code code;

  private final boolean lambda;

  /** Fetches the host's bindings that the block uses. */
  private final Node[] captures;

  BlockLiteral(Translator outer, Invocation.Block block, boolean lambda) {
    Scope scope =
        new Scope(
            Scope.Kind.BLOCK,
            outer.scope.unit,
            outer.scope.frozenStrings,
            outer.scope,
            block.parameters(),
            block.locals());
    Translator inner = new Translator(outer.realm, scope, outer.title);
    boolean outermost = outer.scope.kind == Scope.Kind.HOST;
    Set<String> bindings = outermost ? new LinkedHashSet<>() : outer.capturedBindings;
    inner.capturedBindings = bindings;
    inner.returnsHere = lambda;
    // Proc#binding shows a block's surroundings as they are, which only a frame can do.
    if (scope.unit.mentionsBinding()) {
      scope.requireFrames();
    }
    this.code = inner.code(block.position(), block.body());

    this.lambda = lambda;
    List<Node> probes = new ArrayList<>();
    for (String name : outermost && bindings != null ? bindings : Set.<String>of()) {
      probes.add(HostLocal.probe(outer, block.position(), name));
    }
    this.captures = probes.toArray(new Node[0]);
  }

  static Node of(Translator translator, Invocation.Block block, boolean lambda) {
    return new BlockLiteral(translator, block, lambda);
  }

  BlockProc create(Frame frame) {
    for (Node capture : captures) {
      capture.run(frame);
    }
    return BlockProc.create(code, frame, lambda);
  }

  @Override
  Object run(Frame frame) {
    return create(frame);
  }

  @Override
  Op lower(Lowering lowering) {
    return afterCaptures(lowering, new Op.Closure(code, lambda));
  }

  /** The operation, once the bindings that the block uses are fetched. */
  Op afterCaptures(Lowering lowering, Op op) {
    List<Op> steps = new ArrayList<>(lowering.all(captures));
    steps.add(op);
    return new Op.Series(steps);
  }
}
