package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Invocation;

/** {@code < <= > >=} on small integers and floats. */
final class Ordering extends Operator {
  private final boolean whenLess;
  private final boolean whenEqual;

  private Ordering(Translator translator, Invocation.Call call) {
    super(translator, call);
    whenLess = call.name().startsWith("<");
    whenEqual = call.name().endsWith("=");
  }

  static Node create(Translator translator, Invocation.Call call) {
    return new Ordering(translator, call);
  }

  /** Whether it is a float, or an integer that a float holds exactly. */
  static boolean isExactFloat(Object value) {
    return value instanceof Double
        || (value instanceof Long integer && integer > -(1L << 53) && integer < 1L << 53);
  }

  @Override
  Object run(Frame frame) {
    Object a = left.run(frame);
    Object b = right.run(frame);
    if (realm.operatorsIntact()) {
      if (a instanceof Long x && b instanceof Long y) {
        return x < y ? whenLess : x > y ? !whenLess : whenEqual;
      } else if (isExactFloat(a) && isExactFloat(b)) {
        double x = a instanceof Double real ? real : (double) (Long) a;
        double y = b instanceof Double real ? real : (double) (Long) b;
        return x < y ? whenLess : x > y ? !whenLess : x == y && whenEqual;
      }
    }
    return call(frame, a, b);
  }
}
