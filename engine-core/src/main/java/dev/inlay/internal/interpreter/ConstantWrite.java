package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.RubyModule;
import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Variable;

/** {@code Name = value} and {@code alias Name = Type}, with or without {@code private}. */
final class ConstantWrite extends Node {
  private final ConstantPath path;
  private final Node value;

  private ConstantWrite(ConstantPath path, Node value) {
    this.path = path;
    this.value = value;
  }

  static Node of(Translator translator, Expr target, Node value, boolean isPrivate) {
    return new ConstantWrite(new ConstantPath(translator, target, isPrivate), value);
  }

  static Node ofAlias(Translator translator, Definition.TypeAlias alias, boolean isPrivate) {
    Node type = translator.value(alias.type());
    Node checked =
        new Node() {
          @Override
          Object run(Frame frame) {
            return ConstantRead.namespace(frame.evaluation, type.run(frame));
          }
        };
    return of(
        translator, new Variable.Constant(alias.position(), alias.name()), checked, isPrivate);
  }

  @Override
  Object run(Frame frame) {
    Object outer = path.outer(frame);
    Object result = value.run(frame);
    RubyModule holder = path.holder(frame, outer);
    path.store(frame, holder, result);
    path.announce(frame, holder);
    return result;
  }
}
