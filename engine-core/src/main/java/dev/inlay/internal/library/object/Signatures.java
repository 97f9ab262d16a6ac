package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Names;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.syntax.Parameters;
import java.util.StringJoiner;

/** Parameter lists as reflection shows them. */
final class Signatures {
  private Signatures() {}

  static RubyArray toArray(Evaluation evaluation, Parameters parameters, boolean strict) {
    RubyArray list = RubyArray.empty(evaluation);
    for (Parameters.Parameter parameter : parameters.list()) {
      Symbol kind =
          Symbol.of(
              switch (parameter.kind()) {
                case REQUIRED -> strict ? "req" : "opt";
                case OPTIONAL -> "opt";
                case REST -> "rest";
                case REQUIRED_KEYWORD -> "keyreq";
                case OPTIONAL_KEYWORD -> "key";
                case KEYWORD_REST -> "keyrest";
                case NO_KEYWORDS -> "nokey";
                case BLOCK -> "block";
              });
      boolean nameless = parameter.name().isEmpty() || parameter.name().equals(Parameters.IT);
      list.add(
          evaluation,
          nameless && (strict || parameter.kind() != Parameters.Kind.REQUIRED)
              ? RubyArray.of(evaluation, kind)
              : RubyArray.of(evaluation, kind, nameless ? Nil.NIL : Symbol.of(parameter.name())));
    }
    return list;
  }

  /** {@code (a, b=..., c:)}. */
  static String toText(Parameters parameters) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (Parameters.Parameter parameter : parameters.list()) {
      String name = Names.isIdentifier(parameter.name(), 0) ? parameter.name() : "";
      text.add(
          switch (parameter.kind()) {
            case REQUIRED -> name.isEmpty() ? "_" : name;
            case OPTIONAL -> name + "=...";
            case REST -> "*" + name;
            case REQUIRED_KEYWORD -> name + ":";
            case OPTIONAL_KEYWORD -> name + ": ...";
            case KEYWORD_REST -> "**" + name;
            case NO_KEYWORDS -> "**nil";
            case BLOCK -> "&" + name;
          });
    }
    return text.toString().replace("*, **, &)", "...)");
  }

  /** How many positional arguments fit; -1 for any number. */
  static int mostPositional(Parameters parameters) {
    int most = 0;
    for (Parameters.Parameter parameter : parameters.list()) {
      if (parameter.kind() == Parameters.Kind.REST) {
        return -1;
      }
      most +=
          parameter.kind() == Parameters.Kind.REQUIRED
                  || parameter.kind() == Parameters.Kind.OPTIONAL
              ? 1
              : 0;
    }
    return most;
  }
}
