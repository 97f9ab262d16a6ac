package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.TextSearch;
import dev.inlay.internal.syntax.Invocation;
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
    result = apply(frame.evaluation, a, b, b);
    return result != null ? result : call(frame, a, b);
  }

  private boolean isEquality() {
    return whenLess == whenGreater;
  }

  /**
   * Compares a String, or a Java string that stands for one, with a literal, without making that
   * one's String.
   */
  private @Nullable Object withText(Object a, String literal) {
    if (!isEquality() || !realm.operatorsIntact()) {
      return null;
    } else if (a instanceof RubyString text && text.isPlain()) {
      return text.isLiteral(literal) == whenEqual;
    }
    return a instanceof String text ? (Object) (text.equals(literal) == whenEqual) : null;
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
  public boolean concerns(Resolution found) {
    return super.concerns(found) || found.layout() == Symbol.class || found.layout() == Nil.class;
  }

  @Override
  Op lower(Lowering lowering) {
    if (!(right instanceof TextLiteral literal && isEquality() && realm.operatorsIntact())) {
      return super.lower(lowering);
    }
    String text = literal.text;
    Op.Primitive direct = (evaluation, value, b, c) -> withText(value, text);
    Op.Primitive asString =
        (evaluation, value, b, c) ->
            value instanceof String raw ? RubyString.sharing(evaluation, raw) : value;
    return Ops.let(
        new Op.AsText(left.lower(lowering)),
        given -> {
          Op same = Ops.read(TextSearch.class, "isLiteral", given, new Op.Constant(text));
          Op general =
              Ops.let(
                  new Op.Apply(position, asString, given),
                  a -> Ops.let(right.lower(lowering), b -> lowerBoxed(a, b)));
          return new Op.If(
              Ops.all(Ops.OPERATORS_INTACT, Ops.is(given, String.class)),
              whenEqual ? same : Ops.not(same),
              new Op.OrElse(new Op.Apply(Op.NOWHERE, direct, given), general));
        });
  }

  @Override
  Op lowerShortcut(Op a, Op b, Op call) {
    Op byIdentity =
        Ops.all(Ops.OPERATORS_INTACT, Ops.any(Ops.is(a, Symbol.class), Ops.same(a, Nil.NIL)));
    Op same = new Op.Same(a, b);
    Op general = super.lowerShortcut(a, b, call);
    return isEquality()
        ? new Op.If(byIdentity, whenEqual ? same : Ops.not(same), general)
        : general;
  }
}
