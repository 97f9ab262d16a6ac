package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere to put a value that Java code has in hand: an element, a match, a rescued exception.
 */
final class Target {
  private final int slot;

  /** Moves the value on from the slot; null when the slot is the variable itself. */
  private final @Nullable Node assignment;

  Target(Translator translator, Expr target) {
    Scope scope = translator.scope;
    if (target instanceof Variable.Local local
        && scope.slotOf(local.name()) >= 0
        && !HostLocal.mayBeBound(scope, local.name())) {
      slot = scope.slotOf(local.name());
      assignment = null;
    } else {
      slot = scope.slotOf(scope.temporary());
      assignment = Assignments.to(translator, target, Locals.read(0, slot));
    }
  }

  static @Nullable Target ofNullable(Translator translator, @Nullable Expr target) {
    return target == null ? null : new Target(translator, target);
  }

  void assign(Frame frame, Object value) {
    frame.locals[slot] = value;
    if (assignment != null) {
      assignment.run(frame);
    }
  }

  Op lower(Lowering lowering, Op value) {
    Op store = new Op.Store(lowering.variable(0, slot), value);
    return assignment == null ? store : new Op.Series(List.of(store, assignment.lower(lowering)));
  }
}
