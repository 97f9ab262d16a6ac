package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.SmallIntegers;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [a, b].min} and {@code [a, b, c].max}, which as in CRuby make no Array. */
public final class LiteralExtreme extends Node {
  private final CallSite site;
  private final int position;
  private final boolean greatest;
  private final Node first;
  private final Node second;
  private final @Nullable Node third;
  private boolean onlyIntegers = true;

  private LiteralExtreme(Translator translator, Invocation.Call call, List<Expr> elements) {
    site = Calls.site(call, call.name());
    position = call.position();
    greatest = call.name().equals("max");
    first = translator.value(elements.get(0));
    second = translator.value(elements.get(1));
    third = elements.size() < 3 ? null : translator.value(elements.get(2));
  }

  /** Null unless the call is of this kind. */
  static @Nullable Node of(Translator translator, Invocation.Call call) {
    return call.arguments().isEmpty()
            && call.receiver() instanceof Literal.Array array
            && array.elements().size() >= 2
            && ArgumentList.isDirect(array.elements())
        ? new LiteralExtreme(translator, call, array.elements())
        : null;
  }

  @Override
  Object run(Frame frame) {
    Object a = first.run(frame);
    Object b = second.run(frame);
    Object c = third == null ? null : third.run(frame);
    frame.position = position;
    Object chosen = choose(frame.evaluation, a, b, c);
    if (chosen != null) {
      return chosen;
    }
    Object array = arrayOf(frame.evaluation, a, b, c);
    return site.target(frame.evaluation, array)
        .call(frame.evaluation, array, null, null, null, null);
  }

  private boolean isBuiltin(Evaluation evaluation) {
    return evaluation.realm().type(CoreClass.ARRAY).methods().hasBuiltin(site.name());
  }

  /** The answer, for a step; null if a script's own method has to be called. */
  private @Nullable Object choose(Evaluation evaluation, Object a, Object b, @Nullable Object c) {
    if (!isBuiltin(evaluation)) {
      return null;
    }
    evaluation.budget().step();
    Object chosen = better(evaluation, a, b);
    return c == null ? chosen : better(evaluation, chosen, c);
  }

  /** The earlier one, unless the later beats it. */
  private Object better(Evaluation evaluation, Object earlier, Object later) {
    int order = compare(evaluation, later, earlier);
    return (greatest ? order > 0 : order < 0) ? later : earlier;
  }

  private int compare(Evaluation evaluation, Object left, Object right) {
    if (left instanceof Long && right instanceof Long) {
      return Values.compare(evaluation, left, right);
    } else if (onlyIntegers) {
      onlyIntegers = false;
    }
    double x = asFloat(left);
    double y = asFloat(right);
    return evaluation.realm().operatorsIntact() && !Double.isNaN(x) && !Double.isNaN(y)
        ? Double.compare(x + 0.0, y + 0.0)
        : Values.compare(evaluation, left, right);
  }

  private static double asFloat(Object value) {
    if (value instanceof Long integer && SmallIntegers.isExactFloat(integer)) {
      return integer.doubleValue();
    }
    return value instanceof Double real ? real : Double.NaN;
  }

  private static Object arrayOf(Evaluation evaluation, Object a, Object b, @Nullable Object c) {
    return RubyArray.of(evaluation, Arguments.of(a, b, c));
  }

  @Override
  Op lower(Lowering lowering) {
    return Ops.letAll(lowering.all(first, second, third), this::lowerHeld);
  }

  private Op lowerHeld(List<Op> held) {
    Op array = new Op.Apply(position, LiteralExtreme::arrayOf, held);
    Op general =
        new Op.OrElse(
            new Op.Apply(position, this::choose, held),
            new Op.Call(position, site, array, List.of(), null));
    if (!onlyIntegers) {
      return general;
    }
    List<Op> tests =
        new ArrayList<>(List.of(Ops.OPERATORS_INTACT, new Op.Holds(site.name(), this::isBuiltin)));
    held.forEach(value -> tests.add(Ops.is(value, Long.class)));
    String pick = greatest ? "larger" : "smaller";
    Op chosen =
        held.stream().reduce((x, y) -> Ops.read(LiteralExtreme.class, pick, x, y)).orElseThrow();
    return new Op.If(Ops.all(tests), Ops.series(new Op.Step(position), chosen), general);
  }

  public static long larger(long x, long y) {
    return Math.max(x, y);
  }

  public static long smaller(long x, long y) {
    return Math.min(x, y);
  }
}
