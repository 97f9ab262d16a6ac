package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Node;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Signal;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the bytecode of operations: control flow and variables here, and the rest through {@link
 * Numbers}, {@link Invocations} and {@link Iterations}.
 *
 * <p>An operation always starts with an empty operand stack, and operands wait in JVM variables. So
 * a jump out of any expression is a plain {@code goto}.
 */
final class Generator {
  final Assembler code;
  final Plan plan;
  final Numbers numbers = new Numbers(this);
  final Invocations invocations = new Invocations(this);

  /** The innermost scope. */
  Level level;

  private final Level root;
  private final Map<Op, Cell> temporaries = new HashMap<>();
  private final int evaluation;
  private final int self;
  private final int baseDepth;
  private @Nullable Turns loop;

  /** The labels of a {@code while} loop. Both expect a value on the stack. */
  private record Turns(Label exit, Label next) {}

  Generator(Assembler code, Plan plan) {
    this.code = code;
    this.plan = plan;
    this.evaluation = plan.isFrameless() ? 0 : code.newSlot(false);
    this.self = plan.isFrameless() ? 1 : code.newSlot(false);
    this.baseDepth = code.newSlot(false);
    this.root = new Level(this, plan.root, null, 0);
    this.level = root;
  }

  void generate(Op body) {
    boolean frameless = plan.isFrameless();
    if (!frameless) {
      code.load(0);
      code.call(Frame.class, "evaluation");
      code.store(evaluation);
      code.load(0);
      code.call(Frame.class, "self");
      code.store(self);
    }
    loadEvaluation();
    code.call(Evaluation.class, frameless ? "descend" : "depth");
    code.slot(Opcodes.ISTORE, baseDepth);
    int parameters = frameless ? plan.root.code().plainCount() : 0;
    root.begin(parameters);
    for (int slot = 0, given = 3; slot < parameters; slot++) {
      Op.Kind kind = plan.convention().arguments().get(slot);
      root.assign(slot, new Cell(kind, given, given + 1), false);
      given += kind == Op.Kind.OBJECT ? 1 : 3;
    }
    Cell result = Cell.create(code, plan.convention().result());
    Label done = new Label();
    into(body, result);
    code.jump(Opcodes.GOTO, done);
    code.mark(root.end);
    result.store(code);
    code.mark(done);
    setDepth(frameless ? -1 : 0);
    if (result.kind() == Op.Kind.OBJECT) {
      result.load(code);
      code.op(Opcodes.ARETURN);
    } else {
      result.send(code, this::loadEvaluation);
    }
  }

  void loadEvaluation() {
    code.load(evaluation);
  }

  void loadSelf() {
    code.load(self);
  }

  void loadBlock() {
    if (!plan.isFrameless()) {
      code.load(0);
      code.call(Frame.class, "block");
    } else if (root.scope().depth() == 0) {
      code.load(2);
    } else {
      loadOuterFrame();
      code.call(Frame.class, "block");
    }
  }

  /** Pushes the frame that the compiled block closes over; null for a method. */
  void loadOuterFrame() {
    if (root.scope().depth() == 0) {
      code.op(Opcodes.ACONST_NULL);
    } else if (plan.isFrameless()) {
      code.load(2);
      code.type(Opcodes.CHECKCAST, BlockProc.class);
      code.call(BlockProc.class, "maker");
    } else {
      code.load(0);
      code.call(Frame.class, "parent");
    }
  }

  /** Tells the evaluation that the code is so many levels inside its outermost one. */
  void setDepth(int levels) {
    loadEvaluation();
    code.slot(Opcodes.ILOAD, baseDepth);
    code.number(levels);
    code.op(Opcodes.IADD);
    code.call(Evaluation.class, "setDepth");
  }

  /** Says where the script stands, before anything that may raise or look at the stack. */
  void at(int position) {
    if (level.isFramed()) {
      code.load(0);
      code.number(position);
      code.call(Frame.class, "moveTo");
    }
    code.standFor(level.stackAt(position));
  }

  void step() {
    loadEvaluation();
    code.call(Support.class, "step");
  }

  /**
   * Runs some writing as the body of an inlined block, which no loop outside can be reached from.
   */
  void within(Level inner, Runnable writing) {
    Level outerLevel = level;
    Turns outerLoop = loop;
    level = inner;
    loop = null;
    writing.run();
    level = outerLevel;
    loop = outerLoop;
  }

  /** Pushes the operation's value as an object. */
  void object(Op op) {
    code.scoped(
        () -> {
          if (op instanceof Op.Constant constant) {
            code.constant(constant.value(), Object.class);
          } else if (op instanceof Op.Self) {
            loadSelf();
          } else if (op instanceof Op.GivenBlock) {
            loadBlock();
          } else if (op instanceof Op.Load load) {
            load(load.variable());
          } else if (op instanceof Op.Temporary || op instanceof Op.Store) {
            cell(op, plan.kindOf(op)).load(code);
          } else if (op instanceof Op.Numeric numeric) {
            numbers.object(numeric);
          } else if (op instanceof Op.Call call) {
            invocations.call(call);
          } else if (op instanceof Op.Apply apply) {
            invocations.apply(apply);
          } else if (op instanceof Op.ApplyIndexed indexed) {
            invocations.applyIndexed(indexed);
          } else if (op instanceof Op.Cached cached) {
            invocations.cached(cached);
          } else if (op instanceof Op.IfUsed optional) {
            object(optional.value());
          } else if (op instanceof Op.Gather gather) {
            invocations.gather(gather);
          } else if (!structure(op, this::object)) {
            control(op);
          }
        });
  }

  /** Runs the operation, and drops its value without boxing it. */
  void effect(Op op) {
    code.scoped(
        () -> {
          if (op instanceof Op.Store store) {
            store(store);
          } else if (!(isInert(op) || op instanceof Op.IfUsed) && !structure(op, this::effect)) {
            object(op);
            code.op(Opcodes.POP);
          }
        });
  }

  /** Writes an operation whose value is that of one of its parts, which goes the way given. */
  private boolean structure(Op op, Consumer<Op> result) {
    if (op instanceof Op.Series series) {
      series.parts().subList(0, series.parts().size() - 1).forEach(this::effect);
      result.accept(series.parts().get(series.parts().size() - 1));
    } else if (op instanceof Op.Let let) {
      temporaries.put(let.name(), copy(let.value(), plan.kindOf(let.value())));
      result.accept(let.body());
    } else if (op instanceof Op.If branch) {
      Label otherwise = new Label();
      Label done = new Label();
      branch(branch.condition(), false, otherwise);
      result.accept(branch.then());
      code.jump(Opcodes.GOTO, done);
      code.mark(otherwise);
      result.accept(branch.otherwise());
      code.mark(done);
    } else {
      return false;
    }
    return true;
  }

  private void control(Op op) {
    Label done = new Label();
    if (op instanceof Op.Logic logic) {
      object(logic.left());
      code.op(Opcodes.DUP);
      jumpOnTruth(!logic.goesOnWhen(), done);
      code.op(Opcodes.POP);
      object(logic.right());
    } else if (op instanceof Op.OrElse choice) {
      object(choice.first());
      code.op(Opcodes.DUP);
      code.jump(Opcodes.IFNONNULL, done);
      code.op(Opcodes.POP);
      object(choice.second());
    } else if (op instanceof Op.Loop turns) {
      loop(turns, done);
    } else if (op instanceof Op.Goto jump) {
      object(jump.value());
      code.jump(Opcodes.GOTO, labelOf(jump.exit()));
    } else {
      tree((Op.Tree) op);
    }
    code.mark(done);
  }

  private Label labelOf(Op.Exit exit) {
    return switch (exit) {
      case LOOP -> Objects.requireNonNull(loop).exit;
      case TURN -> Objects.requireNonNull(loop).next;
      case SCOPE -> level.end;
      case ITERATION -> level.callEnd;
      case METHOD -> root.end;
    };
  }

  private void loop(Op.Loop turns, Label exit) {
    Turns outer = loop;
    Turns labels = new Turns(exit, new Label());
    Label again = new Label();
    Label top = new Label();
    Label refuel = new Label();
    Label body = new Label();
    Label finished = new Label();
    loop = labels;
    if (turns.bodyFirst()) {
      at(turns.position());
      step();
      code.jump(Opcodes.GOTO, body);
    }
    code.mark(again);
    code.op(Opcodes.NOP);
    code.mark(top);
    loadEvaluation();
    code.call(Support.class, "turnRunsOut");
    code.jump(Opcodes.IFNE, refuel);
    branch(turns.condition(), turns.until(), finished);
    code.mark(body);
    effect(turns.body());
    code.jump(Opcodes.GOTO, top);
    code.mark(labels.next);
    code.op(Opcodes.POP);
    code.jump(Opcodes.GOTO, top);
    code.mark(refuel);
    at(turns.position());
    loadEvaluation();
    code.call(Support.class, "resume");
    code.jump(Opcodes.GOTO, again);
    code.mark(finished);
    object(new Op.Constant(Nil.NIL));
    loop = outer;
  }

  /** A node on the tree may give a signal. One for the frame is returned as it is. */
  private void tree(Op.Tree tree) {
    code.constant(tree.node(), Node.class);
    code.load(0);
    code.call(Node.class, "execute");
    if (!tree.node().maySignal()) {
      return;
    }
    onSignal(Signal.LEAVE, root.end, false);
    if (loop != null) {
      onSignal(Signal.BREAK, loop.exit, true);
      onSignal(Signal.NEXT, loop.next, false);
    }
  }

  private void onSignal(Signal signal, Label target, boolean withCarried) {
    Label other = new Label();
    code.op(Opcodes.DUP);
    code.constant(signal, Object.class);
    code.jump(Opcodes.IF_ACMPNE, other);
    if (withCarried) {
      code.op(Opcodes.POP);
      code.load(0);
      code.call(Frame.class, "carried");
    }
    code.jump(Opcodes.GOTO, target);
    code.mark(other);
  }

  /** Jumps if the operation's truth is as given, and else goes on. */
  void branch(Op op, boolean truth, Label target) {
    code.scoped(
        () -> {
          if (op instanceof Op.Logic logic) {
            Label decided = logic.goesOnWhen() == truth ? new Label() : target;
            branch(logic.left(), !logic.goesOnWhen(), decided);
            branch(logic.right(), truth, target);
            if (decided != target) {
              code.mark(decided);
            }
          } else if (op instanceof Op.Numeric numeric && Numbers.isComparison(numeric)) {
            numbers.branch(numeric, truth, target);
          } else if (!structure(op, part -> branch(part, truth, target))) {
            object(op);
            jumpOnTruth(truth, target);
          }
        });
  }

  void jumpOnTruth(boolean truth, Label target) {
    code.call(Values.class, "isTruthy");
    code.jump(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
  }

  /** A cell with the operation's value. It may be a variable's own, and of any kind. */
  Cell cell(Op op, Op.Kind expected) {
    Cell existing =
        op instanceof Op.Store store
            ? store(store)
            : op instanceof Op.Temporary ? temporaries.get(op) : null;
    Level holder = op instanceof Op.Load load ? level.holderOf(load.variable()) : null;
    existing = holder != null ? holder.current(((Op.Load) op).variable().slot()) : existing;
    return existing != null ? existing : copy(op, expected);
  }

  /** A new cell with the operation's value. Only what is computed as a number is kept unboxed. */
  Cell copy(Op op, Op.Kind expected) {
    boolean unboxed = plan.kindOf(op) == expected || op instanceof Op.If || plan.isLinked(op);
    Cell cell = Cell.create(code, unboxed ? expected : Op.Kind.OBJECT);
    into(op, cell);
    return cell;
  }

  private void into(Op op, Cell target) {
    code.scoped(
        () -> {
          boolean sameKind = target.kind() != Op.Kind.OBJECT && plan.kindOf(op) == target.kind();
          Level holder = op instanceof Op.Load load ? level.holderOf(load.variable()) : null;
          Cell own = holder == null ? null : holder.current(((Op.Load) op).variable().slot());
          own = op instanceof Op.Temporary ? temporaries.get(op) : own;
          if (own != null) {
            target.copyFrom(code, own);
          } else if (sameKind && op instanceof Op.Numeric numeric) {
            numbers.into(numeric, target);
          } else if (target.kind() != Op.Kind.OBJECT && plan.isLinked(op)) {
            invocations.link((Op.Call) op, target.kind());
            target.receive(code, this::loadEvaluation);
          } else if (sameKind && op instanceof Op.Constant constant) {
            code.number((Number) constant.value());
            target.storeNumber(code);
          } else if (!structure(op, part -> into(part, target))) {
            object(op);
            target.store(code);
          }
        });
  }

  private void load(Op.Variable variable) {
    Level holder = level.holderOf(variable);
    if (holder != null) {
      holder.load(variable.slot());
    } else {
      loadFrameOf(variable);
      code.call(Frame.class, "local");
    }
  }

  /** Pushes the frame and the slot of a variable outside the compiled code. */
  private void loadFrameOf(Op.Variable variable) {
    loadOuterFrame();
    for (int depth = root.scope().depth() - 1; depth > variable.scope().depth(); depth--) {
      code.call(Frame.class, "parent");
    }
    code.number(variable.slot());
  }

  private Cell store(Op.Store store) {
    Op.Variable variable = store.variable();
    Cell value =
        copy(
            store.value(),
            plan.kindOf(store.value()) != Op.Kind.OBJECT
                ? plan.kindOf(store.value())
                : plan.kindOf(variable));
    Level holder = level.holderOf(variable);
    if (holder != null) {
      holder.assign(variable.slot(), value, loop != null || holder != level);
    } else {
      loadFrameOf(variable);
      value.load(code);
      code.call(Frame.class, "setLocal");
    }
    return value;
  }

  /** The operands' values, evaluated in order. Each runnable pushes one as an object. */
  List<Runnable> operands(List<Op> ops) {
    return IntStream.range(0, ops.size())
        .mapToObj(index -> operand(ops.subList(index, ops.size())))
        .toList();
  }

  /** Evaluates the first of these operands, unless the others cannot change it. */
  Runnable operand(List<Op> remaining) {
    Op op = remaining.get(0);
    if (isInert(op)
        && (!(op instanceof Op.Load) || remaining.stream().allMatch(Generator::isInert))) {
      return () -> object(op);
    }
    object(op);
    int slot = code.keep();
    return () -> code.load(slot);
  }

  /** Whether evaluating it changes nothing and cannot jump. */
  static boolean isInert(Op op) {
    return op instanceof Op.Constant
        || op instanceof Op.Self
        || op instanceof Op.GivenBlock
        || op instanceof Op.Temporary
        || op instanceof Op.Load;
  }
}
