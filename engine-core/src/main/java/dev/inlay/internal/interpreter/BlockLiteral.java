package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.syntax.Invocation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A block or a literal lambda, which makes a proc over the current frame. */
final class BlockLiteral extends Node {
  private final Code code;
  private final RubyClass procClass;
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
    this.code = inner.code(block.position(), block.body());
    this.procClass = outer.realm.type(CoreClass.PROC);
    this.lambda = lambda;
    List<Node> probes = new ArrayList<>();
    for (String name : outermost && bindings != null ? bindings : Set.<String>of()) {
      probes.add(HostLocal.probe(outer, name));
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
    return frame
        .evaluation
        .budget()
        .track(new BlockProc(procClass, code, frame, lambda), 160 + 4L * frame.locals.length);
  }

  @Override
  Object run(Frame frame) {
    return create(frame);
  }
}
