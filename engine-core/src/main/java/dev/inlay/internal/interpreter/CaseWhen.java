package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.CallSite;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Realm;
import dev.inlay.internal.runtime.Resolution;
import dev.inlay.internal.runtime.Route;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.syntax.Control;
import dev.inlay.internal.syntax.Expr;
import dev.inlay.internal.syntax.Invocation;
import dev.inlay.internal.syntax.Literal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code case} with {@code when} clauses. */
final class CaseWhen extends Node implements Op.Shortcut {
  private final Realm realm;
  private final @Nullable Node subject;
  private final Choice[] choices;
  private final Node otherwise;

  private CaseWhen(Translator translator, Control.Case branch) {
    realm = translator.realm;
    subject = branch.subject() == null ? null : translator.value(branch.subject());
    List<Choice> all = new ArrayList<>();
    for (Control.When when : branch.whens()) {
      Node body = translator.statement(when.body());
      for (Expr test : when.tests()) {
        Node pattern =
            test instanceof Literal.Text text ? TextLiteral.frozen(text) : translator.value(test);
        all.add(
            new Choice(
                pattern,
                test instanceof Invocation.Splat,
                test.position(),
                new CallSite("===", Route.PROTOCOL, false),
                body));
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
      Object pattern = choice.pattern.run(frame);
      if (choice.splat
          ? matchesAny(frame, choice, (RubyArray) pattern, value)
          : matches(frame, choice, pattern, value)) {
        return choice.body.run(frame);
      }
    }
    return otherwise.run(frame);
  }

  private boolean matchesAny(
      Frame frame, Choice choice, RubyArray patterns, @Nullable Object value) {
    for (int index = 0; index < patterns.size(); index++) {
      if (matches(frame, choice, patterns.get(index), value)) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(Frame frame, Choice choice, Object pattern, @Nullable Object value) {
    if (value == null) {
      return Values.isTruthy(pattern);
    } else if (apply(frame.evaluation, pattern, value, value) instanceof Boolean known) {
      return known;
    }
    frame.position = choice.position;
    return Values.isTruthy(
        choice
            .site
            .target(frame.evaluation, pattern)
            .call(frame.evaluation, pattern, value, null, null, null));
  }

  private record Choice(Node pattern, boolean splat, int position, CallSite site, Node body) {}

  /** The short cut for a Symbol, or two small Integers. */
  @Override
  public @Nullable Object apply(
      Evaluation evaluation, Object pattern, Object value, Object unused) {
    return (pattern instanceof Symbol || (pattern instanceof Long && value instanceof Long))
            && realm.operatorsIntact()
        ? (Object) pattern.equals(value)
        : null;
  }

  @Override
  public boolean concerns(Resolution found) {
    return found.layout() == Symbol.class || found.layout() == Long.class;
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
      Op test =
          subject == null
              ? choice.pattern.lower(lowering)
              : lowerTest(choice, choice.pattern.lower(lowering), value);
      boolean sharesBody = index + 1 < choices.length && choices[index + 1].body == choice.body;
      rest =
          sharesBody && rest instanceof Op.If later
              ? new Op.If(
                  new Op.Logic(test, later.condition(), false), later.then(), later.otherwise())
              : new Op.If(test, choice.body.lower(lowering), rest);
    }
    return subject == null ? rest : new Op.Let(value, subject.lower(lowering), rest);
  }

  private Op lowerTest(Choice choice, Op pattern, Op value) {
    Object literal =
        pattern instanceof Op.Constant constant && realm.operatorsIntact()
            ? constant.value()
            : null;
    if (literal instanceof Long) {
      return new Op.Numeric(
          choice.position, choice.site, this, pattern, Op.Kind.LONG, value, Op.Kind.LONG);
    }
    return Ops.let(
        pattern,
        held -> {
          Op call = new Op.Call(choice.position, choice.site, held, List.of(value), this);
          if (literal instanceof Symbol) {
            return new Op.If(Ops.OPERATORS_INTACT, new Op.Same(held, value), call);
          }
          // A constant often names a Symbol or an Integer.
          return choice.pattern instanceof ConstantRead
              ? new Op.OrElse(new Op.Apply(Op.NOWHERE, this, held, value), call)
              : call;
        });
  }
}
