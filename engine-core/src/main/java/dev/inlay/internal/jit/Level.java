package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Scope;
import dev.inlay.internal.runtime.Location;
import dev.inlay.internal.runtime.Nil;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * One scope of the code being written, the outermost or an inlined block: its variables and its
 * frame.
 */
final class Level {
  final Lowering lowering;
  final @Nullable Level outer;

  /** Where this block's call stands in the level outside. */
  final int callPosition;

  /**
   * Where the code goes when the scope ends, and when its block's call does, with the value on the
   * stack.
   */
  final Label end = new Label();

  final Label callEnd = new Label();

  private final Generator generator;
  private final Assembler code;
  private final Plan plan;
  private final Cell[] cells;

  /** Holds the frame, or null until one is needed. */
  final int frame;

  /** Holds the frame once the variables that live in {@link Plan.Home#EITHER} have moved there. */
  private final int movedTo;

  Level(Generator generator, Lowering lowering, @Nullable Level outer, int callPosition) {
    this.generator = generator;
    this.code = generator.code;
    this.plan = generator.plan;
    this.lowering = lowering;
    this.outer = outer;
    this.callPosition = callPosition;
    this.frame = code.newSlot(false);
    this.movedTo = code.newSlot(false);
    this.cells = new Cell[scope().size()];
    for (int slot = 0; slot < cells.length; slot++) {
      if (homeOf(slot) != Plan.Home.FRAME) {
        cells[slot] = Cell.create(code, plan.kindOf(new Op.Variable(scope(), slot)));
      }
    }
  }

  Scope scope() {
    return lowering.code().scope();
  }

  int depth() {
    return outer == null ? 0 : outer.depth() + 1;
  }

  /** Whether its frame is the one that the tree made and pushed. */
  boolean isFramed() {
    return outer == null && !plan.isFrameless();
  }

  private Plan.Home homeOf(int slot) {
    return plan.homeOf(new Op.Variable(scope(), slot));
  }

  /** Sets up the variables. Those of the parameters are the caller's to set next. */
  void begin(int parameterCount) {
    if (isFramed()) {
      code.load(0);
    } else if (plan.makesProcs(scope())) {
      newFrame();
    } else {
      code.op(Opcodes.ACONST_NULL);
    }
    code.store(frame);
    code.op(Opcodes.ACONST_NULL);
    code.store(movedTo);
    for (int slot = parameterCount; slot < cells.length; slot++) {
      if (cells[slot] != null) {
        if (isFramed()) {
          readFrame(frame, slot);
        } else {
          code.constant(Nil.NIL, Object.class);
        }
        cells[slot].store(code);
      }
    }
  }

  private void newFrame() {
    code.constant(lowering, Lowering.class);
    generator.loadEvaluation();
    generator.loadSelf();
    generator.loadBlock();
    if (outer != null) {
      code.load(outer.frame);
    } else {
      generator.loadOuterFrame();
    }
    code.call(Frame.class, "forCompiled");
  }

  /**
   * Gives this scope and those around it frames, with the shared variables in them, for a proc to
   * close over.
   */
  void moveToFrames() {
    if (outer != null) {
      outer.moveToFrames();
    }
    Label done = new Label();
    code.load(movedTo);
    code.jump(Opcodes.IFNONNULL, done);
    if (!isFramed() && !plan.makesProcs(scope())) {
      newFrame();
      code.store(frame);
    }
    for (int slot = 0; slot < cells.length; slot++) {
      if (homeOf(slot) == Plan.Home.EITHER) {
        writeFrame(frame, slot, cells[slot]);
      }
    }
    code.load(frame);
    code.store(movedTo);
    code.mark(done);
  }

  private void readFrame(int holder, int slot) {
    code.load(holder);
    code.number(slot);
    code.call(Frame.class, "local");
  }

  private void writeFrame(int holder, int slot, Cell value) {
    code.load(holder);
    code.number(slot);
    value.load(code);
    code.call(Frame.class, "setLocal");
  }

  /** The level that declares the variable; null if that is outside the compiled code. */
  @Nullable Level holderOf(Op.Variable variable) {
    return variable.scope() == scope() ? this : outer == null ? null : outer.holderOf(variable);
  }

  /** The variable's cell, brought up to date; null if it lives in the frame. */
  @Nullable Cell current(int slot) {
    if (homeOf(slot) == Plan.Home.EITHER) {
      Label done = new Label();
      code.load(movedTo);
      code.jump(Opcodes.IFNULL, done);
      readFrame(movedTo, slot);
      cells[slot].store(code);
      code.mark(done);
    }
    return cells[slot];
  }

  /** Pushes the variable's value. */
  void load(int slot) {
    Cell cell = current(slot);
    if (cell == null) {
      readFrame(frame, slot);
    } else {
      cell.load(code);
    }
  }

  /**
   * Assigns the variable. Outside loops the frame is kept up to date too, for {@code Proc#binding}.
   */
  void assign(int slot, Cell value, boolean inLoop) {
    Plan.Home home = homeOf(slot);
    if (home != Plan.Home.FRAME) {
      cells[slot].copyFrom(code, value);
    }
    if (home == Plan.Home.FRAME || (!inLoop && plan.makesProcs(scope()))) {
      writeFrame(frame, slot, value);
    } else if (home == Plan.Home.EITHER) {
      Label done = new Label();
      code.load(movedTo);
      code.jump(Opcodes.IFNULL, done);
      writeFrame(movedTo, slot, value);
      code.mark(done);
    }
  }

  /**
   * The activations without a frame that are under way at a position of this level, innermost
   * first.
   */
  List<Location> stackAt(int position) {
    List<Location> stack = new ArrayList<>();
    if (!isFramed()) {
      stack.add(new Location(lowering.code(), lowering.method(), position));
    }
    if (outer != null) {
      stack.addAll(outer.stackAt(callPosition));
    }
    return stack;
  }
}
