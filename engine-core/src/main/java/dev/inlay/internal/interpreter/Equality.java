package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Invocation;

/** {@code ==} and {@code !=} on small integers, symbols, strings and {@code nil}. */
final class Equality extends Operator {
  private final boolean whenEqual;

  private Equality(Translator translator, Invocation.Call call) {
    super(translator, call);
    whenEqual = call.name().equals("==");
  }

  static Node create(Translator translator, Invocation.Call call) {
    return new Equality(translator, call);
  }

  @Override
  Object run(Frame frame) {
    Object a = left.run(frame);
    if (right instanceof TextLiteral literal
        && a instanceof RubyString text
        && text.isPlain()
        && realm.operatorsIntact()) {
      return (text.units() == literal.text.length() && text.text().equals(literal.text))
          == whenEqual;
    }
    Object b = right.run(frame);
    if (realm.operatorsIntact()) {
      if (a instanceof Long x && b instanceof Long y) {
        return (x.longValue() == y.longValue()) == whenEqual;
      } else if (a instanceof Symbol || a == Nil.NIL) {
        return (a == b) == whenEqual;
      }
    }
    return call(frame, a, b);
  }
}
