package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Nil;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Guesses which variables and operations hold numbers, so that those stay unboxed. A wrong guess
 * costs only time.
 */
final class Kinds {
  private record Local(Part part, int slot) {}

  private final UnaryOperator<Op> expansion;

  /** By {@link Local}, temporary, or the part that has such a result. */
  private final Map<Object, Op.Kind> held = new HashMap<>();

  private final Map<Local, Op.Kind> usedAs = new HashMap<>();
  private final Set<Local> assigned = new HashSet<>();
  private final Set<Local> tested = new HashSet<>();

  Kinds(Part root, UnaryOperator<Op> expansion, List<Op.Kind> parameters) {
    this.expansion = expansion;
    for (int slot = 0; slot < parameters.size(); slot++) {
      note(new Local(root, slot), parameters.get(slot));
    }
    // The second pass sees what the end of a loop hands to its start.
    visit(root, root.body);
    visit(root, root.body);
  }

  /**
   * How a frameless method is called. It depends on the method alone, so its callers guess the
   * same.
   */
  static Convention conventionOf(Lowering lowering, Op body) {
    int count = lowering.code().binder().size();
    if (lowering.code().scope().depth() > 0) {
      // A block is called by built-ins, whose values are boxed anyway.
      return Convention.boxed(count);
    }
    Part part = Part.root(lowering, body);
    Kinds unlinked = new Kinds(part, op -> op, List.of());
    List<Op.Kind> parameters =
        IntStream.range(0, count)
            .mapToObj(slot -> new Local(part, slot))
            .map(
                parameter ->
                    unlinked.held.getOrDefault(
                        parameter, unlinked.usedAs.getOrDefault(parameter, Op.Kind.OBJECT)))
            .toList();
    return new Convention(parameters, unlinked.resultOf(part));
  }

  private void visit(Part part, Op given) {
    Op op = expansion.apply(given);
    if (op instanceof Op.Let let) {
      visit(part, let.value());
      note(let.name(), of(part, let.value()));
      visit(part, let.body());
      return;
    }
    op.parts().forEach(inner -> visit(part, inner));
    if (op instanceof Op.Store store) {
      localOf(part, store.variable())
          .ifPresent(
              local -> {
                assigned.add(local);
                note(local, of(part, store.value()));
              });
    } else if (op instanceof Linked.Assign assign) {
      note(assign.name(), of(part, assign.value()));
    } else if (op instanceof Op.IsSet test) {
      localOf(part, test.variable()).ifPresent(tested::add);
    } else if (op instanceof Op.Numeric numeric) {
      noteUse(part, numeric.left(), numeric.leftKind());
      noteUse(part, numeric.right(), numeric.rightKind());
    } else if (op instanceof Op.Goto jump && jump.exit() == Op.Exit.SCOPE) {
      note(part, of(part, jump.value()));
    } else if (op instanceof Linked.Inlined inlined) {
      for (int slot = 0; slot < inlined.parameters().size(); slot++) {
        note(new Local(inlined.part(), slot), of(part, inlined.parameters().get(slot)));
      }
      visit(inlined.part(), inlined.part().body);
    }
  }

  /** A sum that starts at 0 and goes on in floats is a float. */
  private void note(Object holder, Op.Kind kind) {
    if (kind != Op.Kind.OBJECT) {
      held.merge(holder, kind, (known, next) -> known == Op.Kind.DOUBLE ? known : next);
    }
  }

  private void noteUse(Part part, Op operand, Op.Kind kind) {
    if (operand instanceof Op.Load load) {
      localOf(part, load.variable()).ifPresent(local -> usedAs.putIfAbsent(local, kind));
    }
  }

  private static Optional<Local> localOf(Part part, Op.Variable variable) {
    return Optional.ofNullable(part.holderOf(variable))
        .map(holder -> new Local(holder, variable.slot()));
  }

  private Op.Kind heldIn(Object holder) {
    return held.getOrDefault(holder, Op.Kind.OBJECT);
  }

  Op.Kind ofVariable(Part part, int slot) {
    return heldIn(new Local(part, slot));
  }

  /** Whether the variable must tell {@code nil} from {@link Op#UNSET}. */
  boolean mayBeUnset(Part part, int slot) {
    return part.scope().seesBindings() || tested.contains(new Local(part, slot));
  }

  /**
   * Whether it is a variable of a whole script that nothing assigns, as most that stand for
   * bindings are.
   */
  boolean isNeverSet(Part part, Op.Variable variable) {
    return variable.scope().seesBindings()
        && localOf(part, variable)
            .filter(
                local ->
                    local.part.homeOf(local.slot) == Part.Home.JVM && !assigned.contains(local))
            .isPresent();
  }

  private Op.Kind resultOf(Part part) {
    Op.Kind last = of(part, part.body);
    return last != Op.Kind.OBJECT ? last : heldIn(part);
  }

  /** The kind of number that an operation will probably give. */
  Op.Kind of(Part part, Op given) {
    Op op = expansion.apply(given);
    if (op instanceof Op.Constant constant) {
      return Op.Kind.of(Nil.ifNull(constant.value()));
    } else if (op instanceof Op.Numeric numeric) {
      return Formula.isComparison(numeric) ? Op.Kind.OBJECT : Formula.workingKind(numeric);
    } else if (op instanceof Op.Load load) {
      return localOf(part, load.variable())
          .filter(local -> local.part.homeOf(local.slot) != Part.Home.FRAME)
          .map(this::heldIn)
          .orElse(Op.Kind.OBJECT);
    } else if (op instanceof Op.If branch) {
      Op.Kind then = of(part, branch.then());
      return then != Op.Kind.OBJECT ? then : of(part, branch.otherwise());
    } else if (op instanceof Op.Try attempt) {
      return of(part, attempt.body());
    } else if (op instanceof Op.Series
        || op instanceof Op.Let
        || op instanceof Op.Store
        || op instanceof Linked.Leavable) {
      return op.parts().isEmpty()
          ? Op.Kind.OBJECT
          : of(part, op.parts().get(op.parts().size() - 1));
    }
    return op instanceof Op.Temporary ? heldIn(op) : ofCall(op);
  }

  private Op.Kind ofCall(Op op) {
    if (op instanceof Op.Invoke invoke && invoke.member() instanceof Method method) {
      return Representation.kindOf(method.getReturnType());
    } else if (op instanceof Op.InvokeHandle invoke) {
      return Representation.kindOf(invoke.handle().type().returnType());
    } else if (op instanceof Linked.Enter enter) {
      return enter.convention().result();
    }
    return op instanceof Linked.Inlined inlined ? resultOf(inlined.part()) : Op.Kind.OBJECT;
  }
}
