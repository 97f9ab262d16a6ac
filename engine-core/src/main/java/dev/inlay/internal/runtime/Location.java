package dev.inlay.internal.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a backtrace. It keeps no frame alive. */
public record Location(Routine routine, @Nullable RubyMethod method, int position) {
  /** The script frames of an evaluation, innermost first. */
  public static List<Location> stackOf(Evaluation evaluation) {
    @Nullable Location[] stack = new Location[evaluation.depth()];
    boolean[] framed = new boolean[stack.length];
    for (Activation frame = evaluation.innermostFrame(); frame != null; frame = frame.caller()) {
      int index = stack.length - frame.depth;
      if (index >= 0 && frame.standsFor == null) {
        stack[index] = new Location(frame.routine(), frame.method(), frame.position);
        framed[index] = true;
      } else if (index >= 0 && frame.standsFor != null) {
        System.arraycopy(frame.standsFor.toArray(), 0, stack, index, frame.standsFor.size());
      }
    }
    fillGaps(evaluation, stack, framed);
    List<Location> shown = new ArrayList<>(stack.length);
    for (Location location : stack) {
      if (location != null && !location.routine.unit().isBundled()) {
        shown.add(location);
      }
    }
    return shown;
  }

  /** Asks about frameless code, which is slow, only as far out as the last gap. */
  private static void fillGaps(
      Evaluation evaluation, @Nullable Location[] stack, boolean[] framed) {
    int needed = 0;
    for (int index = 0, frameless = 0; index < stack.length; index++) {
      frameless += framed[index] ? 0 : 1;
      needed = stack[index] == null ? frameless : needed;
    }
    Iterator<Location> found =
        needed == 0
            ? Collections.emptyIterator()
            : evaluation.realm().framelessCode().locations(needed).iterator();
    for (int index = 0; index < stack.length && found.hasNext(); index++) {
      Location walked = framed[index] ? null : found.next();
      stack[index] = stack[index] != null ? stack[index] : walked;
    }
  }

  public Place place() {
    return new Place(routine.unit(), position);
  }

  @Override
  public String toString() {
    return place().file() + ":" + place().line() + ":in '" + routine.label(method, true) + "'";
  }
}
