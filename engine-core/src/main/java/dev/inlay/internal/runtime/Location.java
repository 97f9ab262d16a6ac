package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a backtrace. It keeps no frame alive. */
public record Location(Routine routine, @Nullable RubyMethod method, int position) {
  /** The script frames of an evaluation, innermost first. */
  public static List<Location> stackOf(Evaluation evaluation) {
    List<Activation> frames = new ArrayList<>();
    for (Activation frame = evaluation.innermostFrame(); frame != null; frame = frame.caller()) {
      if (!frame.standsIn) {
        frames.add(frame);
      }
    }
    int frameless = evaluation.depth() - frames.size();
    List<Location> stack =
        new ArrayList<>(
            frameless > 0 ? evaluation.realm().framelessCode().locations(frameless) : List.of());
    for (Activation frame : frames) {
      stack.add(
          Math.max(0, Math.min(evaluation.depth() - frame.depth, stack.size())),
          new Location(frame.routine(), frame.method(), frame.position));
    }
    stack.removeIf(location -> location.routine.unit().isBundled());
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
