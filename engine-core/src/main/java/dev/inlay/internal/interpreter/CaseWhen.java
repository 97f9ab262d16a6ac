package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code case} with {@code when} clauses. */
final class CaseWhen extends Node {
  private final @Nullable Node subject;
  private final Choice[] choices;
  private final Node otherwise;

  private record Choice(CaseEquality equality, boolean splat, Node body) {}

  private CaseWhen(Translator translator, Control.Case branch) {
    subject = branch.subject() == null ? null : translator.value(branch.subject());
    List<Choice> all = new ArrayList<>();
    for (Control.When when : branch.whens()) {
      Node body = translator.statement(when.body());
      for (Expr test : when.tests()) {
        all.add(
            new Choice(new CaseEquality(translator, test), test instanceof Invocation.Splat, body));
      }
    }
    choices = all.toArray(new Choice[0]);
    otherwise = translator.statement(branch.otherwise());
  }

  static Node of(Translator translator, Control.Case branch) {
    return new CaseWhen(translator, branch);
  }

  @Override
  Object run(Frame frame) {
    Object value = subject == null ? null : subject.run(frame);
    for (Choice choice : choices) {
      Object pattern = choice.equality.pattern.run(frame);
      if (choice.splat
          ? matchesAny(frame, choice, (RubyArray) pattern, value)
          : matches(frame, choice, pattern, value)) {
        return choice.body.run(frame);
      }
    }
    return otherwise.run(frame);
  }

  private static boolean matchesAny(
      Frame frame, Choice choice, RubyArray patterns, @Nullable Object value) {
    for (int index = 0; index < patterns.size(); index++) {
      if (matches(frame, choice, patterns.get(index), value)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(
      Frame frame, Choice choice, Object pattern, @Nullable Object value) {
    return value == null ? Values.isTruthy(pattern) : choice.equality.holds(frame, pattern, value);
  }

  @Override
  Op lower(Lowering lowering) {
    Op.Temporary value = new Op.Temporary();
    Op rest = otherwise.lower(lowering);
    for (int index = choices.length - 1; index >= 0; index--) {
      Choice choice = choices[index];
      if (choice.splat) {
        return super.lower(lowering);
      }
      Op pattern = choice.equality.pattern.lower(lowering);
      Op test =
          subject == null ? pattern : Ops.let(pattern, held -> choice.equality.lower(held, value));
      boolean sharesBody = index + 1 < choices.length && choices[index + 1].body == choice.body;
      rest =
          sharesBody && rest instanceof Op.If later
              ? new Op.If(
                  new Op.Logic(test, later.condition(), false), later.then(), later.otherwise())
              : new Op.If(test, choice.body.lower(lowering), rest);
    }
    return subject == null ? rest : new Op.Let(value, subject.lower(lowering), rest);
  }
}
