package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.syntax.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code [a, *rest, z]}. */
final class ArrayMatcher implements Matcher {
  private final Deconstruction<RubyArray> deconstruction = Deconstruction.ofArrays();
  private final int position;
  private final List<Matcher> before;
  private final List<Matcher> after;
  private final @Nullable Target rest;
  private final boolean open;
  private final int least;
  private final String mismatch;

  ArrayMatcher(Translator translator, int position, Pattern.ArrayOf pattern) {
    this.position = position;
    before = Matcher.ofAll(translator, position, pattern.before());
    after = Matcher.ofAll(translator, position, pattern.after());
    rest = Matcher.targetOf(translator, pattern.rest());
    open = pattern.rest() != null;
    least = before.size() + after.size();
    mismatch = "%s length mismatch (given %s, expected " + least + (open ? "+)" : ")");
  }

  @Override
  public boolean matches(Frame frame, Attempt attempt, Object value) {
    frame.position = position;
    RubyArray array = fittingElements(frame.evaluation, attempt, value);
    if (array == null || !matchFrom(frame, attempt, before, array, 0)) {
      return false;
    } else if (rest != null) {
      frame.position = position;
      rest.assign(frame, restOf(frame.evaluation, array));
    }
    return matchFrom(frame, attempt, after, array, -after.size());
  }

  /** The value's elements; null, with the reason noted, unless their number fits. */
  private @Nullable RubyArray fittingElements(
      Evaluation evaluation, Attempt attempt, Object value) {
    RubyArray array = attempt.elementsOf(evaluation, deconstruction, value);
    return array == null
            || array.size() == least
            || (open && array.size() > least)
            || attempt.fail(mismatch, array, (long) array.size())
        ? array
        : null;
  }

  private RubyArray restOf(Evaluation evaluation, RubyArray array) {
    return Destructuring.slice(evaluation, array, before.size(), Math.max(0, array.size() - least));
  }

  /** A negative start counts from the end. */
  static boolean matchFrom(
      Frame frame, Attempt attempt, List<Matcher> matchers, RubyArray array, int start) {
    for (int index = 0; index < matchers.size(); index++) {
      if (!matchers.get(index).matches(frame, attempt, array.get(start + index))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Op lower(Lowering lowering, Op attempt, Op value) {
    Op.Primitive fitting = (evaluation, a, b, c) -> fittingElements(evaluation, (Attempt) a, b);
    Op.Primitive slice = (evaluation, a, b, c) -> restOf(evaluation, (RubyArray) a);
    return Ops.let(
        new Op.Apply(position, fitting, attempt, value),
        array ->
            Ops.all(
                Ops.is(array, RubyArray.class),
                lowerFrom(lowering, attempt, before, array, 0),
                rest == null
                    ? Ops.TRUE
                    : new Bind(rest).lower(lowering, attempt, new Op.Apply(position, slice, array)),
                lowerFrom(lowering, attempt, after, array, -after.size())));
  }

  private static Op lowerFrom(
      Lowering lowering, Op attempt, List<Matcher> matchers, Op array, int start) {
    List<Op> tests = new ArrayList<>();
    for (Matcher matcher : matchers) {
      tests.add(
          Ops.let(
              Destructuring.lowerElement(array, start + tests.size()),
              element -> matcher.lower(lowering, attempt, element)));
    }
    return Ops.all(tests);
  }
}
