package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.SymbolProc;
import dev.inlay.internal.runtime.Unit;

/**
 * The {@code &:name} of a call. Its procs share one call site, which tells the bytecode tier what
 * to inline in their place.
 */
final class SymbolBlock extends Node {

  private final Symbol name;
  private final Unit unit;
  private final CallSite site;

  SymbolBlock(Translator translator, String name) {
    this.name = Symbol.of(name);
    this.unit = translator.scope.unit;
    this.site = new CallSite(name, Route.PUBLIC, false);
  }

  private static boolean hasUsualToProc(Evaluation evaluation) {
    return evaluation.realm().type(CoreClass.SYMBOL).methods().hasBuiltin("to_proc");
  }

  @Override
  Object run(Frame frame) {
    return value(frame.evaluation);
  }

  /** The proc, or the symbol if a script's own {@code to_proc} has to make that. */
  private Object value(Evaluation evaluation) {
    return hasUsualToProc(evaluation) ? SymbolProc.of(evaluation, name, site, unit) : name;
  }

  @Override
  Op lower(Lowering lowering) {
    return new Op.Apply(Op.NOWHERE, (evaluation, a, b, c) -> value(evaluation));
  }

  /** The block, which the operation given makes, with what it is known to do. */
  Op described(Op block) {
    return new Op.SymbolBlock(new Op.Holds("to_proc", SymbolBlock::hasUsualToProc), site, block);
  }
}
