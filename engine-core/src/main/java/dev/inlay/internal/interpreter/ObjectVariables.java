package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.ClassVariables;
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
        VariableSite.Shortcut reader = site.reader();
        return new Op.Apply(
            variable.position(),
            (evaluation, self, b, c) -> reader.access(evaluation, self, self),
            new Op.Self());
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
        VariableSite.Shortcut writer = site.writer();
        Op.Primitive write =
            (evaluation, self, result, c) -> writer.access(evaluation, self, result);
        return new Op.Apply(position, write, new Op.Self(), value.lower(lowering));
      }
    };
  }

  static Node readClassLevel(Variable.ClassLevel variable) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        frame.position = variable.position();
        return ClassVariables.get(
            frame.evaluation,
            ClassVariables.ownerIn(frame.evaluation, frame.scope),
            variable.name());
      }
    };
  }

  static Node writeClassLevel(Variable.ClassLevel variable, Node value) {
    return new Node() {
      @Override
      Object run(Frame frame) {
        Object result = value.run(frame);
        frame.position = variable.position();
        ClassVariables.set(
            frame.evaluation,
            ClassVariables.ownerIn(frame.evaluation, frame.scope),
            variable.name(),
            result);
        return result;
      }
    };
  }
}
