package dev.inlay.internal.syntax;

import dev.inlay.internal.syntax.Parameters.Kind;
import dev.inlay.internal.syntax.Parameters.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one parameter list, and declares its names in the current scope. */
final class ParameterParser {
  /** The sections of a list, in the order that they must have. */
  private static final int LEADING = 0;

  private static final int OPTIONAL = 1;
  private static final int REST = 2;
  private static final int TRAILING = 3;
  private static final int KEYWORDS = 4;
  private static final int KEYWORD_REST = 5;
  private static final int BLOCK = 6;

  private final Grammar grammar;
  private final Scanner scanner;
  private final Scope scope;
  private final List<Parameter> list = new ArrayList<>();
  private final List<String> blockLocals = new ArrayList<>();
  private int section = LEADING;
  private boolean trailingComma;

  /** The character that ends the list, if it has brackets. */
  private char closer = Scanner.END;

  ParameterParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
    this.scope = grammar.scope;
    scope.explicitParameters = true;
  }

  Parameters ofMethod() {
    if (scanner.at('(')) {
      return bracketed(')');
    }
    if (scanner.atTerminator() || scanner.at('=')) {
      return Parameters.NONE;
    }
    Parameters parameters = bare(0);
    if (!scanner.atTerminator()) {
      throw scanner.expected("',' or the end of the line after a parameter");
    }
    return parameters;
  }

  Parameters ofBlock() {
    return bracketed('|');
  }

  Parameters ofLambda() {
    return scanner.at('(') ? bracketed(')') : bare(Grammar.DO | Grammar.BRACE);
  }

  private Parameters bare(int reservedTokens) {
    int reserved = grammar.reserve(reservedTokens);
    parameters();
    grammar.reserved = reserved;
    return result();
  }

  private Parameters bracketed(char bracket) {
    int opening = scanner.position;
    int reserved = grammar.reserve(0);
    closer = bracket;
    scanner.advanceOverLines(1);
    if (!scanner.at(closer) && !scanner.at(';')) {
      parameters();
      scanner.skipLines();
    }
    if (scope.kind == Scope.BLOCK && scanner.acceptOverLines(";")) {
      do {
        blockLocals.add(name());
      } while (scanner.acceptOverLines(","));
      scanner.skipLines();
    }
    scanner.close(closer, opening);
    grammar.reserved = reserved;
    return result();
  }

  private Parameters result() {
    return new Parameters(List.copyOf(list), trailingComma, List.copyOf(blockLocals));
  }

  private void parameters() {
    do {
      if (closer == '|' && section == LEADING && (scanner.at('|') || scanner.at(';'))) {
        trailingComma = true;
        return;
      }
      parameter();
    } while (scanner.acceptOverLines(","));
  }

  private void parameter() {
    int position = scanner.position;
    if (scanner.at("...") && scope.kind == Scope.METHOD) {
      forwardAll(position);
    } else if (scanner.at("**")) {
      scanner.advance(2);
      boolean none = scanner.acceptKeyword("nil");
      add(
          KEYWORD_REST,
          position,
          none ? Kind.NO_KEYWORDS : Kind.KEYWORD_REST,
          none ? "" : nameOr("**"),
          null);
    } else if (scanner.accept('*')) {
      add(REST, position, Kind.REST, nameOr("*"), null);
    } else if (scanner.accept('&')) {
      add(BLOCK, position, Kind.BLOCK, nameOr("&"), null);
    } else if (scanner.at('(')) {
      required(position, "", destructuring());
    } else if (scanner.atLabel()) {
      keyword(position);
    } else {
      String name = name();
      if (scanner.acceptOverLines("=")) {
        add(OPTIONAL, position, Kind.OPTIONAL, name, defaultValue());
      } else {
        required(position, name, null);
      }
    }
  }

  private void forwardAll(int position) {
    scanner.advance("...".length());
    scope.forwardsAll = true;
    add(REST, position, Kind.REST, declare(position, "*"), null);
    add(KEYWORD_REST, position, Kind.KEYWORD_REST, declare(position, "**"), null);
    add(BLOCK, position, Kind.BLOCK, declare(position, "&"), null);
  }

  private void required(int position, String name, @Nullable Expr targets) {
    add(section == LEADING ? LEADING : TRAILING, position, Kind.REQUIRED, name, targets);
  }

  private void keyword(int position) {
    String name = scanner.peekName();
    if (Scanner.isConstantName(name) || !Scanner.isVariableName(name)) {
      throw scanner.expected("a parameter's name, which is spelled like a local variable");
    }
    declare(position, name);
    scanner.advance(name.length() + 1);
    if (closer != Scanner.END) {
      scanner.skipLines();
    }
    boolean lambdaBody = scanner.at('{') && (grammar.reserved & Grammar.BRACE) != 0;
    if (Lookahead.startsExpression(scanner) && !lambdaBody) {
      add(KEYWORDS, position, Kind.OPTIONAL_KEYWORD, name, defaultValue());
    } else {
      add(KEYWORDS, position, Kind.REQUIRED_KEYWORD, name, null);
    }
  }

  private Expr defaultValue() {
    return closer == '|' ? grammar.operators.valueBeforeBar() : grammar.operators.value();
  }

  private Expr destructuring() {
    int opening = scanner.position;
    int outer = grammar.enter();
    scanner.advanceOverLines(1);
    List<Expr> targets = new ArrayList<>();
    boolean splat = false;
    do {
      int position = scanner.position;
      if (scanner.at('(')) {
        targets.add(destructuring());
      } else if (!splat && scanner.accept('*')) {
        splat = true;
        targets.add(
            new Invocation.Splat(
                position,
                Scanner.isWordStart(scanner.peek())
                    ? new Variable.Local(scanner.position, name())
                    : null));
      } else {
        targets.add(new Variable.Local(position, name()));
      }
    } while (scanner.acceptOverLines(","));
    scanner.skipLines();
    scanner.close(')', opening);
    grammar.leave(outer);
    return new Assignment.Targets(opening, List.copyOf(targets));
  }

  private void add(int itsSection, int position, Kind kind, String name, @Nullable Expr value) {
    boolean single = itsSection == REST || itsSection >= KEYWORD_REST;
    if (itsSection < section || (single && itsSection == section)) {
      throw scanner.failure(
          position,
          "this parameter is out of order; the order is required, optional, one *rest, required, keywords, one **rest, one &block");
    }
    section = itsSection;
    list.add(new Parameter(position, kind, name, value));
  }

  private String nameOr(String anonymous) {
    return Scanner.isWordStart(scanner.peek()) && !scanner.atKeyword("do")
        ? name()
        : declare(scanner.position, anonymous);
  }

  private String name() {
    String name = scanner.peekName();
    if (!Lookahead.isLocalName(name)) {
      throw scanner.expected("a parameter's name, which is spelled like a local variable");
    }
    declare(scanner.position, name);
    scanner.advance(name.length());
    return name;
  }

  private String declare(int position, String name) {
    ImplicitParameters.refuseNumbered(scanner, position, name);
    if (scope.declares(name) && Scanner.isVariableName(name) && !name.startsWith("_")) {
      throw scanner.failure(position, "duplicated argument name '" + name + "'");
    }
    scope.declare(name);
    return name;
  }
}
