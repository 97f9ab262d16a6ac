package dev.inlay.internal.interpreter;

import dev.inlay.internal.syntax.Definition;
import dev.inlay.internal.syntax.Parameters;

/** {@code class << object}. */
final class SingletonBody extends Node {
  private final Node object;
  private final Code body;

  private SingletonBody(Translator translator, Definition.SingletonClassDef definition) {
    object = translator.value(definition.object());
    Translator inner =
        translator.separate(
            Scope.Kind.BODY, Parameters.NONE, definition.locals(), "singleton class");
    body = inner.code(definition.position(), definition.body());
  }

  static Node of(Translator translator, Definition.SingletonClassDef definition) {
    return new SingletonBody(translator, definition);
  }

  @Override
  Object run(Frame frame) {
    Object instance = object.run(frame);
    frame.position = body.position;
    return TypeDefinition.runBody(
        frame.evaluation,
        body,
        frame.scope.nested(frame.evaluation.realm().singletonClassOf(frame.evaluation, instance)));
  }
}
