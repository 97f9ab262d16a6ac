package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Place;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyClass;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.syntax.Parameters;
import org.jspecify.annotations.Nullable;

/** A proc that a script wrote: its code, and the frame that it closes over. */
public final class BlockProc extends Proc {
  private final Code code;
  private final Frame maker;
  private final boolean lambda;

  /**
   * The proc that this is a copy of, or itself. A {@code break} ends the call that was given that
   * one.
   */
  private final BlockProc original = this;

  private boolean inCall = true;

  BlockProc(RubyClass type, Code code, Frame maker, boolean lambda) {
    super(type);
    this.code = code;
    this.maker = maker;
    this.lambda = lambda;
  }

  /** The call that it was written for is over, so there is nothing left to break out of. */
  void endCall() {
    inCall = false;
  }

  /** Where {@code break} lands; null if that call is over. */
  @Nullable Object breakTarget() {
    return original.inCall ? original : null;
  }

  /** The same block as a lambda; null unless it is written on the call under way. */
  public @Nullable Proc asLambda(Evaluation evaluation) {
    return inCall && maker == evaluation.frame()
        ? evaluation.budget().track(new BlockProc(realClass(), code, maker, true), 160)
        : null;
  }

  public RubyBinding binding(Evaluation evaluation) {
    return RubyBinding.of(evaluation, maker, place());
  }

  /** Makes keywords that land in its rest parameter pass on as keywords: {@code ruby2_keywords}. */
  public void markKeywords() {
    code.binder.markKeywords();
  }

  private Frame newFrame(
      Evaluation evaluation, Object self, LexicalScope scope, @Nullable RubyMethod method) {
    Frame frame = new Frame(evaluation, self, code, scope, method, maker.block, maker);
    frame.proc = this;
    frame.lambda = lambda;
    return frame;
  }

  @Override
  public Object call(
      Evaluation evaluation, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    Frame frame = newFrame(evaluation, maker.self, maker.scope, maker.method);
    int wanted = code.binder.plainCount;
    if (wanted < 0 || (lambda && wanted != Arguments.count(a, b, c))) {
      return code.run(frame, Arguments.of(a, b, c), null);
    }
    if (b == null && a != null && code.binder.spreads && !lambda) {
      if (!(a instanceof RubyArray array)) {
        return code.run(frame, new Object[] {a}, null);
      }
      for (int slot = 0; slot < wanted; slot++) {
        frame.locals[slot] = array.get(slot);
      }
    } else if (wanted > 0) {
      frame.locals[0] = a;
      if (wanted > 1) {
        frame.locals[1] = b;
        if (wanted > 2) {
          frame.locals[2] = c;
        }
      }
    }
    return code.run(frame, null, null);
  }

  @Override
  public Object apply(Evaluation evaluation, Object[] arguments, @Nullable Proc block) {
    return code.run(newFrame(evaluation, maker.self, maker.scope, maker.method), arguments, block);
  }

  @Override
  public Object applyOn(
      Evaluation evaluation, Object self, @Nullable RubyModule definee, Object[] arguments) {
    LexicalScope scope =
        definee == null ? maker.scope.definingOn(self) : maker.scope.definingIn(definee);
    return code.run(newFrame(evaluation, self, scope, maker.method), arguments, null);
  }

  @Override
  public Object applyAsMethod(
      Evaluation evaluation,
      RubyMethod method,
      Object self,
      Object[] arguments,
      @Nullable Proc block) {
    Frame frame = newFrame(evaluation, self, maker.scope, method);
    frame.lambda = true;
    return code.run(frame, arguments, block);
  }

  @Override
  public boolean isLambda() {
    return lambda;
  }

  @Override
  public Parameters parameters() {
    return code.scope.parameters;
  }

  @Override
  public Place place() {
    return new Place(code.unit(), code.position);
  }

  @Override
  public Object body() {
    return original;
  }
}
