package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.SyntaxFailure;
import org.jspecify.annotations.Nullable;

/**
 * {@code return}, {@code break}, {@code next}, {@code redo} and {@code retry}: a {@link Signal}
 * where possible, else a {@link Jump}.
 */
final class Jumps {
  private Jumps() {}

  /**
   * The targets that one loop, block or {@code rescue} offers to the jumps within the same frame.
   */
  static final class Labels {
    final Object exit = new Object();
    final Object next = new Object();
    final Object again = new Object();

    /** Whether any jump goes to {@link #again}. */
    boolean repeats;

    /** Whether any jump to the others has to be thrown. */
    boolean thrownTo;
  }

  static Node ofReturn(Translator translator, Control.Return jump) {
    Node value = translator.valueOrNil(jump.value());
    if (translator.returnsHere && translator.scope.kind != Scope.Kind.BODY) {
      return leave(translator, value);
    }
    translator.scope.noteReturn();
    return new Node() {
      @Override
      Op lower(Lowering lowering) {
        return lowering.reachesReturn() && translator.scope.kind == Scope.Kind.BLOCK
            ? new Op.Goto(Op.Exit.METHOD, value.lower(lowering))
            : super.lower(lowering);
      }

      @Override
      Object run(Frame frame) {
        Object result = value.run(frame);
        Frame target = frame;
        while (!target.lambda && target.enclosing() instanceof Frame outer) {
          target = outer;
        }
        if (!target.isRunning() || (!target.lambda && target.code.scope.kind == Scope.Kind.BODY)) {
          frame.position = jump.position();
          throw Errors.localJump(frame.evaluation, "unexpected return", "return", result);
        }
        throw new Jump(target, result);
      }
    };
  }

  static Node ofNext(Translator translator, Control.Next jump) {
    Node value = translator.valueOrNil(jump.value());
    if (translator.loop == null) {
      return leave(translator, value);
    }
    return translator.canSignalLoop
        ? signal(Signal.NEXT, value)
        : thrownWithin(translator.loop, translator.loop.next, value);
  }

  static Node ofBreak(Translator translator, Control.Break jump) {
    Node value = translator.valueOrNil(jump.value());
    if (translator.loop != null) {
      return translator.canSignalLoop
          ? signal(Signal.BREAK, value)
          : thrownWithin(translator.loop, translator.loop.exit, value);
    }
    translator.scope.noteBreak();
    return new Node() {
      @Override
      Op lower(Lowering lowering) {
        return lowering.role() == Lowering.Role.INLINED
            ? new Op.Goto(Op.Exit.ITERATION, value.lower(lowering))
            : super.lower(lowering);
      }

      @Override
      Object run(Frame frame) {
        Object result = value.run(frame);
        Object target = frame.lambda ? frame : frame.proc == null ? null : frame.proc.breakTarget();
        if (target == null) {
          frame.position = jump.position();
          throw Errors.localJump(frame.evaluation, "break from proc-closure", "break", result);
        }
        throw new Jump(target, result);
      }
    };
  }

  static Node ofRedo(Translator translator) {
    if (translator.loop != null) {
      return again(translator.loop);
    } else if (translator.start == null) {
      translator.start = new Labels();
    }
    return again(translator.start);
  }

  static Node ofRetry(Translator translator, Control.Retry jump) {
    if (translator.rescue == null) {
      throw new SyntaxFailure(
          translator.scope.unit.source(), jump.position(), "Invalid retry without rescue");
    }
    return again(translator.rescue);
  }

  private static Node thrownWithin(Labels loop, Object label, Node value) {
    loop.thrownTo = true;
    return thrown(label, value);
  }

  private static Node again(Labels labels) {
    labels.repeats = true;
    return thrown(labels.again, Fixed.of(Nil.NIL));
  }

  /** Runs the body again, for a step, whenever it jumps back to its start. */
  static Node repeatable(Labels labels, Node body) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        while (true) {
          try {
            return body.run(frame);
          } catch (Jump jump) {
            jump.landAt(labels.again);
            frame.evaluation.budget().step();
          }
        }
      }
    };
  }

  private static Node leave(Translator translator, Node value) {
    return translator.canSignalLeave ? signal(Signal.LEAVE, value) : thrown(null, value);
  }

  private static Node signal(Signal signal, Node value) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        frame.carried = value.run(frame);
        return signal;
      }

      @Override
      Op lower(Lowering lowering) {
        if (signal == Signal.LEAVE && lowering.role() == Lowering.Role.LOOP) {
          return super.lower(lowering);
        }
        return new Op.Goto(
            signal == Signal.LEAVE
                ? Op.Exit.SCOPE
                : signal == Signal.BREAK ? Op.Exit.LOOP : Op.Exit.TURN,
            value.lower(lowering));
      }
    };
  }

  /** A jump to a label, or without one to the end of the frame. */
  private static Node thrown(@Nullable Object label, Node value) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        throw new Jump(label == null ? frame : label, value.run(frame));
      }

      @Override
      Op lower(Lowering lowering) {
        return label == null && lowering.role() != Lowering.Role.LOOP
            ? new Op.Goto(Op.Exit.SCOPE, value.lower(lowering))
            : super.lower(lowering);
      }
    };
  }
}
