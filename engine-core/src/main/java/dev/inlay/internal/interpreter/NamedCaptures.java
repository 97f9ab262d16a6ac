package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Assignment;
import dev.inlay.internal.syntax.Variable;
import java.util.LinkedHashMap;
import java.util.Map;

/** A literal regex matched with {@code =~}, whose named groups become locals. */
final class NamedCaptures extends Node {
  private final Node match;
  private final Map<Symbol, Target> targets = new LinkedHashMap<>();

  private NamedCaptures(Translator translator, Assignment.NamedCaptures captures) {
    match = translator.value(captures.match());
    for (String name : captures.names()) {
      targets.put(
          Symbol.of(name), new Target(translator, new Variable.Local(captures.position(), name)));
    }
  }

  static Node of(Translator translator, Assignment.NamedCaptures captures) {
    translator.scope.requireFrames();
    return new NamedCaptures(translator, captures);
  }

  @Override
  Object run(Frame frame) {
    Object result = match.run(frame);
    Object data = frame.lastMatch();
    for (Map.Entry<Symbol, Target> entry : targets.entrySet()) {
      entry
          .getValue()
          .assign(
              frame,
              data == Nil.NIL
                  ? data
                  : frame.evaluation.callBuiltin(CoreClass.MATCH_DATA, "[]", data, entry.getKey()));
    }
    return result;
  }
}
