package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.ClassVariables;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyError;
import dev.inlay.internal.runtime.RubyObject;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code defined?}: names what an expression is, or gives {@code nil} if it could not be evaluated.
 */
final class Definedness extends Node {
  /** Says what the expression is; null if it is undefined. */
  private interface Probe {
    @Nullable String describe(Frame frame);
  }

  private final Probe probe;

  private Definedness(Probe probe) {
    this.probe = probe;
  }

  static Node of(Translator translator, Expr operand) {
    translator.scope.requireFrames();
    return new Definedness(probe(translator, operand));
  }

  @Override
  Object run(Frame frame) {
    try {
      String description = probe.describe(frame);
      return description == null ? Nil.NIL : RubyString.frozen(frame.evaluation, description);
    } catch (RubyError failedReceiver) {
      return Nil.NIL;
    }
  }

  private static Probe probe(Translator translator, Expr expr) {
    if (expr instanceof Control.Sequence sequence && sequence.statements().size() <= 1) {
      return sequence.statements().isEmpty()
          ? always("nil")
          : probe(translator, sequence.statements().get(0));
    } else if (expr instanceof Variable variable) {
      return ofVariable(translator, variable);
    } else if (expr instanceof Assignment.NamedCaptures captures) {
      return probe(translator, captures.match());
    } else if (expr instanceof Assignment.Assign assign
        && assign.target() instanceof Invocation.Call reader) {
      return ofCall(
          translator,
          new Invocation.Call(
              reader.position(),
              reader.receiver(),
              reader.name() + "=",
              reader.arguments(),
              null,
              reader.style()));
    } else if (expr instanceof Assignment) {
      return always("assignment");
    } else if (expr instanceof Invocation.Call call
        && !(call.block() instanceof Invocation.Block)) {
      return ofCall(translator, call);
    } else if (expr instanceof Invocation.Yield) {
      return when("yield", frame -> frame.block != null);
    } else if (expr instanceof Invocation.Super) {
      return when("super", Definedness::hasSuper);
    } else if (expr instanceof Invocation.Splat splat && splat.value() != null) {
      return when("expression", all(translator, List.of(splat.value())));
    } else if (expr instanceof Literal.Array array) {
      return when("expression", all(translator, array.elements()));
    } else if (expr instanceof Literal.Hash hash) {
      return when(
          "expression",
          all(
              translator,
              hash.entries().stream()
                  .flatMap(
                      entry ->
                          Stream.concat(Stream.ofNullable(entry.key()), Stream.of(entry.value())))
                  .toList()));
    } else if (expr instanceof Literal.Bool bool) {
      return always(String.valueOf(bool.value()));
    }
    return always(
        expr instanceof Literal.Self ? "self" : expr instanceof Literal.Nil ? "nil" : "expression");
  }

  private static Probe ofVariable(Translator translator, Variable variable) {
    if (variable instanceof Variable.Instance instance) {
      return when(
          "instance-variable",
          frame -> {
            RubyObject holder =
                frame.self instanceof RubyObject object
                    ? object
                    : frame.evaluation.realm().companionOf(frame.self);
            return holder != null && holder.variable(instance.name()) != null;
          });
    } else if (variable instanceof Variable.ClassLevel shared) {
      return when(
          "class variable",
          frame ->
              ClassVariables.find(
                      frame.evaluation,
                      frame.scope.parent() == null
                          ? frame.scope.module()
                          : ClassVariables.ownerIn(frame.evaluation, frame.scope),
                      shared.name())
                  != null);
    } else if (variable instanceof Variable.Global global) {
      return when("global-variable", frame -> GlobalVariable.find(frame, global.name()) != null);
    } else if (variable instanceof Variable.Local) {
      return always("local-variable");
    }
    Predicate<Frame> outer =
        all(
            translator,
            variable instanceof Variable.ScopedConstant scoped && scoped.scope() != null
                ? List.of(scoped.scope())
                : List.of());
    return when("constant", outer.and(((ConstantRead) translator.value(variable))::isDefined));
  }

  private static Probe ofCall(Translator translator, Invocation.Call call) {
    List<Expr> operands = new ArrayList<>(call.arguments());
    if (call.receiver() != null) {
      operands.add(call.receiver());
    }
    Node receiver = call.receiver() == null ? SelfRead.of() : translator.value(call.receiver());
    Route route = Calls.routeOf(call);
    Probe method =
        when(
            "method",
            all(translator, operands)
                .and(
                    frame -> {
                      Object self = receiver.run(frame);
                      return Dispatch.findCallable(frame.evaluation, route, self, call.name())
                              != null
                          || Dispatch.answersMissing(
                              frame.evaluation, self, call.name(), route == Route.FUNCTION);
                    }));
    if (call.style() != Invocation.Style.BARE || translator.scope.root().kind != Scope.Kind.HOST) {
      return method;
    }
    Node bound = HostLocal.probe(translator, call.position(), call.name());
    return frame -> bound.test(frame) ? "local-variable" : method.describe(frame);
  }

  private static boolean hasSuper(Frame frame) {
    return frame.method != null
        && frame.evaluation.realm().dispatchClassOf(frame.self).methods().findSuper(frame.method)
            != null;
  }

  private static Predicate<Frame> all(Translator translator, List<Expr> exprs) {
    List<Probe> probes = exprs.stream().map(expr -> probe(translator, expr)).toList();
    return frame -> probes.stream().allMatch(probe -> probe.describe(frame) != null);
  }

  private static Probe always(String description) {
    return frame -> description;
  }

  private static Probe when(String description, Predicate<Frame> condition) {
    return frame -> condition.test(frame) ? description : null;
  }
}
