package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Invocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Order and equality of small integers and floats, and equality of symbols, strings and {@code
 * nil}.
 */
final class Comparison extends Operator {
  private final boolean whenLess;
  private final boolean whenEqual;
  private final boolean whenGreater;

  private Comparison(Translator translator, Invocation.Call call) {
    super(translator, call);
    boolean differs = call.name().equals("!=");
    whenLess = differs || call.name().startsWith("<");
    whenEqual = !differs && call.name().endsWith("=");
    whenGreater = differs || call.name().startsWith(">");
  }

  static Node create(Translator translator, Invocation.Call call) {
    return new Comparison(translator, call);
  }

  @Override
  Object run(Frame frame) {
    Object a = left.run(frame);
    Object result = right instanceof TextLiteral literal ? withText(a, literal.text) : null;
    if (result != null) {
      return result;
    }
    Object b = right.run(frame);
    note(a, b);
    result = realm.operatorsIntact() ? shortcut(a, b) : null;
    return result != null ? result : call(frame, a, b);
  }

  private boolean isEquality() {
    return whenLess == whenGreater;
  }

  /** Compares with a literal, without making its string. */
  private @Nullable Object withText(Object a, String literal) {
    return isEquality() && a instanceof RubyString text && text.isPlain() && realm.operatorsIntact()
        ? (Object) ((text.units() == literal.length() && text.text().equals(literal)) == whenEqual)
        : null;
  }

  @Override
  boolean covers(Op.Kind a, Op.Kind b) {
    return true;
  }

  @Override
  @Nullable Object shortcut(Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x < y ? whenLess : x > y ? whenGreater : whenEqual;
    } else if (isExactFloat(a) && isExactFloat(b)) {
      double x = a instanceof Double real ? real : (double) (Long) a;
      double y = b instanceof Double real ? real : (double) (Long) b;
      return x < y ? whenLess : x > y ? whenGreater : x == y ? whenEqual : whenLess && whenGreater;
    }
    return isEquality() && (a instanceof Symbol || a == Nil.NIL)
        ? (Object) ((a == b) == whenEqual)
        : null;
  }

  private static boolean isExactFloat(Object value) {
    return value instanceof Double
        || (value instanceof Long integer && SmallIntegers.isExactFloat(integer));
  }

  @Override
  Op lower(Lowering lowering) {
    if (!(right instanceof TextLiteral literal)) {
      return super.lower(lowering);
    }
    Op.Temporary a = new Op.Temporary();
    String text = literal.text;
    Op direct = new Op.Apply(position, (evaluation, value, b, c) -> withText(value, text), a);
    Op.Temporary b = new Op.Temporary();
    Op general =
        new Op.Let(
            b,
            right.lower(lowering),
            new Op.OrElse(
                new Op.Apply(position, this, a, b), new Op.Call(position, site, a, List.of(b))));
    return new Op.Let(a, left.lower(lowering), new Op.OrElse(direct, general));
  }
}
