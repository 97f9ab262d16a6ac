package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.syntax.Invocation;

/**
 * Explains {@code total -1} and {@code list [0]}, which parse as calls because the parser knows no
 * bindings.
 */
final class MisreadBinding extends Node {
  private final String name;
  private final int position;
  private final String remedy;
  private final Node call;

  private MisreadBinding(Invocation.Call syntax, String remedy, Node call) {
    this.name = syntax.name();
    this.position = syntax.position();
    this.remedy = remedy;
    this.call = call;
  }

  static Node guard(Translator translator, Invocation.Call syntax, Node call) {
    String text = translator.scope.unit.source().text();
    int next = syntax.position() + syntax.name().length();
    while (next < text.length() && text.charAt(next) == ' ') {
      next++;
    }
    char mark = next < text.length() ? text.charAt(next) : ' ';
    if ("-+*&/%[<?:".indexOf(mark) < 0) {
      return call;
    }
    String remedy =
        mark == '['
            ? "write " + syntax.name() + "[...] without the space"
            : "write "
                + syntax.name()
                + " "
                + mark
                + " ... with a space on both sides of the operator";
    return new MisreadBinding(syntax, remedy, call);
  }

  @Override
  Object run(Frame frame) {
    Evaluation evaluation = frame.evaluation;
    if (Dispatch.find(evaluation, Route.FUNCTION, frame.self, name) == null
        && evaluation.environment().get(evaluation, name) != null) {
      frame.position = position;
      throw Errors.of(
          evaluation,
          CoreClass.NO_METHOD_ERROR,
          "undefined method '"
              + name
              + "': it is a binding, but this reads as a call with an argument; "
              + remedy);
    }
    return call.run(frame);
  }
}
