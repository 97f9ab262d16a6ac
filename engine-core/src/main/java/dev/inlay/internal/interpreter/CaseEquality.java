package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Literal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One place that asks {@code pattern === value}, in a {@code when} or an {@code in}. */
final class CaseEquality implements Op.Shortcut {
  final Node pattern;
  private final Realm realm;
  private final int position;
  private final CallSite site = new CallSite("===", Route.PROTOCOL, false);

  CaseEquality(Translator translator, Expr pattern) {
    this.pattern =
        pattern instanceof Literal.Text text ? TextLiteral.frozen(text) : translator.value(pattern);
    this.realm = translator.realm;
    this.position = pattern.position();
  }

  /** Takes what {@link #pattern} has given. */
  boolean holds(Frame frame, Object given, Object value) {
    frame.position = position;
    return Values.isTruthy(
        apply(frame.evaluation, given, value, value) instanceof Boolean known
            ? known
            : site.target(frame.evaluation, given)
                .call(frame.evaluation, given, value, null, null, null));
  }

  /** The short cut for a Symbol, two small Integers, or a String and a literal. */
  @Override
  public @Nullable Object apply(Evaluation evaluation, Object given, Object value, Object unused) {
    if (!realm.operatorsIntact()) {
      return null;
    } else if (pattern instanceof TextLiteral literal && value instanceof RubyString text) {
      return text.isLiteral(literal.text);
    }
    return (given instanceof Symbol && !Values.isNamed(value))
            || (given instanceof Long && value instanceof Long)
        ? (Object) given.equals(value)
        : null;
  }

  @Override
  public boolean concerns(Resolution found) {
    return found.layout() == Symbol.class
        || found.layout() == Long.class
        || pattern instanceof TextLiteral;
  }

  /** Whether identity tells if a Symbol is equal to this held value. */
  static Op equalsNoOtherSymbol(Op value) {
    if (value instanceof Op.Constant constant && constant.value() instanceof Symbol) {
      return Ops.TRUE;
    }
    return Ops.any(Ops.is(value, Symbol.class), Ops.not(Ops.read(Values.class, "isNamed", value)));
  }

  /** The same as {@link #holds}, on held operands. */
  Op lower(Op given, Op value) {
    Op call = new Op.Call(position, site, given, List.of(value), this);
    Object literal = given instanceof Op.Constant constant ? constant.value() : null;
    if (!realm.operatorsIntact()) {
      return call;
    } else if (literal instanceof Long) {
      return new Op.Numeric(position, site, this, given, Op.Kind.LONG, value, Op.Kind.LONG);
    } else if (literal instanceof Symbol) {
      return new Op.If(
          Ops.all(Ops.OPERATORS_INTACT, equalsNoOtherSymbol(value)),
          new Op.Same(given, value),
          call);
    } else if (pattern instanceof TextLiteral text) {
      return new Op.If(
          Ops.all(Ops.OPERATORS_INTACT, Ops.is(value, RubyString.class)),
          Ops.read(RubyString.class, "isLiteral", value, new Op.Constant(text.text)),
          call);
    }
    // A constant often names a Symbol or an Integer.
    return pattern instanceof ConstantRead
        ? new Op.OrElse(new Op.Apply(Op.NOWHERE, this, given, value), call)
        : call;
  }
}
