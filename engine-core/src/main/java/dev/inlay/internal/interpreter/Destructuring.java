package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code a, (b, c), *d = value}. */
final class Destructuring extends Node {
  /** Null stands for a bare {@code *}. */
  private final @Nullable Target[] targets;

  private final int splat;
  private final int position;
  private final Node value;

  private Destructuring(Translator translator, Assignment.Targets list, Node value) {
    this.targets = new Target[list.targets().size()];
    this.position = list.position();
    this.value = value;
    int rest = -1;
    for (int index = 0; index < targets.length; index++) {
      Expr target = list.targets().get(index);
      if (target instanceof Invocation.Splat star) {
        rest = index;
        target = star.value();
      }
      targets[index] = Target.ofNullable(translator, target);
    }
    this.splat = rest;
  }

  static Node of(Translator translator, Assignment.Targets list, Node value) {
    return new Destructuring(translator, list, value);
  }

  @Override
  Object run(Frame frame) {
    Evaluation evaluation = frame.evaluation;
    Object whole = value.run(frame);
    frame.position = position;
    RubyArray array = elementsOf(evaluation, whole);
    int restLength = Math.max(0, array.size() - targets.length + 1);
    int next = 0;
    for (int index = 0; index < targets.length; index++) {
      Target target = targets[index];
      if (target != null) {
        target.assign(
            frame, index == splat ? slice(evaluation, array, next, restLength) : array.get(next));
      }
      next += index == splat ? restLength : 1;
    }
    return whole;
  }

  static RubyArray slice(Evaluation evaluation, RubyArray array, int from, int length) {
    Object[] elements = new Object[evaluation.budget().allocateSlots(length)];
    for (int index = 0; index < length; index++) {
      elements[index] = array.get(from + index);
    }
    return RubyArray.of(evaluation, elements);
  }

  static RubyArray elementsOf(Evaluation evaluation, Object whole) {
    RubyArray array =
        Coerce.tryArray(evaluation, Coerce.insteadOfCopy(evaluation, whole, "to_ary"));
    return array != null ? array : RubyArray.of(evaluation, whole);
  }

  @Override
  Op lower(Lowering lowering) {
    if (splat >= 0) {
      return super.lower(lowering);
    }
    List<Op> elements =
        value instanceof ArrayLiteral literal ? literal.lowerElements(lowering) : null;
    if (elements != null && elements.size() == targets.length) {
      return lowerPairwise(lowering, elements);
    }
    Op.Temporary whole = new Op.Temporary();
    Op.Temporary array = new Op.Temporary();
    List<Op> steps = new ArrayList<>();
    for (int index = 0; index < targets.length; index++) {
      steps.add(Objects.requireNonNull(targets[index]).lower(lowering, lowerElement(array, index)));
    }
    steps.add(whole);
    return new Op.Let(
        whole,
        value.lower(lowering),
        new Op.Let(array, lowerElements(position, whole), new Op.Series(steps)));
  }

  /** {@code a, b = b, a}, which needs its array only if that is the statement's value. */
  private Op lowerPairwise(Lowering lowering, List<Op> elements) {
    List<Op> held = Stream.<Op>generate(Op.Temporary::new).limit(elements.size()).toList();
    List<Op> steps = new ArrayList<>();
    for (int index = 0; index < targets.length; index++) {
      steps.add(Objects.requireNonNull(targets[index]).lower(lowering, held.get(index)));
    }
    steps.add(
        new Op.IfUsed(
            new Op.Apply(
                position,
                (evaluation, all, b, c) -> RubyArray.of(evaluation, (Object[]) all),
                new Op.Gather(held))));
    Op assignment = new Op.Series(steps);
    for (int index = targets.length - 1; index >= 0; index--) {
      assignment = new Op.Let((Op.Temporary) held.get(index), elements.get(index), assignment);
    }
    return assignment;
  }

  /** What gives {@link #elementsOf} a held value. */
  static Op lowerElements(int position, Op whole) {
    return new Op.If(
        Ops.is(whole, RubyArray.class),
        whole,
        new Op.Apply(position, (evaluation, given, b, c) -> elementsOf(evaluation, given), whole));
  }

  static Op lowerElement(Op array, long index) {
    return Ops.read(RubyArray.class, "get", array, new Op.Constant(index));
  }
}
