package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Parameters;
import dev.inlay.internal.syntax.SyntaxFailure;
import dev.inlay.internal.syntax.Variable;
import dev.inlay.internal.syntax.Visitor;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates the expressions of one scope, by handing each to the node class of its construct.
 *
 * <p>It tracks which {@link Signal}s the current position can pass on: a {@link #statement} keeps
 * those of its parent, and a {@link #value} has none, so a jump there is thrown.
 */
final class Translator implements Visitor<Node> {
  final Realm realm;
  final Scope scope;
  final String title;

  /** Where the host's bindings that this scope's blocks use are noted; null outside such blocks. */
  @Nullable Set<String> capturedBindings;

  /** Whether {@code return} ends this very frame, as in a method or a literal lambda. */
  boolean returnsHere;

  /** The innermost loop of this scope. */
  Jumps.@Nullable Labels loop;

  /** The innermost {@code rescue} clause of this scope. */
  Jumps.@Nullable Labels rescue;

  /** The scope's own body, for {@code redo} in a block. */
  Jumps.@Nullable Labels start;

  boolean canSignalLeave;
  boolean canSignalLoop;

  Translator(Realm realm, Scope scope, String title) {
    this.realm = realm;
    this.scope = scope;
    this.title = title;
    this.returnsHere = scope.parent == null;
  }

  /** Translates the scope's whole body. */
  Code code(int position, Expr body) {
    Binder binder = Binder.of(this);
    canSignalLeave = true;
    Node node = statement(body);
    return new Code(this, position, binder, start == null ? node : Jumps.repeatable(start, node));
  }

  /** A translator for a class body or method written here. */
  Translator separate(
      Scope.Kind kind, Parameters parameters, List<String> locals, String innerTitle) {
    return new Translator(
        realm,
        new Scope(kind, scope.unit, scope.frozenStrings, null, parameters, locals),
        innerTitle);
  }

  Node statement(Expr expr) {
    return expr.accept(this);
  }

  Node value(Expr expr) {
    boolean leave = canSignalLeave;
    boolean inLoop = canSignalLoop;
    canSignalLeave = false;
    canSignalLoop = false;
    Node node = expr.accept(this);
    canSignalLeave = leave;
    canSignalLoop = inLoop;
    return node;
  }

  Node valueOrNil(@Nullable Expr expr) {
    return expr == null ? Fixed.of(Nil.NIL) : value(expr);
  }

  Node[] values(List<Expr> exprs) {
    Node[] nodes = new Node[exprs.size()];
    for (int index = 0; index < nodes.length; index++) {
      nodes[index] = value(exprs.get(index));
    }
    return nodes;
  }

  /** A new variable of this scope that no script can name. */
  Variable.Local temporary() {
    return new Variable.Local(0, scope.temporary());
  }

  private SyntaxFailure misplaced(Expr expr) {
    return new SyntaxFailure(scope.unit.source(), expr.position(), "expected a value");
  }

  @Override
  public Node visitNil(Literal.Nil node) {
    return Fixed.of(Nil.NIL);
  }

  @Override
  public Node visitBool(Literal.Bool node) {
    return Fixed.of(node.value());
  }

  @Override
  public Node visitSelf(Literal.Self node) {
    return SelfRead.of();
  }

  @Override
  public Node visitNumeral(Literal.Numeral node) {
    return Fixed.of(node.value());
  }

  @Override
  public Node visitRational(Literal.Rational node) {
    return ExactLiterals.rational(node);
  }

  @Override
  public Node visitImaginary(Literal.Imaginary node) {
    return ExactLiterals.imaginary(node);
  }

  @Override
  public Node visitText(Literal.Text node) {
    return TextLiteral.of(this, node);
  }

  @Override
  public Node visitInterpolation(Literal.Interpolation node) {
    return Interpolation.string(this, node);
  }

  @Override
  public Node visitSymbol(Literal.Symbol node) {
    return Fixed.of(Symbol.of(node.name()));
  }

  @Override
  public Node visitDynamicSymbol(Literal.DynamicSymbol node) {
    return Interpolation.symbol(this, node);
  }

  @Override
  public Node visitRegex(Literal.Regex node) {
    return RegexLiteral.of(this, node);
  }

  @Override
  public Node visitArray(Literal.Array node) {
    return ArrayLiteral.of(this, node);
  }

  @Override
  public Node visitHash(Literal.Hash node) {
    return HashLiteral.of(this, node);
  }

  @Override
  public Node visitRange(Literal.Range node) {
    return RangeLiteral.of(this, node);
  }

  @Override
  public Node visitLambda(Literal.Lambda node) {
    return BlockLiteral.of(this, node.block(), true);
  }

  @Override
  public Node visitLocal(Variable.Local node) {
    return Locals.read(this, node);
  }

  @Override
  public Node visitInstance(Variable.Instance node) {
    return ObjectVariables.readInstance(node);
  }

  @Override
  public Node visitClassLevel(Variable.ClassLevel node) {
    return ObjectVariables.readClassLevel(node);
  }

  @Override
  public Node visitGlobal(Variable.Global node) {
    return GlobalVariable.read(this, node);
  }

  @Override
  public Node visitConstant(Variable.Constant node) {
    return ConstantRead.of(this, node);
  }

  @Override
  public Node visitScopedConstant(Variable.ScopedConstant node) {
    return ConstantRead.of(this, node);
  }

  @Override
  public Node visitAssign(Assignment.Assign node) {
    return Assignments.plain(this, node);
  }

  @Override
  public Node visitOperatorAssign(Assignment.OperatorAssign node) {
    return Assignments.withOperator(this, node);
  }

  @Override
  public Node visitTargets(Assignment.Targets node) {
    throw misplaced(node);
  }

  @Override
  public Node visitNamedCaptures(Assignment.NamedCaptures node) {
    return NamedCaptures.of(this, node);
  }

  @Override
  public Node visitCall(Invocation.Call node) {
    return Calls.of(this, node);
  }

  @Override
  public Node visitSuper(Invocation.Super node) {
    return SuperCall.of(this, node);
  }

  @Override
  public Node visitYield(Invocation.Yield node) {
    return YieldCall.of(this, node);
  }

  @Override
  public Node visitSplat(Invocation.Splat node) {
    return visitArray(new Literal.Array(node.position(), List.of(node)));
  }

  @Override
  public Node visitBlockPass(Invocation.BlockPass node) {
    throw misplaced(node);
  }

  @Override
  public Node visitBlock(Invocation.Block node) {
    throw misplaced(node);
  }

  @Override
  public Node visitSequence(Control.Sequence node) {
    return Sequence.of(this, node);
  }

  @Override
  public Node visitIf(Control.If node) {
    return Conditional.of(this, node);
  }

  @Override
  public Node visitAnd(Control.And node) {
    return ShortCircuit.and(value(node.left()), statement(node.right()));
  }

  @Override
  public Node visitOr(Control.Or node) {
    return ShortCircuit.or(value(node.left()), statement(node.right()));
  }

  @Override
  public Node visitDefined(Control.Defined node) {
    return Definedness.of(this, node.operand());
  }

  @Override
  public Node visitFlipFlop(Control.FlipFlop node) {
    return FlipFlop.of(this, node);
  }

  @Override
  public Node visitWhile(Control.While node) {
    return WhileLoop.of(this, node);
  }

  @Override
  public Node visitFor(Control.For node) {
    return value(ForLoop.asCall(node));
  }

  @Override
  public Node visitCase(Control.Case node) {
    return CaseWhen.of(this, node);
  }

  @Override
  public Node visitCaseIn(Control.CaseIn node) {
    return CaseIn.of(this, node);
  }

  @Override
  public Node visitMatch(Control.Match node) {
    return CaseIn.of(this, node);
  }

  @Override
  public Node visitBegin(Control.Begin node) {
    return Ensure.of(this, node);
  }

  @Override
  public Node visitReturn(Control.Return node) {
    return Jumps.ofReturn(this, node);
  }

  @Override
  public Node visitBreak(Control.Break node) {
    return Jumps.ofBreak(this, node);
  }

  @Override
  public Node visitNext(Control.Next node) {
    return Jumps.ofNext(this, node);
  }

  @Override
  public Node visitRedo(Control.Redo node) {
    return Jumps.ofRedo(this);
  }

  @Override
  public Node visitRetry(Control.Retry node) {
    return Jumps.ofRetry(this, node);
  }

  @Override
  public Node visitDef(Definition.Def node) {
    return MethodDefinition.of(this, node, null);
  }

  @Override
  public Node visitClassDef(Definition.ClassDef node) {
    return TypeDefinition.of(this, node, false);
  }

  @Override
  public Node visitSingletonClassDef(Definition.SingletonClassDef node) {
    return SingletonBody.of(this, node);
  }

  @Override
  public Node visitModuleDef(Definition.ModuleDef node) {
    return TypeDefinition.of(this, node, false);
  }

  @Override
  public Node visitEnumDef(Definition.EnumDef node) {
    return TypeDefinition.of(this, node, false);
  }

  @Override
  public Node visitTypeAlias(Definition.TypeAlias node) {
    return ConstantWrite.ofAlias(this, node, false);
  }

  @Override
  public Node visitAlias(Definition.Alias node) {
    return Renaming.alias(this, node);
  }

  @Override
  public Node visitUndef(Definition.Undef node) {
    return Renaming.undef(this, node);
  }
}
