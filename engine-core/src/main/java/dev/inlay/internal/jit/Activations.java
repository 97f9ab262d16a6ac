package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Ops;
import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Environment;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Realm;
import java.lang.invoke.MethodType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the start and end of each {@link Part}, and keeps the evaluation informed of where the
 * code stands.
 */
final class Activations {
  private final Generator generator;
  private final Assembler code;
  private final Convention convention;
  private final int evaluation;
  private final Map<Part, Level> levels = new HashMap<>();

  /** Where each part ends, and each call whose block is inlined. */
  private final Map<Object, Destination.Exit> exits = new HashMap<>();

  private Part innermost;

  /** What backtraces show as innermost. It differs only during an epilogue. */
  private Part running;

  Activations(Generator generator, Convention convention) {
    this.generator = generator;
    this.code = generator.code;
    this.convention = convention;
    innermost = generator.plan.root;
    running = innermost;
    evaluation = innermost.framed || innermost.isEntry() ? code.newSlot(false) : 0;
  }

  void loadEvaluation() {
    code.load(evaluation);
  }

  Level levelOf(Part part) {
    return Objects.requireNonNull(levels.get(part));
  }

  Level innermost() {
    return levelOf(innermost);
  }

  /** Where a part ends, or the call of a {@link Part.Literal}. */
  Destination.Exit exitOf(Object owner) {
    return Objects.requireNonNull(exits.get(owner));
  }

  /** Writes the whole method. */
  void writeRoot() {
    Part root = innermost;
    Level level =
        root.isEntry() ? startEntry(root) : root.framed ? startFramed(root) : startFrameless(root);
    Cell result = Cell.create(code, convention.result());
    Label failed = new Label();
    if (root.writesBack()) {
      code.catching(failed, () -> writeBody(root, new Destination.Into(result)));
      level.moveToFrames();
    } else {
      writeBody(root, new Destination.Into(result));
    }
    if (root.entryResult().isPrimitive()) {
      result.load(code);
      code.unbox(root.entryResult());
      code.op(Type.getType(root.entryResult()).getOpcode(Opcodes.IRETURN));
    } else {
      result.send(code, this::loadEvaluation);
    }
    if (root.writesBack()) {
      code.mark(failed);
      level.moveToFrames();
      code.op(Opcodes.ATHROW);
    }
  }

  private Level open(Part part, int self, int link) {
    Level level = new Level(generator, part, self, link);
    levels.put(part, level);
    return level;
  }

  /** The evaluation is made here, where the JVM can see that it goes nowhere. */
  private Level startEntry(Part root) {

    code.type(Opcodes.NEW, Evaluation.class);
    code.op(Opcodes.DUP);
    code.constant(root.lowering.realm(), Realm.class);
    code.load(0);
    code.number(root.lowering.realm().settings().steps());
    code.call(
        Opcodes.INVOKESPECIAL,
        Evaluation.class,
        "<init>",
        MethodType.methodType(void.class, Realm.class, Environment.class, long.class));
    code.store(evaluation);
    code.constant(Nil.NIL);
    Level level = open(root, code.keep(), Level.NONE);
    code.number(0);
    code.slot(Opcodes.ISTORE, level.depth);
    return level;
  }

  private Level startFramed(Part root) {
    code.load(0);
    code.call(Frame.class, "evaluation");
    code.store(evaluation);
    code.load(0);
    code.call(Frame.class, "self");
    Level level = open(root, code.keep(), Level.NONE);
    code.load(0);
    code.call(Activation.class, "depth");
    code.slot(Opcodes.ISTORE, level.depth);
    level.begin(0);
    return level;
  }

  private Level startFrameless(Part root) {
    Level level = open(root, 1, 2);
    loadEvaluation();
    code.field(Opcodes.GETFIELD, Evaluation.class, "depth");
    descend(level, true, () -> {});
    level.begin(convention.arguments().size());
    for (int slot = 0, given = 3; slot < convention.arguments().size(); slot++) {
      Cell argument = new Cell(convention.arguments().get(slot), given, given + 1);
      level.assign(slot, target -> target.cell(code, argument), false);
      given += argument.isNumeric() ? 3 : 1;
    }
    return level;
  }

  /**
   * Pops the caller's depth, and goes one deeper for a step. The root refuels early, so that the
   * calls inlined in it hardly ever do, and the JVM leaves that out of them.
   */
  private void descend(Level level, boolean early, Runnable standAtCall) {
    Label refuel = new Label();
    code.number(1);
    code.op(Opcodes.IADD);
    code.slot(Opcodes.ISTORE, level.depth);
    spendStep(early);
    code.jump(Opcodes.IFLT, refuel);
    code.slot(Opcodes.ILOAD, level.depth);
    code.number(level.part.lowering.realm().settings().depth());
    code.unless(
        Opcodes.IF_ICMPLE,
        () -> {
          code.mark(refuel);
          standAtCall.run();
          loadEvaluation();
          code.call(Evaluation.class, "refuelToDescend");
        });
  }

  /** Pushes how what is left compares with the low water, or else with zero. */
  private void spendStep(boolean toLowWater) {
    loadEvaluation();
    code.op(Opcodes.DUP);
    code.field(Opcodes.GETFIELD, Budget.class, "fuel");
    code.number(1L);
    code.op(Opcodes.LSUB);
    code.op(Opcodes.DUP2_X1);
    code.field(Opcodes.PUTFIELD, Budget.class, "fuel");
    if (toLowWater) {
      loadEvaluation();
      code.field(Opcodes.GETFIELD, Budget.class, "lowWater");
    } else {
      code.number(0L);
    }
    code.op(Opcodes.LCMP);
  }

  void step(int position) {
    spendStep(false);
    code.unless(Opcodes.IFGE, () -> refuel(position));
  }

  void refuel(int position) {
    at(position);
    loadEvaluation();
    code.call(Budget.class, "refuel");
  }

  /** Says where the script stands, before anything that may raise or look at the stack. */
  void at(int position) {
    if (position != Op.NOWHERE) {
      moveFrameTo(position);
      announceDepth();
      code.standFor(running.stackAt(position));
    }
  }

  private void moveFrameTo(int position) {
    if (running.framed) {
      code.load(0);
      code.number(position);
      code.field(Opcodes.PUTFIELD, Activation.class, "position");
    }
  }

  private void announceDepth() {
    loadEvaluation();
    code.slot(Opcodes.ILOAD, levelOf(running).depth);
    code.field(Opcodes.PUTFIELD, Evaluation.class, "depth");
  }

  /** Readies the root's frame for a node on the tree. */
  void beforeTree() {
    innermost().moveToFrames();
    announceDepth();
    code.standFor(List.of());
  }

  void write(Op op, Destination destination) {
    if (op instanceof Linked.Inlined inlined) {
      inline(inlined, destination);
    } else if (op instanceof Linked.Leavable call) {
      writeWithExit(call.key(), call.value(), destination);
    } else if (op instanceof Op.Step step) {
      step(step.position());
      destination.constant(code, Nil.NIL);
    } else {
      if (op instanceof Op.Closure closure) {
        innermost().makeProc(closure.code(), closure.lambda(), false);
      } else if (op instanceof Linked.MakeProc proc) {
        innermost().makeProc(proc.code(), false, innermost.isUnlikelyProc(proc.code()));
      } else if (op instanceof Op.GivenBlock) {
        levelOf(innermost.owner()).loadBlock();
      } else {
        throw new IllegalArgumentException("unknown operation " + op);
      }
      destination.object(code);
    }
  }

  private void inline(Linked.Inlined inlined, Destination destination) {
    Part part = inlined.part();
    Part caller = innermost;
    Part lexical = part.lexical();
    int self = lexical != null ? levelOf(lexical).self : holdObject(inlined.self());
    int link = inlined.block() == Ops.ABSENT ? Level.NONE : holdObject(inlined.block());
    List<Consumer<Destination>> parameters =
        inlined.parameters().stream().map(this::holdParameter).toList();
    Level level = open(part, self, link);
    moveFrameTo(part.callPosition);
    code.slot(Opcodes.ILOAD, levelOf(caller).depth);
    descend(level, false, () -> at(part.callPosition));
    innermost = part;
    running = part;
    level.begin(parameters.size());
    for (int slot = 0; slot < parameters.size(); slot++) {
      level.assign(slot, parameters.get(slot), false);
    }
    if (inlined.epilogue() == Ops.NIL) {
      writeBody(part, destination);
    } else {
      Cell result = Cell.create(code, generator.kindOf(part.body));
      writeBody(part, new Destination.Into(result));
      running = caller;
      generator.effect(inlined.epilogue());
      destination.cell(code, result);
    }
    innermost = caller;
    running = caller;
  }

  private int holdObject(Op op) {
    Cell cell = generator.existingCell(op);
    return (cell != null && !cell.isNumeric() ? cell : generator.copy(op, Op.Kind.OBJECT))
        .reference();
  }

  private Consumer<Destination> holdParameter(Op op) {
    if (op instanceof Op.Constant constant) {
      return target -> target.constant(code, constant.value());
    }
    Cell cell = generator.hold(op, true);
    return target -> target.cell(code, cell);
  }

  private void writeBody(Part part, Destination destination) {
    writeWithExit(part, part.body, destination);
  }

  private void writeWithExit(Object owner, Op body, Destination destination) {
    Destination.Exit exit = new Destination.Exit(destination);
    exits.put(owner, exit);
    generator.write(body, destination);
    code.mark(exit.label());
  }
}
