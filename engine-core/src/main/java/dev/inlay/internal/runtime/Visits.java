package dev.inlay.internal.runtime;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a recursive operation is inside, so that it notices a structure within itself.
 */
public final class Visits {
  private final Set<Visit> open = new HashSet<>();

  private Visits() {}

  /**
   * Runs the body, or gives the other answer if the same operation is already inside the object.
   */
  public static <T> T once(
      Evaluation evaluation, String operation, Object object, T whenRecursive, Supplier<T> body) {
    return once(evaluation, operation, object, object, whenRecursive, body);
  }

  /** The same for an operation on two objects, such as {@code ==}. */
  public static <T> T once(
      Evaluation evaluation,
      String operation,
      Object left,
      Object right,
      T whenRecursive,
      Supplier<T> body) {
    Set<Visit> open = evaluation.state(Visits.class, Visits::new).open;
    Visit visit = new Visit(operation, Facade.unwrap(left), Facade.unwrap(right));
    evaluation.budget().step();
    if (!open.add(visit)) {
      return whenRecursive;
    }
    try {
      return body.get();
    } finally {
      open.remove(visit);
    }
  }

  private record Visit(String operation, Object left, Object right) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Visit visit
          && visit.left == left
          && visit.right == right
          && visit.operation.equals(operation);
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }
}
