package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Conditionals, loops, {@code case} and {@code begin}. Each is entered after its keyword, whose
 * place it is given.
 */
final class ControlParser {
  private final Grammar grammar;
  private final Scanner scanner;

  ControlParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  Expr conditional(int position) {
    List<Control.If> branches = new ArrayList<>();
    int branch = position;
    do {
      Expr condition = condition();
      Expr then = thenBody();
      branches.add(new Control.If(branch, condition, then, then));
      branch = scanner.position;
    } while (scanner.acceptKeyword("elsif"));
    Expr result = elseBody();
    for (int i = branches.size() - 1; i >= 0; i--) {
      Control.If read = branches.get(i);
      result = new Control.If(read.position(), read.condition(), read.then(), result);
      grammar.link();
    }
    scanner.closeWithEnd(position);
    return result;
  }

  Expr unless(int position) {
    Expr condition = condition();
    Expr body = thenBody();
    Expr otherwise = elseBody();
    scanner.closeWithEnd(position);
    return new Control.If(position, condition, otherwise, body);
  }

  Expr loop(int position, boolean until) {
    Expr condition = grammar.condition(loopHead());
    return new Control.While(position, condition, loopBody(position), until, false);
  }

  Expr forLoop(int position) {
    scanner.skipLines();
    Expr target = grammar.assignments().loopTarget();
    if (!scanner.acceptKeyword("in")) {
      throw scanner.expected("'in' after the loop's variables");
    }
    Expr source = grammar.value(loopHead());
    return new Control.For(position, target, source, loopBody(position));
  }

  private Expr loopHead() {
    scanner.skipLines();
    int reserved = grammar.reserve(Grammar.DO);
    Expr head = grammar.statements.expression();
    grammar.reserved = reserved;
    return head;
  }

  private Expr loopBody(int position) {
    if (!scanner.acceptKeyword("do") && !scanner.atTerminator()) {
      throw scanner.expected("'do' or the end of the line");
    }
    Expr body = grammar.statements.body();
    scanner.closeWithEnd(position);
    grammar.scope.claimJumps(position);
    return body;
  }

  Expr selection(int position) {
    int reserved = grammar.reserve(0);
    scanner.skipLines();
    Expr subject =
        scanner.at(';') || scanner.atKeyword("when") ? null : grammar.statements.subject();
    scanner.skipTerminators();
    Expr selection =
        subject != null && scanner.atKeyword("in")
            ? patternClauses(position, subject)
            : whenClauses(position, subject);
    scanner.closeWithEnd(position);
    grammar.reserved = reserved;
    return selection;
  }

  private Expr whenClauses(int position, @Nullable Expr subject) {
    List<Control.When> whens = new ArrayList<>();
    while (scanner.acceptKeyword("when")) {
      scanner.skipLines();
      whens.add(new Control.When(grammar.arguments().values(), thenBody()));
    }
    if (whens.isEmpty()) {
      throw scanner.expected(
          "'when' or 'in' for the 'case' on line " + scanner.source.line(position));
    }
    return new Control.Case(position, subject, List.copyOf(whens), elseBody());
  }

  private Expr patternClauses(int position, Expr subject) {
    List<Control.In> clauses = new ArrayList<>();
    while (scanner.acceptKeyword("in")) {
      scanner.skipLines();
      Pattern pattern = new PatternParser(grammar, scanner).top();
      boolean negated = scanner.acceptKeyword("unless");
      Expr guard = negated || scanner.acceptKeyword("if") ? condition() : null;
      clauses.add(new Control.In(pattern, guard, negated, thenBody()));
    }
    return new Control.CaseIn(
        position, subject, List.copyOf(clauses), scanner.atKeyword("else") ? elseBody() : null);
  }

  /** Always a {@link Control.Begin}, since a loop modifier treats one specially. */
  Expr begin(int position) {
    return clauses(position, grammar.statements.body());
  }

  /**
   * A body with any {@code rescue}, {@code else} and {@code ensure} clauses, and the {@code end}
   * for the keyword at {@code opening}.
   */
  Expr bodyToEnd(int opening) {
    Expr body = grammar.statements.body();
    return scanner.acceptKeyword("end") ? body : clauses(opening, body);
  }

  private Expr clauses(int opening, Expr body) {
    List<Control.Rescue> rescues = new ArrayList<>();
    while (scanner.atKeyword("rescue")) {
      rescues.add(rescue());
    }
    Expr otherwise = null;
    if (scanner.atKeyword("else")) {
      if (rescues.isEmpty()) {
        throw scanner.failure(scanner.position, "else without rescue is useless");
      }
      otherwise = elseBody();
    }
    Expr ensure = scanner.acceptKeyword("ensure") ? grammar.statements.body() : null;
    scanner.closeWithEnd(opening);
    return new Control.Begin(opening, body, List.copyOf(rescues), otherwise, ensure);
  }

  private Control.Rescue rescue() {
    int position = scanner.position;
    scanner.advance("rescue".length());
    List<Expr> classes =
        scanner.at('*') || Lookahead.startsExpression(scanner)
            ? grammar.arguments().values()
            : List.of();
    Expr target = scanner.acceptOverLines("=>") ? grammar.assignments().target() : null;
    boolean rescuing = grammar.scope.rescuing;
    grammar.scope.rescuing = true;
    Expr body = thenBody();
    grammar.scope.rescuing = rescuing;
    return new Control.Rescue(position, classes, target, body);
  }

  private Expr condition() {
    scanner.skipLines();
    int reserved = grammar.reserve(0);
    Expr condition = grammar.statements.condition();
    grammar.reserved = reserved;
    return condition;
  }

  private Expr thenBody() {
    boolean terminated = scanner.atTerminator();
    scanner.skipTerminators();
    if (!scanner.acceptKeyword("then") && !terminated) {
      throw scanner.expected("'then' or the end of the line");
    }
    return grammar.statements.body();
  }

  private Expr elseBody() {
    return scanner.acceptKeyword("else")
        ? grammar.statements.body()
        : new Literal.Nil(scanner.position);
  }
}
