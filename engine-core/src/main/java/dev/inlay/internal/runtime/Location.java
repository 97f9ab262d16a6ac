package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a backtrace. It keeps no frame alive. */
public record Location(Routine routine, @Nullable RubyMethod method, int position) {
  /** The script frames of an evaluation, innermost first. */
  public static List<Location> stackOf(Evaluation evaluation) {
    List<Location> stack = new ArrayList<>();
    for (Activation frame = evaluation.frame(); frame != null; frame = frame.caller()) {
      if (!frame.unit().isBundled()) {
        stack.add(new Location(frame.routine(), frame.method(), frame.position));
      }
    }
    return stack;
  }

  public Place place() {
    return new Place(routine.unit(), position);
  }

  @Override
  public String toString() {
    return place().file() + ":" + place().line() + ":in '" + routine.label(method, true) + "'";
  }
}
