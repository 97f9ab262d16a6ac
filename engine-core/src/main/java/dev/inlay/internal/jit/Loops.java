package dev.inlay.internal.jit;

import dev.inlay.internal.interpreter.Frame;
import dev.inlay.internal.interpreter.Lowering;
import dev.inlay.internal.interpreter.Node;
import dev.inlay.internal.interpreter.Op;
import dev.inlay.internal.interpreter.Signal;
import dev.inlay.internal.interpreter.Speculation;
import dev.inlay.internal.runtime.Budget;
import dev.inlay.internal.runtime.Nil;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes loops, and whatever jumps out of them or of a {@link Part}. */
final class Loops {
  private record Turns(Destination.Exit exit, Destination.Exit next) {}

  private final Generator generator;
  private final Assembler code;
  private final Activations activations;

  /** The innermost {@code while} of each part. */
  private final Map<Part, @Nullable Turns> turns = new HashMap<>();

  private int nesting;

  Loops(Generator generator) {
    this.generator = generator;
    this.code = generator.code;
    this.activations = generator.activations;
  }

  boolean isWithinLoop() {
    return nesting > 0;
  }

  /** Writes the operation, if it is one of these. */
  boolean write(Op op, Destination destination) {
    if (op instanceof Op.Loop loop) {
      whileLoop(loop, destination);
    } else if (op instanceof Linked.Repeat repeat) {
      repeat(
          repeat.position(),
          finished -> {
            generator.branch(repeat.condition(), false, finished);
            generator.effect(repeat.body());
          });
      destination.constant(code, Nil.NIL);
    } else if (op instanceof Op.Goto jump) {
      leave(exitOf(jump.exit()), jump.value());
    } else if (op instanceof Linked.Leave jump) {
      leave(activations.exitOf(jump.key()), jump.value());
    } else if (op instanceof Op.Tree tree) {
      tree(tree.node(), destination);
    } else {
      return false;
    }
    return true;
  }

  private void leave(Destination.Exit exit, Op value) {
    generator.write(value, exit.destination());
    code.jump(Opcodes.GOTO, exit.label());
  }

  private Destination.Exit exitOf(Op.Exit exit) {
    Part part = generator.level().part;
    return switch (exit) {
      case LOOP -> Objects.requireNonNull(turns.get(part)).exit;
      case TURN -> Objects.requireNonNull(turns.get(part)).next;
      case SCOPE -> activations.exitOf(part);
      case ITERATION -> activations.exitOf(Objects.requireNonNull(part.literal));
      case METHOD -> activations.exitOf(part.owner());
    };
  }

  private void whileLoop(Op.Loop loop, Destination destination) {
    Part part = generator.level().part;
    Turns own =
        new Turns(
            new Destination.Exit(destination), new Destination.Exit(Destination.Nowhere.DISCARD));
    Turns outer = turns.put(part, own);
    Runnable body =
        () -> {
          generator.effect(loop.body());
          code.mark(own.next.label());
        };
    if (loop.bodyFirst()) {
      activations.step(loop.position());
    }
    repeat(
        loop.position(),
        finished -> {
          if (loop.bodyFirst()) {
            body.run();
          } else if (part.lowering.role() == Lowering.Role.LOOP && loop == part.body) {
            handBackIfRetired(part);
          }
          activations.step(loop.position());
          generator.branch(loop.condition(), loop.until(), finished);
          if (!loop.bodyFirst()) {
            body.run();
          }
        });
    destination.constant(code, Nil.NIL);
    code.mark(own.exit.label());
    turns.put(part, outer);
  }

  /**
   * A loop that is all of its compilation may never end, so the tree takes over until it is
   * compiled again.
   */
  private void handBackIfRetired(Part root) {
    code.constant(generator.plan.speculation, Speculation.class);
    code.call(Speculation.class, "isRetired");
    code.unless(Opcodes.IFEQ, () -> leave(activations.exitOf(root), new Op.Constant(Signal.NEXT)));
  }

  /**
   * Repeats a turn until it jumps to the label given. Refuelling is a loop around that one, so that
   * the JVM sees no call in a simple turn.
   */
  private void repeat(int position, Consumer<Label> turn) {
    Label again = new Label();
    Label top = new Label();
    Label refuel = new Label();
    Label finished = new Label();
    code.mark(again);
    code.op(Opcodes.NOP);
    code.mark(top);
    for (String field : List.of("fuel", "lowWater")) {
      generator.loadEvaluation();
      code.field(Opcodes.GETFIELD, Budget.class, field);
    }
    code.op(Opcodes.LCMP);
    code.jump(Opcodes.IFLT, refuel);
    nesting++;
    turn.accept(finished);
    nesting--;
    code.jump(Opcodes.GOTO, top);
    code.mark(refuel);
    activations.refuel(position);
    code.jump(Opcodes.GOTO, again);
    code.mark(finished);
  }

  /** A node on the tree may give a signal. One for the frame is returned as it is. */
  private void tree(Node node, Destination destination) {
    Part root = generator.plan.root;
    activations.beforeTree();
    code.constant(node, Node.class);
    code.load(0);
    code.call(Node.class, "execute");
    Cell result = Cell.ofObject(code.keep());
    Turns loop = turns.get(root);
    if (node.maySignal()) {
      onSignal(result, Signal.LEAVE, activations.exitOf(root), target -> target.cell(code, result));
    }
    if (node.maySignal() && loop != null) {
      onSignal(result, Signal.NEXT, loop.next, target -> {});
      onSignal(
          result,
          Signal.BREAK,
          loop.exit,
          target -> {
            code.load(0);
            code.call(Frame.class, "carried");
            target.object(code);
          });
    }
    destination.cell(code, result);
  }

  private void onSignal(
      Cell result, Signal signal, Destination.Exit exit, Consumer<Destination> value) {
    result.load(code);
    code.constant(signal);
    code.unless(
        Opcodes.IF_ACMPNE,
        () -> {
          value.accept(exit.destination());
          code.jump(Opcodes.GOTO, exit.label());
        });
  }
}
