package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.Site;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a call after its receiver: evaluates the arguments and the block, and calls. */
abstract class Handover {
  private final int position;
  private final ArgumentList arguments;
  private final @Nullable BlockLiteral literal;
  private final @Nullable Node passed;

  Handover(Translator translator, int position, List<Expr> arguments, @Nullable Expr block) {
    this.position = position;
    this.arguments = new ArgumentList(translator, arguments);
    this.literal =
        block instanceof Invocation.Block body ? new BlockLiteral(translator, body, false) : null;
    this.passed =
        block instanceof Invocation.BlockPass pass ? passedNode(translator, pass.value()) : null;
  }

  private static Node passedNode(Translator translator, Expr value) {
    return value instanceof Literal.Symbol symbol
        ? new SymbolBlock(translator, symbol.name())
        : translator.value(value);
  }

  abstract RubyMethod target(Frame frame, Object self);

  /** Makes the call, with the block given if it is written with none. */
  final Object call(Frame frame, Object self, @Nullable Proc usualBlock) {
    Object[] all = arguments.direct ? null : arguments.forCall(frame);
    Object a = all == null ? arguments.at(frame, 0) : null;
    Object b = all == null ? arguments.at(frame, 1) : null;
    Object c = all == null ? arguments.at(frame, 2) : null;
    BlockProc own = literal == null ? null : literal.create(frame);
    Proc block = own != null ? own : passed != null ? passedBlock(frame, passed) : usualBlock;
    frame.position = position;
    try {
      RubyMethod method = target(frame, self);
      return all == null
          ? method.call(frame.evaluation, self, a, b, c, block)
          : method.apply(frame.evaluation, self, all, block);
    } catch (Jump jump) {
      if (own == null) {
        throw jump;
      }
      return jump.landAt(own);
    } finally {
      if (own != null) {
        own.endCall();
      }
    }
  }

  private @Nullable Proc passedBlock(Frame frame, Node node) {
    Object value = node.run(frame);
    frame.position = position;
    return Coerce.toBlock(frame.evaluation, value);
  }

  final Op lower(Lowering lowering, Site site, Op receiver, @Nullable Op usualBlock) {
    Op.Given given = arguments.lowerForCall(lowering, position);
    if (literal != null) {
      return literal.afterCaptures(
          lowering, new Op.Call(position, site, receiver, given, literal.code, null, null));
    }
    Op block =
        passed == null
            ? usualBlock
            : new Op.Apply(
                position,
                (evaluation, value, b, c) -> Coerce.toBlock(evaluation, value),
                passed.lower(lowering));
    if (passed instanceof SymbolBlock symbol && block != null) {
      block = symbol.described(block);
    }
    return new Op.Call(position, site, receiver, given, null, block, null);
  }
}
