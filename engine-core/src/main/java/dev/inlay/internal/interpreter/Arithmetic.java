package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Invocation;
import org.jspecify.annotations.Nullable;

/**
 * {@code + - * / %} on small integers and floats. Overflow and division by zero go to the built-in.
 */
final class Arithmetic extends Operator {
  private final char operator;

  private Arithmetic(Translator translator, Invocation.Call call) {
    super(translator, call);
    operator = call.name().charAt(0);
  }

  static Node create(Translator translator, Invocation.Call call) {
    return new Arithmetic(translator, call);
  }

  @Override
  Object run(Frame frame) {
    Object a = left.run(frame);
    Object b = right.run(frame);
    Object result = null;
    if (realm.operatorsIntact()) {
      if (a instanceof Long x) {
        result =
            b instanceof Long y
                ? integers(x, y)
                : b instanceof Double y ? floats((double) x, y) : null;
      } else if (a instanceof Double x) {
        result =
            b instanceof Double y
                ? floats(x, y)
                : b instanceof Long y ? floats(x, (double) y) : null;
      }
    }
    return result != null ? result : call(frame, a, b);
  }

  private @Nullable Object integers(long x, long y) {
    if (operator == '+') {
      long sum = x + y;
      return ((x ^ sum) & (y ^ sum)) < 0 ? null : sum;
    } else if (operator == '-') {
      long difference = x - y;
      return ((x ^ y) & (x ^ difference)) < 0 ? null : difference;
    } else if (operator == '*') {
      long product = x * y;
      return Math.multiplyHigh(x, y) != product >> 63 ? null : product;
    } else if (y <= 0) {
      return null;
    }
    return operator == '/' ? Math.floorDiv(x, y) : Math.floorMod(x, y);
  }

  private @Nullable Object floats(double x, double y) {
    return switch (operator) {
      case '+' -> x + y;
      case '-' -> x - y;
      case '*' -> x * y;
      case '/' -> x / y;
      default -> null;
    };
  }
}
