package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of a call, or the elements of an array: plain values, splats and trailing keywords.
 */
final class ArgumentList {
  /** Whether they fit a call without an array. */
  final boolean direct;

  private final Node[] nodes;
  private final boolean @Nullable [] splats;
  private final @Nullable Node keywords;

  ArgumentList(Translator translator, List<Expr> arguments) {
    int count = arguments.size();
    boolean hasKeywords = count > 0 && isKeywords(arguments.get(count - 1));
    nodes = new Node[hasKeywords ? count - 1 : count];
    boolean[] spread = null;
    for (int index = 0; index < nodes.length; index++) {
      Expr argument = arguments.get(index);
      if (argument instanceof Invocation.Splat splat) {
        spread = spread == null ? new boolean[nodes.length] : spread;
        spread[index] = true;
        argument = splat.value();
      }
      nodes[index] = translator.valueOrNil(argument);
    }
    splats = spread;
    keywords = hasKeywords ? translator.value(arguments.get(count - 1)) : null;
    direct = isDirect(arguments);
  }

  static boolean isDirect(List<Expr> arguments) {
    for (Expr argument : arguments) {
      if (argument instanceof Invocation.Splat || isKeywords(argument)) {
        return false;
      }
    }
    return arguments.size() <= 3;
  }

  private static boolean isKeywords(Expr argument) {
    return argument instanceof Literal.Hash hash && !hash.braces();
  }

  /** Whether there are no splats and no keywords. */
  boolean isPlain() {
    return splats == null && keywords == null;
  }

  /** Evaluates one argument of a direct list; null past its end. */
  @Nullable Object at(Frame frame, int index) {
    return index < nodes.length ? nodes[index].run(frame) : null;
  }

  /** Evaluates them all, into a new array. */
  Object[] values(Frame frame) {
    Object[] values = splats == null ? plain(frame) : spread(frame, splats);
    return keywords == null ? values : Keywords.of((RubyHash) keywords.run(frame)).appendTo(values);
  }

  /**
   * As {@link #values}, but a last hash that {@code ruby2_keywords} marked becomes keywords again.
   */
  Object[] forCall(Frame frame) {
    return restoreKeywords(values(frame));
  }

  private Object[] restoreKeywords(Object[] values) {
    int last = values.length - 1;
    if (splats != null
        && splats[nodes.length - 1]
        && keywords == null
        && last >= 0
        && values[last] instanceof RubyHash hash
        && hash.isKeywords()) {
      return Keywords.of(hash).appendTo(Arrays.copyOf(values, last));
    }
    return values;
  }

  private Object[] plain(Frame frame) {
    Object[] values = new Object[nodes.length];
    for (int index = 0; index < values.length; index++) {
      values[index] = nodes[index].run(frame);
    }
    return values;
  }

  private Object[] spread(Frame frame, boolean[] isSplat) {
    Object[] values = Arguments.NONE;
    for (int index = 0; index < nodes.length; index++) {
      values = append(frame.evaluation, values, nodes[index].run(frame), isSplat[index]);
    }
    return values;
  }

  private static Object[] append(
      Evaluation evaluation, Object[] values, Object value, boolean isSplat) {
    Object[] more =
        isSplat ? Coerce.splat(evaluation, value).toArray(evaluation) : new Object[] {value};
    if (values.length == 0) {
      return more;
    }
    Object[] all =
        Arrays.copyOf(
            values, evaluation.budget().allocateSlots((long) values.length + more.length));
    System.arraycopy(more, 0, all, values.length, more.length);
    return all;
  }

  /** Each of a plain list. */
  List<Op> lowerEach(Lowering lowering) {
    return lowering.all(nodes);
  }

  /** What gives {@link #values}. */
  Op lower(Lowering lowering, int position) {
    Op plain =
        splats == null
            ? new Op.Gather(lowerEach(lowering))
            : lowerSpread(lowering, position, splats);
    return keywords == null
        ? plain
        : new Op.Apply(
            position,
            (evaluation, values, pairs, c) ->
                Keywords.of((RubyHash) pairs).appendTo((Object[]) values),
            plain,
            keywords.lower(lowering));
  }

  private Op lowerSpread(Lowering lowering, int position, boolean[] isSplat) {
    Op all = new Op.Constant(Arguments.NONE);
    for (int index = 0; index < nodes.length; index++) {
      boolean spreads = isSplat[index];
      all =
          new Op.Apply(
              position,
              (evaluation, values, value, c) ->
                  append(evaluation, (Object[]) values, value, spreads),
              all,
              nodes[index].lower(lowering));
    }
    return all;
  }

  /** What gives {@link #forCall}, value by value where it can. */
  Op.Given lowerForCall(Lowering lowering, int position) {
    List<Symbol> names =
        keywords instanceof HashLiteral pairs ? pairs.distinctSymbols() : List.of();
    if (splats != null || names == null) {
      Op all =
          new Op.Apply(
              position,
              (evaluation, values, b, c) -> restoreKeywords((Object[]) values),
              lower(lowering, position));
      return new Op.Given(List.of(all), List.of(), true);
    }
    List<Op> values = new ArrayList<>(lowerEach(lowering));
    if (keywords instanceof HashLiteral pairs) {
      values.addAll(lowering.all(pairs.values));
    }
    return new Op.Given(values, names, false);
  }
}
