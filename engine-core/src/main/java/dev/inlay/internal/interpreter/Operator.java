package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.syntax.Invocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator with a short cut for the commonest operands. The short cut holds only while no script
 * has redefined an operator of a core class; everything else is an ordinary call.
 */
abstract class Operator extends Node implements Op.Primitive {
  final Node left;
  final Node right;
  final Realm realm;
  final CallSite site;
  final int position;

  /** The operands' kinds when it last ran, for the bytecode tier; null before it has. */
  private Op.@Nullable Kind leftKind;

  private Op.@Nullable Kind rightKind;

  Operator(Translator translator, Invocation.Call call) {
    left = translator.valueOrNil(call.receiver());
    right = translator.valueOrNil(call.arguments().isEmpty() ? null : call.arguments().get(0));
    realm = translator.realm;
    site = Calls.site(call, call.name());
    position = call.position();
  }

  /** The operator's node; null if it has no short cut. */
  static @Nullable Node of(Translator translator, Invocation.Call call) {
    if (call.arguments().size() != (call.name().equals("!") ? 0 : 1)) {
      return null;
    }
    return switch (call.name()) {
      case "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>" ->
          Arithmetic.create(translator, call);
      case "<", "<=", ">", ">=", "==", "!=" -> Comparison.create(translator, call);
      case "!" -> Negation.create(translator, call);
      case "[]" -> Indexing.create(translator, call);
      default -> null;
    };
  }

  /** The result, if the operands allow the short cut. */
  abstract @Nullable Object shortcut(Object a, Object b);

  /** Whether the short cut covers numbers of these kinds, so that they can stay unboxed. */
  boolean covers(Op.Kind a, Op.Kind b) {
    return false;
  }

  @Override
  public final @Nullable Object apply(Evaluation evaluation, Object a, Object b, Object unused) {
    return realm.operatorsIntact() ? shortcut(a, b) : null;
  }

  final Object call(Frame frame, Object self, @Nullable Object argument) {
    frame.position = position;
    return site.target(frame.evaluation, self)
        .call(frame.evaluation, self, argument, null, null, null);
  }

  final void note(Object a, Object b) {
    // Written only on a change, so that threads which share the node do not contend.
    if (leftKind != kindOf(a) || rightKind != kindOf(b)) {
      leftKind = kindOf(a);
      rightKind = kindOf(b);
    }
  }

  private static Op.Kind kindOf(Object value) {
    return value instanceof Long
        ? Op.Kind.LONG
        : value instanceof Double ? Op.Kind.DOUBLE : Op.Kind.OBJECT;
  }

  @Override
  Op lower(Lowering lowering) {
    Op first = left.lower(lowering);
    Op second = right.lower(lowering);
    Op.Kind a = leftKind != null ? leftKind : guess(first, second);
    Op.Kind b = rightKind != null ? rightKind : guess(second, first);
    if (a != Op.Kind.OBJECT && b != Op.Kind.OBJECT && covers(a, b)) {
      return new Op.Numeric(position, site, this, first, a, second, b);
    }
    Op.Temporary x = new Op.Temporary();
    Op.Temporary y = new Op.Temporary();
    Op call = new Op.Call(position, site, x, site.name().equals("!") ? List.of() : List.of(y));
    return new Op.Let(x, first, new Op.Let(y, second, new Op.OrElse(lowerShortcut(x, y), call)));
  }

  Op lowerShortcut(Op.Temporary a, Op.Temporary b) {
    return new Op.Apply(position, this, a, b);
  }

  /** An operand that has not run is taken to be like a literal beside it, or else an Integer. */
  private static Op.Kind guess(Op operand, Op other) {
    return operand instanceof Op.Constant own
        ? kindOf(own.value())
        : other instanceof Op.Constant beside ? kindOf(beside.value()) : Op.Kind.LONG;
  }
}
