package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.RubyMethod;
import dev.inlay.internal.runtime.SuperSite;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import dev.inlay.internal.syntax.Parameters;
import dev.inlay.internal.syntax.Variable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** {@code super}, with arguments or passing on the method's own. */
final class SuperCall extends Node {
  private final SuperSite site = new SuperSite();
  private final int position;
  private final boolean implicit;
  private final Handover handover;

  private SuperCall(Translator translator, Invocation.Super call) {
    position = call.position();
    implicit = call.arguments() == null;
    handover =
        new Handover(
            translator,
            position,
            call.arguments() != null
                ? call.arguments()
                : ownArguments(translator.scope.root(), position),
            call.block()) {
          @Override
          RubyMethod target(Frame frame, Object self) {
            return site.target(frame.evaluation, self, Objects.requireNonNull(frame.method));
          }
        };
  }

  static Node of(Translator translator, Invocation.Super call) {
    return new SuperCall(translator, call);
  }

  /** The arguments that pass the method's parameters on, with the values that they have by then. */
  private static List<Expr> ownArguments(Scope method, int position) {
    List<Expr> arguments = new ArrayList<>();
    List<Literal.Entry> keywords = new ArrayList<>();
    Iterator<String> slotNames = method.names().iterator();
    for (Parameters.Parameter parameter : method.parameters.list()) {
      Expr variable = new Variable.Local(position, Locals.OF_METHOD + slotNames.next());
      switch (parameter.kind()) {
        case REQUIRED, OPTIONAL -> arguments.add(variable);
        case REST -> arguments.add(new Invocation.Splat(position, variable));
        case REQUIRED_KEYWORD, OPTIONAL_KEYWORD ->
            keywords.add(
                new Literal.Entry(new Literal.Symbol(position, parameter.name()), variable));
        case KEYWORD_REST -> keywords.add(0, new Literal.Entry(null, variable));
        case NO_KEYWORDS, BLOCK -> {}
      }
    }
    if (!keywords.isEmpty()) {
      arguments.add(new Literal.Hash(position, keywords, false));
    }
    return arguments;
  }

  @Override
  Object run(Frame frame) {
    frame.position = position;
    if (frame.method == null) {
      throw Errors.runtime(frame.evaluation, "super called outside of method");
    } else if (implicit && !(frame.method instanceof ScriptMethod)) {
      throw Errors.runtime(
          frame.evaluation,
          "implicit argument passing of super from method defined by define_method() is not supported. Specify all arguments explicitly.");
    }
    return handover.call(frame, frame.self, frame.block);
  }

  @Override
  Op lower(Lowering lowering) {
    return lowering.method() instanceof ScriptMethod method
        ? handover.lower(lowering, site.within(method), new Op.Self(), new Op.GivenBlock())
        : super.lower(lowering);
  }
}
