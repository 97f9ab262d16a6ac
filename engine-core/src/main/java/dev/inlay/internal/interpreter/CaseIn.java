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
              Matcher.of(translator, branch.position(), in.pattern()),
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
            Matcher.of(translator, match.position(), match.pattern()),
            null,
            false,
            Fixed.of(match.required() ? Nil.NIL : true));
    return new CaseIn(
        subject, List.of(clause), match.required() ? null : Fixed.of(false), match.position());
  }

  @Override
  Object run(Frame frame) {
    Object value = subject.run(frame);
    Attempt attempt = attemptOn(value);
    for (Clause clause : clauses) {
      if (clause.matcher.matches(frame, attempt, value)
          && (clause.guard == null
              || clause.guard.test(frame) != clause.negated
              || attempt.failAtGuard())) {
        return clause.body.run(frame);
      }
    }
    if (otherwise == null) {
      frame.position = position;
      throw attempt.error(frame.evaluation);
    }
    return otherwise.run(frame);
  }

  private Attempt attemptOn(Object value) {
    return new Attempt(value, otherwise == null && clauses.size() == 1);
  }

  @Override
  Op lower(Lowering lowering) {
    Op.Temporary value = new Op.Temporary();
    Op.Temporary attempt = new Op.Temporary();
    List<Ops.Case> cases = new ArrayList<>();
    for (Clause clause : clauses) {
      Op test = clause.matcher.lower(lowering, attempt, value);
      if (clause.guard != null) {
        Op guard = clause.guard.lower(lowering);
        Op refusal = Ops.read(Attempt.class, "failAtGuard", attempt);
        test = Ops.all(test, Ops.any(clause.negated ? Ops.not(guard) : guard, refusal));
      }
      cases.add(new Ops.Case(test, clause.body.lower(lowering)));
    }
    Op.Primitive start = (evaluation, given, b, c) -> attemptOn(given);
    Op.Primitive raise =
        (evaluation, failed, b, c) -> {
          throw ((Attempt) failed).error(evaluation);
        };
    Op unmatched =
        otherwise != null ? otherwise.lower(lowering) : new Op.Apply(position, raise, attempt);
    return new Op.Let(
        value,
        subject.lower(lowering),
        new Op.Let(attempt, new Op.Apply(Op.NOWHERE, start, value), Ops.firstOf(cases, unmatched)));
  }

  private record Clause(Matcher matcher, @Nullable Node guard, boolean negated, Node body) {}
}
