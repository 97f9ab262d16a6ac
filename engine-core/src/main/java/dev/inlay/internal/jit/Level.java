package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.BlockProc;
import dev.inlay.internal.interpreter.Code;
import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * The JVM variables of one {@link Part} while its code is written: its {@code self}, its depth, its
 * locals and its frame.
 */
final class Level {
  /** The JVM variable of a block that is not there. */
  static final int NONE = -1;

  final Part part;
  final int self;
  final int depth;
  private final Generator generator;
  private final Assembler code;

  /** Holds a method's block, or the proc of a block that is the root. */
  private final int link;

  private final List<Part.Home> homes;
  private final Map<Integer, Cell> cells = new HashMap<>();

  /** Holds the frame, or null until one is needed. */
  private final int frame;

  /** Holds the frame once the variables that live in {@link Part.Home#EITHER} are there too. */
  private final int movedTo;

  Level(Generator generator, Part part, int self, int link) {
    this.generator = generator;
    this.code = generator.code;
    this.part = part;
    this.self = self;
    this.link = link;
    depth = code.newSlot(false);
    frame = part.framed ? 0 : part.mayNeedFrame() ? code.newSlot(false) : NONE;
    movedTo = part.mayNeedFrame() ? code.newSlot(false) : NONE;
    homes = IntStream.range(0, part.scope().size()).mapToObj(part::homeOf).toList();
    for (int slot = 0; slot < homes.size(); slot++) {
      if (homes.get(slot) != Part.Home.FRAME) {
        cells.put(slot, Cell.create(code, generator.kinds.ofVariable(part, slot)));
      }
    }
  }

  /** Sets up the variables. Those of the parameters are the caller's to set next. */
  void begin(int parameterCount) {
    if (part.mayNeedFrame()) {
      code.constant(null);
      code.store(movedTo);
    }
    if (!part.framed && part.makesProcs()) {
      newFrame();
    } else if (!part.framed && part.mayNeedFrame()) {
      code.constant(null);
      code.store(frame);
    }
    for (int slot = parameterCount; slot < homes.size(); slot++) {
      Cell cell = cells.get(slot);
      if (cell != null && part.framed) {
        readFrame(slot, cell);
      } else if (cell != null) {
        code.constant(mayBeUnset(slot) ? Op.UNSET : Nil.NIL);
        cell.storeOther(code);
      }
    }
  }

  private boolean mayBeUnset(int slot) {
    return generator.kinds.mayBeUnset(part, slot);
  }

  private void newFrame() {
    Part lexical = part.lexical();
    code.constant(part.lowering, Lowering.class);
    generator.loadEvaluation();
    code.load(self);
    generator.levelOf(part.owner()).loadBlock();
    if (lexical != null) {
      code.load(generator.levelOf(lexical).frame);
    } else {
      loadOuterFrame();
    }
    code.call(Frame.class, "forCompiled");
    code.store(frame);
  }

  /** Pushes the block of a method, or of the method around the root. */
  void loadBlock() {
    Part.Literal literal = part.literal;
    if (literal != null) {
      generator.levelOf(literal.writtenIn()).makeProc(literal.code(), false, true);
    } else if (part.framed) {
      code.load(frame);
      code.call(Frame.class, "block");
    } else if (part.scope().depth() > 0) {
      loadOuterFrame();
      code.call(Frame.class, "block");
    } else if (link == NONE) {
      code.constant(null);
    } else {
      code.load(link);
      code.type(Opcodes.CHECKCAST, Proc.class);
    }
  }

  /** Pushes the frame that the root closes over; null for a method. */
  private void loadOuterFrame() {
    if (part.scope().depth() == 0) {
      code.constant(null);
    } else if (part.framed) {
      code.load(frame);
      code.call(Frame.class, "parent");
    } else {
      code.load(link);
      code.type(Opcodes.CHECKCAST, BlockProc.class);
      code.call(BlockProc.class, "maker");
    }
  }

  /** Pushes the frame and the slot of a variable outside the root, which this is. */
  void loadPlaceOf(Op.Variable outside) {
    loadOuterFrame();
    for (int level = part.scope().depth() - 1; level > outside.scope().depth(); level--) {
      code.call(Frame.class, "parent");
    }
    code.number(outside.slot());
  }

  /**
   * Pushes a proc of a block that is written here. One that was not foreseen finds its variables
   * missing from the frames.
   */
  void makeProc(Code block, boolean lambda, boolean unforeseen) {
    if (unforeseen) {
      moveToFrames();
    }
    code.constant(block, Code.class);
    code.load(frame);
    code.number(lambda ? 1 : 0);
    code.call(BlockProc.class, "create");
  }

  /** Gives this part and those around it frames, with the shared variables in them. */
  void moveToFrames() {
    Part lexical = part.lexical();
    if (lexical != null) {
      generator.levelOf(lexical).moveToFrames();
    }
    code.load(movedTo);
    code.unless(
        Opcodes.IFNONNULL,
        () ->
            code.rarely(
                () -> {
                  if (!part.framed && !part.makesProcs()) {
                    newFrame();
                  }
                  cells.forEach(
                      (slot, cell) -> {
                        if (homes.get(slot) == Part.Home.EITHER) {
                          writeFrame(slot, cell);
                        }
                      });
                  code.load(frame);
                  code.store(movedTo);
                }));
  }

  private void readFrame(int slot, Cell target) {
    code.load(frame);
    code.number(slot);
    code.call(Frame.class, mayBeUnset(slot) ? "localOrUnset" : "local");
    target.store(code);
  }

  private void writeFrame(int slot, Cell value) {
    code.load(frame);
    code.number(slot);
    value.load(code);
    code.call(Frame.class, mayBeUnset(slot) ? "adopt" : "setLocal");
  }

  private void ifMoved(Runnable writing) {
    code.load(movedTo);
    code.unless(Opcodes.IFNULL, () -> code.rarely(writing));
  }

  /** The variable's cell, if that always holds its value and only this code assigns it. */
  @Nullable Cell plainCell(int slot) {
    return mayBeUnset(slot) || isReread(slot) ? null : cells.get(slot);
  }

  private boolean isReread(int slot) {
    return homes.get(slot) == Part.Home.EITHER && part.mayChangeInFrame(slot);
  }

  /** A cell with what the variable holds now, which may be {@link Op#UNSET}. */
  private Cell current(int slot) {
    Cell own = cells.get(slot);
    Cell cell = own != null ? own : Cell.create(code, Op.Kind.OBJECT);
    if (own == null) {
      readFrame(slot, cell);
    } else if (isReread(slot)) {
      ifMoved(() -> readFrame(slot, cell));
    }
    return cell;
  }

  void load(int slot, Destination destination) {
    Cell cell = current(slot);
    if (mayBeUnset(slot)) {
      compareWithUnset(cell);
      code.choose(
          Opcodes.IF_ACMPEQ,
          () -> destination.constant(code, Nil.NIL),
          () -> destination.cell(code, cell));
    } else {
      destination.cell(code, cell);
    }
  }

  void isSet(int slot, Destination destination) {
    compareWithUnset(current(slot));
    destination.condition(code, Opcodes.IF_ACMPNE);
  }

  private void compareWithUnset(Cell cell) {
    code.load(cell.reference());
    code.constant(Op.UNSET);
  }

  /**
   * Assigns the variable, and gives a cell with the value. Outside loops any frame is kept up to
   * date, for {@code Proc#binding}.
   */
  Cell assign(int slot, Consumer<Destination> value, boolean inLoop) {
    Cell own = cells.get(slot);
    Cell cell = own != null ? own : Cell.create(code, Op.Kind.OBJECT);
    value.accept(new Destination.Into(cell));
    Part.Home home = homes.get(slot);
    if (home == Part.Home.FRAME || home == Part.Home.BOTH || (!inLoop && part.makesProcs())) {
      writeFrame(slot, cell);
    } else if (home == Part.Home.EITHER) {
      ifMoved(() -> writeFrame(slot, cell));
    }
    return cell;
  }
}
