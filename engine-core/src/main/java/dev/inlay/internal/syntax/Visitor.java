package dev.inlay.internal.syntax;

/** An operation over every kind of {@link Expr}. */
public interface Visitor<R> {
  R visitNil(Literal.Nil node);

  R visitBool(Literal.Bool node);

  R visitSelf(Literal.Self node);

  R visitNumeral(Literal.Numeral node);

  R visitRational(Literal.Rational node);

  R visitImaginary(Literal.Imaginary node);

  R visitText(Literal.Text node);

  R visitInterpolation(Literal.Interpolation node);

  R visitSymbol(Literal.Symbol node);

  R visitDynamicSymbol(Literal.DynamicSymbol node);

  R visitRegex(Literal.Regex node);

  R visitArray(Literal.Array node);

  R visitHash(Literal.Hash node);

  R visitRange(Literal.Range node);

  R visitLambda(Literal.Lambda node);

  R visitLocal(Variable.Local node);

  R visitInstance(Variable.Instance node);

  R visitClassLevel(Variable.ClassLevel node);

  R visitGlobal(Variable.Global node);

  R visitConstant(Variable.Constant node);

  R visitScopedConstant(Variable.ScopedConstant node);

  R visitAssign(Assignment.Assign node);

  R visitOperatorAssign(Assignment.OperatorAssign node);

  R visitTargets(Assignment.Targets node);

  R visitNamedCaptures(Assignment.NamedCaptures node);

  R visitCall(Invocation.Call node);

  R visitSuper(Invocation.Super node);

  R visitYield(Invocation.Yield node);

  R visitSplat(Invocation.Splat node);

  R visitBlockPass(Invocation.BlockPass node);

  R visitBlock(Invocation.Block node);

  R visitSequence(Control.Sequence node);

  R visitIf(Control.If node);

  R visitAnd(Control.And node);

  R visitOr(Control.Or node);

  R visitDefined(Control.Defined node);

  R visitFlipFlop(Control.FlipFlop node);

  R visitWhile(Control.While node);

  R visitFor(Control.For node);

  R visitCase(Control.Case node);

  R visitCaseIn(Control.CaseIn node);

  R visitMatch(Control.Match node);

  R visitBegin(Control.Begin node);

  R visitReturn(Control.Return node);

  R visitBreak(Control.Break node);

  R visitNext(Control.Next node);

  R visitRedo(Control.Redo node);

  R visitRetry(Control.Retry node);

  R visitDef(Definition.Def node);

  R visitClassDef(Definition.ClassDef node);

  R visitSingletonClassDef(Definition.SingletonClassDef node);

  R visitModuleDef(Definition.ModuleDef node);

  R visitEnumDef(Definition.EnumDef node);

  R visitTypeAlias(Definition.TypeAlias node);

  R visitAlias(Definition.Alias node);

  R visitUndef(Definition.Undef node);
}
