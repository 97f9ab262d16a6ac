package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Blocks, lambdas, and {@code BEGIN} and {@code END}. */
final class BlockParser {
  private final Grammar grammar;
  private final Scanner scanner;

  BlockParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  /** The block whose opening brace or {@code do} stands here. */
  Expr block() {
    int opening = scanner.position;
    Scope enclosing = open();
    scanner.advanceOverLines(scanner.at('{') ? 1 : "do".length());
    Parameters parameters =
        scanner.at('|') ? new ParameterParser(grammar, scanner).ofBlock() : null;
    return finish(opening, opening, parameters, enclosing);
  }

  Expr lambda() {
    int position = scanner.position;
    Scope enclosing = open();
    scanner.advance("->".length());
    Parameters parameters = atBody() ? null : new ParameterParser(grammar, scanner).ofLambda();
    if (!atBody()) {
      throw scanner.expected("'{' or 'do' to begin the lambda's body");
    }
    int opening = scanner.position;
    scanner.advance(scanner.at('{') ? 1 : "do".length());
    return new Literal.Lambda(position, finish(position, opening, parameters, enclosing));
  }

  /** {@code BEGIN}, whose body moves to the front of the script and leaves nothing here. */
  Expr atStart(int position) {
    if (position != grammar.statementStart || !grammar.isOutermost()) {
      throw scanner.failure(position, "BEGIN blocks are allowed only at the top level");
    }
    int opening = requireBrace("BEGIN");
    scanner.advance(1);
    grammar.statements.hoist(grammar.statements.body());
    scanner.close('}', opening);
    return new Literal.Nil(position);
  }

  Expr atExit(int position) {
    grammar.requireStatement(position, "END");
    int opening = requireBrace("END");
    Scope enclosing = open();
    scanner.advance(1);
    return new Invocation.Call(
        position,
        null,
        "at_exit",
        List.of(),
        finish(opening, opening, null, enclosing),
        Invocation.Style.PLAIN);
  }

  private int requireBrace(String keyword) {
    if (!scanner.at('{')) {
      throw scanner.expected("'{' after " + keyword);
    }
    return scanner.position;
  }

  private boolean atBody() {
    return scanner.at('{') || (scanner.atKeyword("do") && !scanner.atLabel());
  }

  /** Opens a block's scope and returns the one around it. */
  private Scope open() {
    Scope enclosing = grammar.scope;
    grammar.scope = new Scope(Scope.BLOCK, enclosing);
    return enclosing;
  }

  private Invocation.Block finish(
      int position, int opening, @Nullable Parameters parameters, Scope enclosing) {
    Scope scope = grammar.scope;
    Expr body;
    if (scanner.charAt(opening) == '{') {
      body = grammar.statements.body();
      scanner.close('}', opening);
    } else {
      body = grammar.controls().bodyToEnd(opening);
    }
    grammar.closeScope(enclosing);
    return new Invocation.Block(
        position,
        parameters != null ? parameters : ImplicitParameters.of(scope, position),
        body,
        scope.locals());
  }
}
