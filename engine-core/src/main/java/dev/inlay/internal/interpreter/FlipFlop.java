package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Control;
import org.jspecify.annotations.Nullable;

/**
 * A range as a condition. Its state lives in the method's frame, so it lasts across calls of a
 * block.
 */
final class FlipFlop extends Node {
  private final Node begin;
  private final Node end;
  private final boolean exclusive;
  private final int depth;
  private final int slot;

  private FlipFlop(Translator translator, Control.FlipFlop flipFlop) {
    begin = translator.value(flipFlop.begin());
    end = translator.value(flipFlop.end());
    exclusive = flipFlop.exclusive();
    Scope holder = translator.scope;
    while (holder.kind == Scope.Kind.BLOCK && holder.parent != null) {
      holder = holder.parent;
    }
    depth = translator.scope.depth() - holder.depth();
    slot = holder.slotOf(holder.temporary());
  }

  static Node of(Translator translator, Control.FlipFlop flipFlop) {
    translator.scope.requireFrames();
    return new FlipFlop(translator, flipFlop);
  }

  @Override
  Object run(Frame frame) {
    @Nullable Object[] locals = frame.outer(depth).locals;
    boolean wasOn = Boolean.TRUE.equals(locals[slot]);
    if (!wasOn && !begin.test(frame)) {
      return false;
    }
    locals[slot] = (exclusive && !wasOn) || !end.test(frame);
    return true;
  }
}
