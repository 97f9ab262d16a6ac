package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Arguments;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.Nil;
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
  public void endCall() {
    inCall = false;
  }

  /** Where {@code break} lands; null if that call is over. */
  @Nullable Object breakTarget() {
    return original.inCall ? original : null;
  }

  /** The same block as a lambda; null unless it is written on the call under way. */
  public @Nullable Proc asLambda(Evaluation evaluation) {
    return inCall && evaluation.frame() instanceof Frame caller && caller.code == maker.code
        ? evaluation.budget().track(new BlockProc(realClass(), code, maker, true), 160)
        : null;
  }

  public static BlockProc create(Code code, Frame maker, boolean lambda) {
    return maker
        .evaluation
        .budget()
        .track(
            new BlockProc(code.realm.type(CoreClass.PROC), code, maker, lambda),
            160 + 4L * maker.locals.length);
  }

  /** The frame that it closes over. */
  public Frame maker() {
    return maker;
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
    noteOrigin(evaluation);
    Frame frame = new Frame(evaluation, self, code, scope, method, maker.block, maker);
    frame.proc = this;
    frame.lambda = lambda;
    return frame;
  }

  @Override
  public Object call(
      Evaluation evaluation, @Nullable Object a, @Nullable Object b, @Nullable Object c) {
    int wanted = code.binder.plainCount;
    if (wanted < 0 || (lambda && wanted != Arguments.count(a, b, c))) {
      return apply(evaluation, Arguments.of(a, b, c), null);
    }
    if (b == null && a != null && code.binder.spreads && !lambda) {
      return a instanceof RubyArray array
          ? callPlain(evaluation, array.get(0), array.get(1), array.get(2))
          : apply(evaluation, new Object[] {a}, null);
    }
    return callPlain(evaluation, Nil.ifNull(a), Nil.ifNull(b), Nil.ifNull(c));
  }

  private Object callPlain(Evaluation evaluation, Object a, Object b, Object c) {
    Compiled compiled = compiled(evaluation);
    return compiled != null && compiled.frameless
        ? compiled.call(evaluation, maker.self, this, a, b, c)
        : callInFrame(evaluation, a, b, c, compiled);
  }

  private Object callInFrame(
      Evaluation evaluation, Object a, Object b, Object c, @Nullable Compiled compiled) {
    Frame frame = newFrame(evaluation, maker.self, maker.scope, maker.method);
    for (int slot = 0; slot < code.binder.plainCount; slot++) {
      frame.locals[slot] = slot == 0 ? a : slot == 1 ? b : c;
    }
    return code.run(frame, null, null, compiled);
  }

  private @Nullable Compiled compiled(Evaluation evaluation) {
    noteOrigin(evaluation);
    Compiled known = code.heat.compiledFor(evaluation, maker.method, maker.scope);
    return known != null || !code.heat.rises(evaluation) ? known : compile(evaluation);
  }

  /** A hot block makes the code around it hot, which may then inline it. */
  private @Nullable Compiled compile(Evaluation evaluation) {
    for (Frame outer = maker; outer != null; outer = outer.parent) {
      outer.code.heat.makeHot();
    }
    return code.compile(evaluation, maker.method, maker.scope);
  }

  /**
   * A block that another evaluation made inside a Java object stays inside, which only frames can
   * tell.
   */
  private void noteOrigin(Evaluation evaluation) {
    if (maker.evaluation != evaluation) {
      for (Frame outer = maker; outer != null; outer = outer.parent) {
        if (outer.evaluation.receiver() != null) {
          evaluation.requireFrames();
        }
      }
    }
  }

  @Override
  public Object apply(Evaluation evaluation, Object[] arguments, @Nullable Proc block) {
    if (arguments.length == code.binder.plainCount
        && !(code.binder.spreads && arguments.length == 1)
        && Arguments.keywords(arguments).isEmpty()) {
      return call(
          evaluation,
          Arguments.at(arguments, 0),
          Arguments.at(arguments, 1),
          Arguments.at(arguments, 2));
    }
    return code.run(
        newFrame(evaluation, maker.self, maker.scope, maker.method),
        arguments,
        block,
        compiled(evaluation));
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
