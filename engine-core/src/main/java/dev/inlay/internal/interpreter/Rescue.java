package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.runtime.Stop;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Invocation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A body with {@code rescue} clauses. A {@link Stop} passes it by. */
final class Rescue extends Node {
  private final Node body;
  private final List<Clause> clauses = new ArrayList<>();
  private final @Nullable Node otherwise;
  private final Scope scope;

  /** Where compiled code leaves what was thrown. */
  private final int thrownSlot;

  private Rescue(Translator translator, Control.Begin begin, Jumps.Labels labels) {
    scope = translator.scope;
    thrownSlot = scope.slotOf(scope.temporary());
    body = translator.statement(begin.body());
    Jumps.Labels outer = translator.rescue;
    translator.rescue = labels;
    for (Control.Rescue clause : begin.rescues()) {
      clauses.add(
          new Clause(
              clause,
              translator.values(clause.classes()),
              Target.ofNullable(translator, clause.target()),
              translator.statement(clause.body())));
    }
    translator.rescue = outer;
    otherwise = begin.otherwise() == null ? null : translator.statement(begin.otherwise());
  }

  static Node of(Translator translator, Control.Begin begin) {

    Jumps.Labels labels = new Jumps.Labels();
    Node rescue = new Rescue(translator, begin, labels);
    return labels.repeats ? Jumps.repeatable(labels, rescue) : rescue;
  }

  @Override
  Object run(Frame frame) {
    Object result;
    try {
      result = body.run(frame);
    } catch (RubyError error) {
      return handle(frame, error);
    } catch (StackOverflowError overflow) {
      return handle(frame, Errors.stackTooDeep(frame.evaluation));
    }
    return otherwise == null || result instanceof Signal ? result : otherwise.run(frame);
  }

  /**
   * The body is compiled, and the clauses stay on the tree. So does all of it once it has caught
   * something, since frames make backtraces cheap.
   */
  @Override
  Op lower(Lowering lowering) {
    if (otherwise != null || scope.hasRescued) {
      return super.lower(lowering);
    }
    Node handler =
        new Node() {
          @Override
          Object run(Frame frame) {
            return handle(
                frame,
                frame.locals[thrownSlot] instanceof RubyError error
                    ? error
                    : Errors.stackTooDeep(frame.evaluation));
          }
        };
    Op.Temporary thrown = new Op.Temporary();
    return new Op.Try(
        body.lower(lowering),
        thrown,
        Ops.any(Ops.is(thrown, RubyError.class), Ops.is(thrown, StackOverflowError.class)),
        new Op.Miss(
            Ops.series(
                new Op.Store(lowering.variable(0, thrownSlot), thrown), new Op.Tree(handler))));
  }

  private Object handle(Frame frame, RubyError error) {
    scope.hasRescued = true;
    Evaluation evaluation = frame.evaluation;
    evaluation.budget().checkNotStopped();
    Object outer = evaluation.handledException();
    evaluation.setHandledException(error.exception());
    try {
      for (Clause clause : clauses) {
        if (clause.catches(frame, error)) {
          if (clause.target != null) {
            clause.target.assign(frame, error.exception());
          }
          return clause.body.run(frame);
        }
      }
      throw error;
    } finally {
      evaluation.setHandledException(outer);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Clause(Control.Rescue syntax, Node[] classes, @Nullable Target target, Node body) {
    boolean catches(Frame frame, RubyError error) {
      for (int index = 0; index < classes.length; index++) {
        Object value = classes[index].run(frame);
        frame.position = syntax.position();
        for (Object type :
            syntax.classes().get(index) instanceof Invocation.Splat
                ? ((RubyArray) value).toArray(frame.evaluation)
                : new Object[] {value}) {
          if (!(type instanceof RubyModule)) {
            throw Errors.type(frame.evaluation, "class or module required for rescue clause");
          } else if (Values.matches(frame.evaluation, type, error.exception())) {
            return true;
          }
        }
      }
      return classes.length == 0 && error.is(CoreClass.STANDARD_ERROR);
    }
  }
}
