package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Invocation;
import org.jspecify.annotations.Nullable;

/** {@code !} on booleans and {@code nil}. */
final class Negation extends Operator {
  private Negation(Translator translator, Invocation.Call call) {
    super(translator, call);
  }

  static Node create(Translator translator, Invocation.Call call) {
    return new Negation(translator, call);
  }

  @Override
  Object run(Frame frame) {
    Object value = left.run(frame);
    Object result = apply(frame.evaluation, value, value, value);
    return result != null ? result : call(frame, value, null);
  }

  @Override
  @Nullable Object shortcut(Object value, Object unused) {
    return value instanceof Boolean || value == Nil.NIL ? (Object) !Values.isTruthy(value) : null;
  }

  @Override
  public boolean concerns(Resolution found) {
    return found.layout() == Boolean.class || found.layout() == Nil.class;
  }

  @Override
  Op lowerShortcut(Op value, Op unused, Op call) {
    return new Op.If(
        Ops.all(
            Ops.OPERATORS_INTACT, Ops.any(Ops.is(value, Boolean.class), Ops.same(value, Nil.NIL))),
        Ops.not(value),
        call);
  }
}
