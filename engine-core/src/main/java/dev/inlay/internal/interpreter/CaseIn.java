package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.syntax.Control;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code case/in}, {@code value => pattern} and {@code value in pattern}. */
final class CaseIn extends Node {
  private final Node subject;
  private final List<Clause> clauses;
  private final @Nullable Node otherwise;
  private final int position;

  private CaseIn(Node subject, List<Clause> clauses, @Nullable Node otherwise, int position) {
    this.subject = subject;
    this.clauses = clauses;
    this.otherwise = otherwise;
    this.position = position;
  }

  static Node of(Translator translator, Control.CaseIn branch) {
    Node subject = translator.value(branch.subject());
    List<Clause> clauses = new ArrayList<>();
    for (Control.In in : branch.clauses()) {
      clauses.add(
          new Clause(
              Matcher.of(translator, in.pattern()),
              in.guard() == null ? null : translator.value(in.guard()),
              in.guardNegated(),
              translator.statement(in.body())));
    }
    return new CaseIn(
        subject,
        clauses,
        branch.otherwise() == null ? null : translator.statement(branch.otherwise()),
        branch.position());
  }

  static Node of(Translator translator, Control.Match match) {
    Node subject = translator.value(match.subject());
    Clause clause =
        new Clause(
            Matcher.of(translator, match.pattern()),
            null,
            false,
            Fixed.of(match.required() ? Nil.NIL : true));
    return new CaseIn(
        subject, List.of(clause), match.required() ? null : Fixed.of(false), match.position());
  }

  @Override
  Object run(Frame frame) {
    Attempt attempt = new Attempt(frame, subject.run(frame));
    for (Clause clause : clauses) {
      frame.position = position;
      if (clause.matcher.matches(attempt, attempt.subject)
          && (clause.guard == null
              || clause.guard.test(frame) != clause.negated
              || attempt.fail("guard clause does not return true"))) {
        return clause.body.run(frame);
      }
    }
    if (otherwise == null) {
      frame.position = position;
      throw attempt.error(clauses.size() == 1);
    }
    return otherwise.run(frame);
  }

  private record Clause(Matcher matcher, @Nullable Node guard, boolean negated, Node body) {}
}
