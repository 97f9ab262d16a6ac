package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Definitions;
import dev.inlay.internal.runtime.Globals;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Variable;

/** {@code alias} and {@code undef}. */
final class Renaming {
  private Renaming() {}

  static Node alias(Translator translator, Definition.Alias alias) {
    if (alias.newName() instanceof Variable.Global newName
        && alias.oldName() instanceof Variable.Global oldName) {
      return new Node() {
        @Override
        Object run(Frame frame) {
          Globals.of(frame.evaluation).alias(frame.evaluation, newName.name(), oldName.name());
          return Nil.NIL;
        }
      };
    }
    Node newName = translator.value(alias.newName());
    Node oldName = translator.value(alias.oldName());
    return new Node() {
      @Override
      Object run(Frame frame) {
        String added = newName.run(frame).toString();
        String existing = oldName.run(frame).toString();
        frame.position = alias.position();
        Definitions.alias(frame.evaluation, frame.scope.definee(frame.evaluation), added, existing);
        return Nil.NIL;
      }
    };
  }

  static Node undef(Translator translator, Definition.Undef undef) {
    Node[] names = translator.values(undef.names());
    return new Node() {
      @Override
      Object run(Frame frame) {
        for (Node name : names) {
          String removed = name.run(frame).toString();
          frame.position = undef.position();
          Definitions.undefine(frame.evaluation, frame.scope.definee(frame.evaluation), removed);
        }
        return Nil.NIL;
      }
    };
  }
}
