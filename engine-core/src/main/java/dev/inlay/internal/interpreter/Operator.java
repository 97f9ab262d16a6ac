package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.syntax.Invocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operator with a short cut for the commonest operands. The short cut holds only while no script
 * has redefined an operator of a core class; everything else is an ordinary call.
 */
abstract class Operator extends Node implements Op.Shortcut {
  /** So many runs in a row with other kinds of operand change its mind. */
  private static final int CONVICTION = 4;

  final Node left;
  final Node right;
  final Realm realm;
  final CallSite site;
  final int position;

  // What it has seen, for the bytecode tier. Each is written only on a change, so that threads do
  // not contend.
  private Op.@Nullable Kind leftKind;
  private Op.@Nullable Kind rightKind;
  private int conviction;
  private int revisions;
  private boolean tookShortcut;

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
  public boolean concerns(Resolution found) {
    return found.layout() == Long.class || found.layout() == Double.class;
  }

  @Override
  public final @Nullable Object apply(Evaluation evaluation, Object a, Object b, Object unused) {
    Object result = realm.operatorsIntact() ? shortcut(a, b) : null;
    if (result != null && !tookShortcut) {
      tookShortcut = true;
    }
    return result;
  }

  final Object call(Frame frame, Object self, @Nullable Object argument) {
    frame.position = position;
    return site.target(frame.evaluation, self)
        .call(frame.evaluation, self, argument, null, null, null);
  }

  /** Keeps the kinds that most operands have. A sum that starts at 0 goes on in floats. */
  final void note(Object a, Object b) {
    if (hasMet(a, b)) {
      if (conviction < CONVICTION) {
        conviction++;
      }
    } else if (--conviction < 0) {
      adopt(a, b);
    }
  }

  private boolean hasMet(Object a, Object b) {
    return leftKind == Op.Kind.of(a) && rightKind == Op.Kind.of(b);
  }

  private void adopt(Object a, Object b) {
    leftKind = Op.Kind.of(a);
    rightKind = Op.Kind.of(b);
    conviction = 0;
  }

  @Override
  public final boolean learn(Object a, Object b) {
    if (!hasMet(a, b)) {
      revisions++;
      adopt(a, b);
    }
    return true;
  }

  @Override
  Op lower(Lowering lowering) {
    Op first = left.lower(lowering);
    Op second = right.lower(lowering);
    Op.Kind a = leftKind != null ? leftKind : guess(first, second);
    Op.Kind b = rightKind != null ? rightKind : guess(second, first);
    // Compiled code that has been wrong twice meets all kinds.
    if (a != Op.Kind.OBJECT
        && b != Op.Kind.OBJECT
        && covers(a, b)
        && revisions < 2
        && realm.operatorsIntact()) {
      return new Op.Numeric(position, site, this, first, a, second, b);
    }
    return Ops.let(first, x -> Ops.let(second, y -> lowerBoxed(x, y)));
  }

  /** The operator on held operands. */
  final Op lowerBoxed(Op a, Op b) {
    Op call =
        new Op.Call(position, site, a, site.name().equals("!") ? List.of() : List.of(b), this);
    return tookShortcut && realm.operatorsIntact() ? lowerShortcut(a, b, call) : call;
  }

  /** What tries the short cut, and else makes the call. */
  Op lowerShortcut(Op a, Op b, Op call) {
    return new Op.OrElse(new Op.Apply(Op.NOWHERE, this, a, b), call);
  }

  /** An operand that has not run is taken to be like a literal beside it, or else an Integer. */
  private static Op.Kind guess(Op operand, Op other) {
    Op known = operand instanceof Op.Constant ? operand : other;
    return known instanceof Op.Constant constant && constant.value() != null
        ? Op.Kind.of(constant.value())
        : Op.Kind.LONG;
  }
}
