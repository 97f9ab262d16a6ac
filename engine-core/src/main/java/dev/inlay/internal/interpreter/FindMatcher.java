package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.syntax.Pattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [*, a, b, *]}. It is rare, so it stays on the tree. */
final class FindMatcher implements Matcher {
  private final Deconstruction<RubyArray> deconstruction = Deconstruction.ofArrays();
  private final int position;
  private final List<Matcher> middle;
  private final @Nullable Target before;
  private final @Nullable Target after;

  /** Where compiled code leaves the attempt and the value. */
  private final int operandsSlot;

  FindMatcher(Translator translator, int position, Pattern.Find pattern) {
    this.position = position;
    middle = Matcher.ofAll(translator, position, pattern.middle());
    before = Matcher.targetOf(translator, pattern.before());
    after = Matcher.targetOf(translator, pattern.after());
    operandsSlot = translator.scope.slotOf(translator.scope.temporary());
  }

  @Override
  public boolean matches(Frame frame, Attempt attempt, Object value) {
    frame.position = position;
    RubyArray array = attempt.elementsOf(frame.evaluation, deconstruction, value);
    if (array == null) {
      return false;
    }
    int last = array.size() - middle.size();
    for (int start = 0; start <= last; start++) {
      frame.evaluation.budget().step();
      if (ArrayMatcher.matchFrom(frame, attempt, middle, array, start)) {
        bindSlice(frame, before, array, 0, start);
        bindSlice(frame, after, array, start + middle.size(), last - start);
        return true;
      }
    }
    return last < 0
        ? attempt.fail(
            "%s length mismatch (given %s, expected %s+)",
            array, (long) array.size(), (long) middle.size())
        : attempt.fail("%s does not match to find pattern", array);
  }

  private static void bindSlice(
      Frame frame, @Nullable Target target, RubyArray array, int from, int length) {
    if (target != null) {
      target.assign(frame, Destructuring.slice(frame.evaluation, array, from, length));
    }
  }

  @Override
  public Op lower(Lowering lowering, Op attempt, Op value) {
    Node search =
        new Node() {
          @Override
          Object run(Frame frame) {
            Object[] operands = (Object[]) frame.local(operandsSlot);
            return matches(frame, (Attempt) operands[0], operands[1]);
          }
        };
    return Ops.series(
        new Op.Store(lowering.variable(0, operandsSlot), new Op.Gather(List.of(attempt, value))),
        new Op.Tree(search));
  }
}
