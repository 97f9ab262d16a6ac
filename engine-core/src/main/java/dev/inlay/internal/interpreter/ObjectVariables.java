package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.ClassVariables;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.LexicalScope;
import dev.inlay.internal.runtime.VariableSite;
import dev.inlay.internal.syntax.Variable;

/** Reads and writes instance variables and class variables. */
final class ObjectVariables {
  private ObjectVariables() {}

  static Node readInstance(Variable.Instance variable) {
    VariableSite site = new VariableSite(variable.name());
    return new Node() {
      @Override
      Object run(Frame frame) {
        return site.read(frame.evaluation, frame.self);
      }

      @Override
      Op lower(Lowering lowering) {
        Op self = new Op.Self();
        return Ops.firstOf(
            VariableAccess.reads(site, self),
            new Op.Miss(Ops.read(VariableSite.class, "read", new Op.Constant(site), self)));
      }
    };
  }

  static Node writeInstance(Variable.Instance variable, Node value) {
    VariableSite site = new VariableSite(variable.name());
    int position = variable.position();
    return new Node() {
      @Override
      Object run(Frame frame) {
        Object result = value.run(frame);
        frame.position = position;
        site.write(frame.evaluation, frame.self, result);
        return result;
      }

      @Override
      Op lower(Lowering lowering) {
        Op self = new Op.Self();
        return Ops.let(
            value.lower(lowering),
            result ->
                Ops.series(
                    Ops.firstOf(
                        VariableAccess.writes(position, site, self, result),
                        new Op.Miss(
                            Ops.invoke(
                                position,
                                VariableSite.class,
                                "write",
                                new Op.Constant(site),
                                self,
                                result))),
                    result));
      }
    };
  }

  static Node readClassLevel(Variable.ClassLevel variable) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        frame.position = variable.position();
        return read(frame.evaluation, frame.scope);
      }

      @Override
      Op lower(Lowering lowering) {
        LexicalScope scope = lowering.lexicalScope();
        return new Op.Apply(variable.position(), (evaluation, a, b, c) -> read(evaluation, scope));
      }

      private Object read(Evaluation evaluation, LexicalScope scope) {
        return ClassVariables.get(
            evaluation, ClassVariables.ownerIn(evaluation, scope), variable.name());
      }
    };
  }

  static Node writeClassLevel(Variable.ClassLevel variable, Node value) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        Object result = value.run(frame);
        frame.position = variable.position();
        return write(frame.evaluation, frame.scope, result);
      }

      @Override
      Op lower(Lowering lowering) {
        LexicalScope scope = lowering.lexicalScope();
        return new Op.Apply(
            variable.position(),
            (evaluation, result, b, c) -> write(evaluation, scope, result),
            value.lower(lowering));
      }

      private Object write(Evaluation evaluation, LexicalScope scope, Object result) {
        ClassVariables.set(
            evaluation, ClassVariables.ownerIn(evaluation, scope), variable.name(), result);
        return result;
      }
    };
  }
}
