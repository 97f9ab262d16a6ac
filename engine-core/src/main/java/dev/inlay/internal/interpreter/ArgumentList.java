package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Keywords;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
    Object[] values = values(frame);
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
    Evaluation evaluation = frame.evaluation;
    if (nodes.length == 1) {
      return Coerce.splat(evaluation, nodes[0].run(frame)).toArray(evaluation);
    }
    List<Object> values = new ArrayList<>();
    for (int index = 0; index < nodes.length; index++) {
      Object value = nodes[index].run(frame);
      if (isSplat[index]) {
        RubyArray elements = Coerce.splat(evaluation, value);
        evaluation.budget().allocateSlots((long) values.size() + elements.size());
        Collections.addAll(values, elements.toArray(evaluation));
      } else {
        values.add(value);
      }
    }
    return values.toArray();
  }

  /** Each of a direct list. */
  List<Op> lowerEach(Lowering lowering) {
    return lowering.all(nodes);
  }

  /** What gives {@link #values}; null if there is a splat. */
  @Nullable Op lower(Lowering lowering, int position) {
    if (splats != null) {
      return null;
    }
    Op plain = new Op.Gather(lowerEach(lowering));
    return keywords == null
        ? plain
        : new Op.Apply(
            position,
            (evaluation, values, pairs, c) ->
                Keywords.of((RubyHash) pairs).appendTo((Object[]) values),
            plain,
            keywords.lower(lowering));
  }
}
