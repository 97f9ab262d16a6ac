package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Variable;
import java.util.ArrayList;
import java.util.List;

/** Translates assignments. The compound kinds become plain ones, on temporaries. */
final class Assignments {
  private Assignments() {}

  static Node plain(Translator translator, Assignment.Assign assign) {
    if (assign.target() instanceof Assignment.Targets targets) {
      List<Node> steps = new ArrayList<>();
      Expr settled = settle(translator, targets, steps);
      steps.add(to(translator, settled, translator.value(assign.value())));
      return Sequence.of(steps);
    }
    return to(translator, assign.target(), translator.value(assign.value()));
  }

  /** Assigns the node's value to the target, and gives that value. */
  static Node to(Translator translator, Expr target, Node value) {
    if (target instanceof Variable.Local local) {
      return Locals.write(translator, local, value);
    } else if (target instanceof Variable.Instance variable) {
      return ObjectVariables.writeInstance(variable, value);
    } else if (target instanceof Invocation.Call call) {
      return SetterCall.of(translator, call, value);
    } else if (target instanceof Assignment.Targets targets) {
      return Destructuring.of(translator, targets, value);
    } else if (target instanceof Variable.ClassLevel variable) {
      return ObjectVariables.writeClassLevel(variable, value);
    } else if (target instanceof Variable.Global variable) {
      return GlobalVariable.write(translator, variable, value);
    }
    return ConstantWrite.of(translator, target, value, false);
  }

  static Node withOperator(Translator translator, Assignment.OperatorAssign assign) {
    List<Node> steps = new ArrayList<>();
    Expr target = settle(translator, assign.target(), steps);
    Node update;
    if (assign.operator().equals("||")) {
      boolean mayRaise =
          target instanceof Variable.Constant
              || target instanceof Variable.ScopedConstant
              || target instanceof Variable.ClassLevel;
      Expr current =
          mayRaise
              ? new Control.And(
                  target.position(), new Control.Defined(target.position(), target), target)
              : target;
      update =
          ShortCircuit.or(
              translator.value(current), to(translator, target, translator.value(assign.value())));
    } else if (assign.operator().equals("&&")) {
      update =
          ShortCircuit.and(
              translator.value(target), to(translator, target, translator.value(assign.value())));
    } else {
      Expr result =
          new Invocation.Call(
              assign.position(),
              target,
              assign.operator(),
              List.of(assign.value()),
              null,
              Invocation.Style.PLAIN);
      update = to(translator, target, translator.value(result));
    }
    if (target instanceof Invocation.Call call && call.style() == Invocation.Style.SAFE) {
      update = unlessNil(translator.valueOrNil(call.receiver()), update);
    }
    steps.add(update);
    return Sequence.of(steps);
  }

  private static Node unlessNil(Node receiver, Node update) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        return receiver.run(frame) == Nil.NIL ? Nil.NIL : update.run(frame);
      }

      @Override
      Op lower(Lowering lowering) {
        return new Op.If(
            Ops.same(receiver.lower(lowering), Nil.NIL), Ops.NIL, update.lower(lowering));
      }
    };
  }

  /** The same target, after steps that evaluate its receivers and arguments once and in order. */
  private static Expr settle(Translator translator, Expr target, List<Node> steps) {
    if (target instanceof Invocation.Call call && call.receiver() != null) {
      Expr receiver = keep(translator, call.receiver(), steps);
      List<Expr> arguments = new ArrayList<>();
      for (Expr argument : call.arguments()) {
        Expr kept = keep(translator, argument, steps);
        arguments.add(
            argument instanceof Invocation.Splat
                ? new Invocation.Splat(argument.position(), kept)
                : kept);
      }
      return new Invocation.Call(
          call.position(), receiver, call.name(), arguments, null, call.style());
    } else if (target instanceof Variable.ScopedConstant constant && constant.scope() != null) {
      return new Variable.ScopedConstant(
          constant.position(), keep(translator, constant.scope(), steps), constant.name());
    } else if (target instanceof Invocation.Splat splat && splat.value() != null) {
      return new Invocation.Splat(splat.position(), settle(translator, splat.value(), steps));
    } else if (target instanceof Assignment.Targets list) {
      List<Expr> settled = new ArrayList<>();
      for (Expr each : list.targets()) {
        settled.add(settle(translator, each, steps));
      }
      return new Assignment.Targets(list.position(), settled);
    }
    return target;
  }

  private static Expr keep(Translator translator, Expr expr, List<Node> steps) {
    if (expr instanceof Literal.Self
        || expr instanceof Literal.Numeral
        || expr instanceof Literal.Symbol) {
      return expr;
    }
    Variable.Local temporary = translator.temporary();
    steps.add(to(translator, temporary, translator.value(expr)));
    return temporary;
  }
}
