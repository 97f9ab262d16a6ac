package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.TextSearch;
import dev.inlay.internal.runtime.Values;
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

  /** The side of an equality that is a string literal, if one is. */
  private final @Nullable TextLiteral literal;

  /** The side that is compared with that. */
  private final Node other;

  private Comparison(Translator translator, Invocation.Call call) {
    super(translator, call);
    boolean differs = call.name().equals("!=");
    whenLess = differs || call.name().startsWith("<");
    whenEqual = !differs && call.name().endsWith("=");
    whenGreater = differs || call.name().startsWith(">");
    boolean flipped = left instanceof TextLiteral && !(right instanceof TextLiteral);
    literal = isEquality() && (flipped ? left : right) instanceof TextLiteral text ? text : null;
    other = flipped ? right : left;
  }

  static Node create(Translator translator, Invocation.Call call) {
    return new Comparison(translator, call);
  }

  @Override
  Object run(Frame frame) {
    if (literal == null) {
      return compare(frame, left.run(frame), right.run(frame));
    }
    Object value = other.run(frame);
    Object result = withText(value, literal.text);
    if (result != null) {
      return result;
    }
    Object text = literal.run(frame);
    return other == left ? compare(frame, value, text) : compare(frame, text, value);
  }

  private Object compare(Frame frame, Object a, Object b) {
    note(a, b);
    Object result = apply(frame.evaluation, a, b, b);
    return result != null ? result : call(frame, a, b);
  }

  private boolean isEquality() {
    return whenLess == whenGreater;
  }

  /**
   * Compares a String, or a Java string that stands for one, with a literal, without making that
   * one's String.
   */
  private @Nullable Object withText(Object a, String expected) {
    if (!realm.operatorsIntact()) {
      return null;
    } else if (a instanceof RubyString text && text.isPlain()) {
      return text.isLiteral(expected) == whenEqual;
    }
    return a instanceof String text ? (Object) (text.equals(expected) == whenEqual) : null;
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
    return isEquality() && ((a instanceof Symbol && !Values.isNamed(b)) || a == Nil.NIL)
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
    TextLiteral written = literal;
    if (written == null || !realm.operatorsIntact()) {
      return super.lower(lowering);
    }
    String text = written.text;
    Op.Primitive direct = (evaluation, value, b, c) -> withText(value, text);
    return Ops.let(
        new Op.AsText(other.lower(lowering)),
        given -> {
          Op same = Ops.read(TextSearch.class, "isLiteral", given, new Op.Constant(text));
          Op general = lowerAsCall(given, written.lower(lowering));
          return new Op.If(
              Ops.all(Ops.OPERATORS_INTACT, Ops.is(given, String.class)),
              whenEqual ? same : Ops.not(same),
              new Op.OrElse(new Op.Apply(Op.NOWHERE, direct, given), general));
        });
  }

  /** Makes Strings of a Java string and of the literal after all, and calls the operator. */
  private Op lowerAsCall(Op given, Op literalString) {
    Op.Primitive asString =
        (evaluation, value, b, c) ->
            value instanceof String raw ? RubyString.sharing(evaluation, raw) : value;
    return Ops.let(
        new Op.Apply(position, asString, given),
        value ->
            Ops.let(
                literalString,
                made -> other == left ? lowerBoxed(value, made) : lowerBoxed(made, value)));
  }

  @Override
  Op lowerShortcut(Op a, Op b, Op call) {
    Op symbol = Ops.all(Ops.is(a, Symbol.class), CaseEquality.equalsNoOtherSymbol(b));
    Op byIdentity = Ops.all(Ops.OPERATORS_INTACT, Ops.any(symbol, Ops.same(a, Nil.NIL)));
    Op same = new Op.Same(a, b);
    Op general = super.lowerShortcut(a, b, call);
    return isEquality()
        ? new Op.If(byIdentity, whenEqual ? same : Ops.not(same), general)
        : general;
  }
}
