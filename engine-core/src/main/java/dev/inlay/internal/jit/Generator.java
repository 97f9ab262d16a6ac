package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.interpreter.Speculation;
import dev.inlay.internal.runtime.Nil;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the bytecode of operations: values, variables and choices here, and the rest through
 * {@link Activations}, {@link Loops}, {@link Formula} and {@link Invocations}.
 *
 * <p>An operation always starts with an empty operand stack, and operands wait in JVM variables. So
 * a jump out of any expression is a plain {@code goto}.
 */
final class Generator {
  final Assembler code;
  final Plan plan;
  final Kinds kinds;
  final Activations activations;
  private final Invocations invocations;
  private final Loops loops;
  private final Map<Op, Cell> temporaries = new HashMap<>();

  Generator(Assembler code, Plan plan, Convention convention) {
    this.code = code;
    this.plan = plan;
    kinds = new Kinds(plan.root, plan::expansionOf, convention.arguments());
    activations = new Activations(this, convention);
    invocations = new Invocations(this);
    loops = new Loops(this);
  }

  void loadEvaluation() {
    activations.loadEvaluation();
  }

  Level levelOf(Part part) {
    return activations.levelOf(part);
  }

  Level level() {
    return activations.innermost();
  }

  Op.Kind kindOf(Op op) {
    return kinds.of(level().part, op);
  }

  void write(Op given, Destination destination) {
    Op op = plan.expansionOf(given);
    code.scoped(
        () -> {
          Cell cell = existingCell(op);
          if (cell != null) {
            destination.cell(code, cell);
          } else if (op instanceof Op.Constant constant) {
            destination.constant(code, constant.value());
          } else if (op instanceof Op.Numeric numeric) {
            new Formula(this, numeric).write(destination);
          } else if (!(variable(op, destination)
              || structure(op, destination)
              || test(op, destination)
              || invocations.write(op, destination)
              || loops.write(op, destination))) {
            activations.write(op, destination);
          }
        });
  }

  void effect(Op op) {
    write(op, Destination.Nowhere.DISCARD);
  }

  /** Jumps if the operation's truth is as given, and else goes on. */
  void branch(Op op, boolean truth, Label target) {
    write(op, new Destination.Branch(truth, target));
  }

  /** The cell that holds the operation's value already, if there is one. */
  @Nullable Cell existingCell(Op op) {
    if (op instanceof Op.Load load) {
      Part holder = level().part.holderOf(load.variable());
      return holder == null ? null : levelOf(holder).plainCell(load.variable().slot());
    } else if (op instanceof Op.Parameter parameter) {
      return Cell.ofObject(parameter.index() + 1);
    }
    return op instanceof Op.Self
        ? Cell.ofObject(level().self)
        : op instanceof Op.Temporary ? temporaries.get(op) : null;
  }

  /** Whether evaluating it takes no code. */
  boolean isInert(Op op) {
    return op instanceof Op.Constant || existingCell(op) != null;
  }

  /**
   * A cell with the operation's value. A variable's own will do if nothing assigns it before it is
   * used.
   */
  Cell hold(Op op, boolean usedAtOnce) {
    Cell existing = usedAtOnce || !(op instanceof Op.Load) ? existingCell(op) : null;
    return existing != null ? existing : copy(op, kindOf(op));
  }

  Cell copy(Op op, Op.Kind kind) {
    Cell cell = Cell.create(code, kind);
    write(op, new Destination.Into(cell));
    return cell;
  }

  private boolean variable(Op op, Destination destination) {
    if (op instanceof Op.Load load) {
      access(
          load.variable(),
          (holder, slot) -> holder.load(slot, destination),
          () -> {
            code.call(Frame.class, "local");
            destination.object(code);
          });
    } else if (op instanceof Op.IsSet test) {
      access(
          test.variable(),
          (holder, slot) -> holder.isSet(slot, destination),
          () -> {
            code.call(Frame.class, "isSet");
            destination.condition(code, Opcodes.IFNE);
          });
    } else if (op instanceof Op.Store store) {
      destination.cell(code, store(store));
    } else if (op instanceof Linked.Assign assign) {
      write(assign.value(), new Destination.Into(hold(assign.name(), true)));
      destination.constant(code, Nil.NIL);
    } else {
      return false;
    }
    return true;
  }

  private void access(Op.Variable variable, ObjIntConsumer<Level> inside, Runnable outside) {
    Part holder = level().part.holderOf(variable);
    if (holder != null) {
      inside.accept(levelOf(holder), variable.slot());
    } else {
      levelOf(plan.root).loadPlaceOf(variable);
      outside.run();
    }
  }

  private Cell store(Op.Store store) {
    Op.Variable variable = store.variable();
    Part holder = level().part.holderOf(variable);
    if (holder != null) {
      return levelOf(holder)
          .assign(variable.slot(), target -> write(store.value(), target), loops.isWithinLoop());
    }
    Cell value = copy(store.value(), Op.Kind.OBJECT);
    levelOf(plan.root).loadPlaceOf(variable);
    value.load(code);
    code.call(Frame.class, "setLocal");
    return value;
  }

  /** Writes an operation whose value is that of one of its parts. */
  private boolean structure(Op op, Destination destination) {
    if (op instanceof Op.Series series) {
      List<Op> steps = series.parts();
      steps.stream().limit(Math.max(0, steps.size() - 1)).forEach(this::effect);
      write(steps.isEmpty() ? Ops.NIL : steps.get(steps.size() - 1), destination);
    } else if (op instanceof Op.Let let) {
      temporaries.put(let.name(), copy(let.value(), kindOf(let.name())));
      write(let.body(), destination);
    } else if (op instanceof Op.If choice) {
      choice(choice, destination);
    } else if (op instanceof Op.Logic logic) {
      logic(logic, destination);
    } else if (op instanceof Op.OrElse choice) {
      Cell left = copy(choice.left(), Op.Kind.OBJECT);
      left.load(code);
      code.choose(
          Opcodes.IFNULL,
          () -> write(choice.right(), destination),
          () -> destination.cell(code, left));
    } else if (op instanceof Op.Try attempt) {
      attempt(attempt, destination);
    } else if (op instanceof Op.IfUsed || op instanceof Op.AsText || op instanceof Op.Unboxed) {
      write(
          op instanceof Op.IfUsed && destination == Destination.Nowhere.DISCARD
              ? Ops.NIL
              : op.parts().get(0),
          destination);
    } else if (op instanceof Op.Miss || op instanceof Linked.Rare) {
      if (op instanceof Op.Miss) {
        effect(
            Ops.read(
                Speculation.class, "miss", new Op.Constant(plan.speculation), new Op.Constant(1L)));
      }
      code.rarely(() -> write(op.parts().get(0), destination));
    } else {
      return false;
    }
    return true;
  }

  private void choice(Op.If choice, Destination destination) {
    if (choice.condition() instanceof Op.IsSet test
        && kinds.isNeverSet(level().part, test.variable())) {
      write(choice.otherwise(), destination);
      return;
    }
    Label otherwise = new Label();
    Label done = new Label();
    branch(choice.condition(), false, otherwise);
    write(choice.then(), destination);
    code.jump(Opcodes.GOTO, done);
    code.mark(otherwise);
    write(choice.otherwise(), destination);
    code.mark(done);
  }

  private void logic(Op.Logic logic, Destination destination) {
    Label done = new Label();
    if (destination instanceof Destination.Branch branch) {
      branch(
          logic.left(),
          !logic.goesOnWhen(),
          logic.goesOnWhen() == branch.truth() ? done : branch.target());
    } else if (destination == Destination.Nowhere.DISCARD) {
      branch(logic.left(), !logic.goesOnWhen(), done);
    } else {
      Label goesOn = new Label();
      Cell left = hold(logic.left(), true);
      new Destination.Branch(logic.goesOnWhen(), goesOn).cell(code, left);
      destination.cell(code, left);
      code.jump(Opcodes.GOTO, done);
      code.mark(goesOn);
    }
    write(logic.right(), destination);
    code.mark(done);
  }

  private void attempt(Op.Try attempt, Destination destination) {
    Label handler = new Label();
    Label handled = new Label();
    Label done = new Label();
    code.catching(handler, () -> write(attempt.body(), destination));
    code.jump(Opcodes.GOTO, done);
    code.mark(handler);
    int thrown = code.keep();
    temporaries.put(attempt.thrown(), Cell.ofObject(thrown));
    branch(attempt.test(), true, handled);
    code.load(thrown);
    code.op(Opcodes.ATHROW);
    code.mark(handled);
    code.rarely(() -> write(attempt.handler(), destination));
    code.mark(done);
  }

  private boolean test(Op op, Destination destination) {
    if (op instanceof Op.Holds fact) {
      loadHolds(fact);
      destination.condition(code, Opcodes.IFNE);
    } else if (op instanceof Op.Is is) {
      is(is, destination);
    } else if (op instanceof Op.Same same) {
      same(same, destination);
    } else {
      return false;
    }
    return true;
  }

  /** Pushes whether the fact still holds. */
  void loadHolds(Op.Holds fact) {
    plan.speculation.assume(fact);
    code.constant(plan.speculation, Speculation.class);
    code.field(Opcodes.GETFIELD, Speculation.class, "holds");
  }

  private void is(Op.Is is, Destination destination) {
    if (is.value() instanceof Op.Constant constant) {
      Object value = constant.value();
      destination.constant(
          code,
          is.type().isInstance(value)
              && (!is.exactly() || Objects.requireNonNull(value).getClass() == is.type()));
      return;
    }
    Cell cell = hold(is.value(), true);
    code.load(cell.reference());
    if (cell.isNumeric() && cell.representation().box == is.type()) {
      destination.condition(code, Opcodes.IFNULL);
    } else if (!is.exactly() || is.type() == Long.class || is.type() == Double.class) {
      code.type(Opcodes.INSTANCEOF, is.type());
      destination.condition(code, Opcodes.IFNE);
    } else {
      code.choose(
          Opcodes.IFNULL,
          () -> destination.constant(code, false),
          () -> {
            code.load(cell.reference());
            code.call(Object.class, "getClass");
            code.constant(is.type());
            destination.condition(code, Opcodes.IF_ACMPEQ);
          });
    }
  }

  private void same(Op.Same same, Destination destination) {
    if (kindOf(same.left()) != Op.Kind.OBJECT
        && same.right() instanceof Op.Constant constant
        && constant.value() != null
        && Op.Kind.of(constant.value()) == Op.Kind.OBJECT) {
      // An unboxed number is no such object, so it need not be boxed to find that out.
      code.load(hold(same.left(), true).reference());
      code.constant(constant.value());
    } else {
      invocations.pushAll(same.parts(), List.of(Object.class, Object.class), Op.NOWHERE);
    }
    destination.condition(code, Opcodes.IF_ACMPEQ);
  }
}
