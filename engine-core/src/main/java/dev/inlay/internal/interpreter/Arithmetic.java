package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.syntax.Invocation;
import org.jspecify.annotations.Nullable;

/** Arithmetic on small integers and floats. Overflow and division by zero go to the built-in. */
final class Arithmetic extends Operator {
  private final char operator;
  private boolean overflowed;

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
    note(a, b);
    Object result = apply(frame.evaluation, a, b, b);
    return result != null ? result : call(frame, a, b);
  }

  @Override
  boolean covers(Op.Kind a, Op.Kind b) {
    return (a == Op.Kind.LONG && b == Op.Kind.LONG) || "+-*/".indexOf(operator) >= 0;
  }

  @Override
  @Nullable Object shortcut(Object a, Object b) {
    if (a instanceof Long x) {
      return b instanceof Long y
          ? integers(x, y)
          : b instanceof Double y ? floats((double) x, y) : null;
    } else if (a instanceof Double x) {
      return b instanceof Double y
          ? floats(x, y)
          : b instanceof Long y ? floats(x, (double) y) : null;
    }
    return null;
  }

  private @Nullable Object integers(long x, long y) {
    return switch (operator) {
      case '+' -> SmallIntegers.canAdd(x, y) ? x + y : overflow();
      case '-' -> SmallIntegers.canSubtract(x, y) ? x - y : overflow();
      case '*' -> SmallIntegers.canMultiply(x, y) ? x * y : overflow();
      case '/' -> SmallIntegers.canDivide(x, y) ? SmallIntegers.divide(x, y) : null;
      case '%' -> SmallIntegers.canDivide(x, y) ? SmallIntegers.modulo(x, y) : null;
      case '<' -> SmallIntegers.canShiftLeft(x, y) ? x << y : null;
      case '>' -> SmallIntegers.canShiftRight(x, y) ? x >> y : null;
      case '&' -> x & y;
      case '|' -> x | y;
      default -> x ^ y;
    };
  }

  private @Nullable Object overflow() {
    if (!overflowed) {
      overflowed = true;
    }
    return null;
  }

  @Override
  public boolean hasOverflowed() {
    return overflowed;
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
