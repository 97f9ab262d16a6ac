package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Jump;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Control;
import org.jspecify.annotations.Nullable;

/** {@code while} and {@code until}. Each turn costs a step. */
final class WhileLoop extends Node {
  private final Jumps.Labels labels = new Jumps.Labels();
  private final Heat heat;
  private final Node condition;
  private final Node body;
  private final boolean until;
  private final boolean bodyFirst;
  private final int position;

  private WhileLoop(Translator translator, Control.While loop) {
    Jumps.Labels outer = translator.loop;
    boolean couldSignal = translator.canSignalLoop;
    translator.loop = labels;
    condition = translator.value(loop.condition());
    translator.canSignalLoop = true;
    Node turn = translator.statement(loop.body());
    translator.loop = outer;
    translator.canSignalLoop = couldSignal;
    body = labels.repeats ? Jumps.repeatable(labels, turn) : turn;
    heat = new Heat(translator.realm);
    until = loop.until();
    bodyFirst = loop.bodyFirst();
    position = loop.position();
  }

  static Node of(Translator translator, Control.While loop) {
    return new WhileLoop(translator, loop);
  }

  @Override
  Object run(Frame frame) {
    for (boolean skipTest = bodyFirst; ; skipTest = false) {
      try {
        return turns(frame, skipTest);
      } catch (Jump jump) {
        if (!jump.isFor(labels.next)) {
          return jump.landAt(labels.exit);
        }
      }
    }
  }

  private Object turns(Frame frame, boolean skipFirstTest) {
    for (boolean skipTest = skipFirstTest; ; skipTest = false) {
      Compiled compiled = skipTest ? null : compiled(frame);
      // Compiled code that is retired hands the next turn back.
      Object outcome = compiled == null ? Signal.NEXT : compiled.runIn(frame);
      if (outcome != Signal.NEXT) {
        return outcome;
      }
      frame.position = position;
      frame.evaluation.budget().step();
      if (!skipTest && Values.isTruthy(condition.run(frame)) == until) {
        return Nil.NIL;
      }
      Object result = body.run(frame);
      if (result == Signal.BREAK) {
        return frame.carried;
      } else if (result == Signal.LEAVE) {
        return result;
      }
    }
  }

  /**
   * A loop that runs long goes on in bytecode, in the same frame, and makes the code around it hot.
   */
  private @Nullable Compiled compiled(Frame frame) {
    Compiled known = heat.compiledFor(frame.evaluation, frame.method, frame.scope);

    return known != null || !heat.rises(frame.evaluation) ? known : compileRest(frame);
  }

  private @Nullable Compiled compileRest(Frame frame) {
    frame.code.heat.makeHot();
    Lowering lowering =
        new Lowering(
            frame.code.realm, frame.code, frame.method, frame.scope, Lowering.Role.LOOP, null);
    return heat.compile(frame.evaluation, lowering, rest -> lower(rest, false));
  }

  @Override
  Op lower(Lowering lowering) {
    return lower(lowering, bodyFirst);
  }

  private Op lower(Lowering lowering, boolean skipsFirstTest) {
    return labels.repeats || labels.thrownTo
        ? new Op.Tree(this)
        : new Op.Loop(
            position, condition.lower(lowering), body.lower(lowering), until, skipsFirstTest);
  }
}
