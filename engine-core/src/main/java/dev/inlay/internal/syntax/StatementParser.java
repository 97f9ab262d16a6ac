package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists of statements, modifiers, and the operators that are words: the loosest part of the
 * grammar.
 */
final class StatementParser {
  private final Grammar grammar;
  private final Scanner scanner;

  /** The bodies of the {@code BEGIN} blocks. */
  private final List<Expr> hoisted = new ArrayList<>();

  StatementParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  /** The one expression that stands for these statements. */
  static Expr join(int position, List<Expr> statements) {
    return switch (statements.size()) {
      case 0 -> new Literal.Nil(position);
      case 1 -> statements.get(0);
      default -> new Control.Sequence(statements.get(0).position(), List.copyOf(statements));
    };
  }

  Expr script() {
    List<Expr> statements = list();
    if (!scanner.atEnd()) {
      String closer =
          scanner.at('}') || scanner.at(')') ? String.valueOf(scanner.peek()) : scanner.peekName();
      throw scanner.failure(
          scanner.position,
          "unexpected '" + closer + "'; nothing that it could belong to is open here");
    }
    grammar.closeScope(grammar.scope);
    statements.addAll(0, hoisted);
    return join(0, statements);
  }

  void hoist(Expr body) {
    hoisted.add(body);
  }

  /** Statements up to a closing bracket or keyword, which is left for the caller. */
  Expr body() {
    return join(scanner.position, list());
  }

  List<Expr> list() {
    int reserved = grammar.reserve(0);
    List<Expr> statements = new ArrayList<>();
    scanner.skipTerminators();
    while (!Lookahead.endsStatements(scanner)) {
      if (grammar.recovery == null) {
        statements.add(statement());
        requireEnd();
      } else {
        statements.add(grammar.recovery.statement());
      }
      scanner.skipTerminators();
    }
    grammar.reserved = reserved;
    return statements;
  }

  void requireEnd() {
    if (!scanner.atTerminator() && !Lookahead.endsStatements(scanner)) {
      throw scanner.expected("an operator or the end of the statement");
    }
  }

  Expr statement() {
    int outer = grammar.enter();
    int start = scanner.position;
    Expr statement = unmodified();
    while (Scanner.isWordStart(scanner.peek())) {
      Expr modified = modified(statement, start);
      if (modified == null) {
        break;
      }
      grammar.link();
      statement = modified;
    }
    grammar.leave(outer);
    return statement;
  }

  /** A statement without modifiers; or, before a closing parenthesis, a list of targets. */
  private Expr unmodified() {
    int start = scanner.position;
    grammar.statementStart = start;
    if (scanner.at('*')) {
      return logical(grammar.assignments().multiple(start, null), true);
    }
    boolean parenthesized = scanner.at('(');
    Expr first = negation(true);
    if (scanner.at(',') || (parenthesized && first instanceof Assignment.Targets)) {
      first = grammar.assignments().multiple(start, first);
    }
    return logical(first, true);
  }

  /** The statement with the modifier that stands here, or null if none does. */
  private @Nullable Expr modified(Expr statement, int start) {
    int position = scanner.position;
    String keyword = scanner.peekName();
    switch (keyword) {
      case "if", "unless" -> {
        scanner.advanceOverLines(keyword.length());
        Expr condition = condition();
        Expr nil = new Literal.Nil(position);
        return keyword.equals("if")
            ? new Control.If(position, condition, statement, nil)
            : new Control.If(position, condition, nil, statement);
      }
      case "while", "until" -> {
        scanner.advanceOverLines(keyword.length());
        Expr condition = condition();
        grammar.scope.claimJumps(start);
        boolean bodyFirst = statement instanceof Control.Begin && statement.position() == start;
        return new Control.While(
            position, condition, statement, keyword.equals("until"), bodyFirst);
      }
      case "rescue" -> {
        return rescued(statement, true);
      }
      default -> {
        return null;
      }
    }
  }

  /**
   * The body with the {@code rescue} modifier that stands here, whose fallback is a whole statement
   * or just an operation.
   */
  Expr rescued(Expr body, boolean wholeStatement) {
    int position = scanner.position;
    scanner.advanceOverLines("rescue".length());
    boolean rescuing = grammar.scope.rescuing;
    grammar.scope.rescuing = true;
    int outer = grammar.enter();
    Expr fallback = wholeStatement ? unmodified() : grammar.operators.operation(false);
    grammar.leave(outer);
    grammar.scope.rescuing = rescuing;
    if (fallback instanceof Assignment.Targets) {
      throw scanner.expected("'=' after the targets");
    }
    return new Control.Begin(
        position,
        body,
        List.of(new Control.Rescue(position, List.of(), null, fallback)),
        null,
        null);
  }

  Expr condition() {
    return grammar.condition(expression());
  }

  Expr expression() {
    return logical(negation(true), true);
  }

  /** The subject of a {@code case}, after which {@code in} begins a clause. */
  Expr subject() {
    return grammar.value(logical(negation(false), false));
  }

  private Expr logical(Expr first, boolean matchIn) {
    Expr left = first;
    while (true) {
      int position = scanner.position;
      boolean and = scanner.acceptKeyword("and");
      if (!and && !scanner.acceptKeyword("or")) {
        return left;
      }
      scanner.skipLines();
      grammar.value(left);
      Expr right = negation(matchIn);
      left = and ? new Control.And(position, left, right) : new Control.Or(position, left, right);
      grammar.link();
    }
  }

  private Expr negation(boolean matchIn) {
    int position = scanner.position;
    if (scanner.atKeyword("not") && scanner.peek("not".length()) != '(') {
      scanner.advanceOverLines("not".length());
      int outer = grammar.enter();
      Expr operand = grammar.condition(negation(matchIn));
      grammar.leave(outer);
      return OperatorParser.call(position, operand, "!", List.of());
    }
    Expr operation = grammar.operators.operation(true);
    return scanner.at("=>") || (matchIn && scanner.atKeyword("in")) ? match(operation) : operation;
  }

  /** The subject with the {@code =>} or {@code in} that stands here, and its pattern. */
  private Expr match(Expr subject) {
    int position = scanner.position;
    boolean required = scanner.at('=');
    if (subject instanceof Assignment.Targets) {
      throw scanner.expected("'=' after the targets");
    }
    grammar.value(subject);
    scanner.advanceOverLines(2);
    grammar.sawVoid |= required;
    return new Control.Match(
        position, subject, new PatternParser(grammar, scanner).top(), required);
  }
}
