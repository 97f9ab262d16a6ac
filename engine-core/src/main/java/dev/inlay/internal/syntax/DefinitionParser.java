package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Definitions of methods, types and aliases. Each is entered after its keyword, whose place it is
 * given.
 */
final class DefinitionParser {
  private final Grammar grammar;
  private final Scanner scanner;

  DefinitionParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  Expr method(int position) {
    scanner.skipLines();
    Expr singleton = singleton();
    int namePosition = scanner.position;
    String name = methodName();
    ImplicitParameters.refuseNumbered(scanner, namePosition, name);
    Scope enclosing = open(Scope.METHOD);
    Scope scope = grammar.scope;
    Parameters parameters = new ParameterParser(grammar, scanner).ofMethod();
    if (scanner.previous() == ')') {
      scanner.skipLines();
    }
    Expr body =
        scanner.at('=') ? endlessBody(namePosition, name) : grammar.controls().bodyToEnd(position);
    grammar.closeScope(enclosing);
    return new Definition.Def(position, singleton, name, parameters, body, scope.locals());
  }

  private Expr endlessBody(int namePosition, String name) {
    if (name.equals("[]=") || (name.endsWith("=") && Scanner.isWordStart(name.charAt(0)))) {
      throw scanner.failure(
          namePosition, "a setter method cannot be defined in an endless method definition");
    }
    scanner.advanceOverLines(1);
    Expr body = grammar.operators.operation(true);
    while (scanner.atKeyword("rescue")) {
      body = grammar.statements.rescued(body, false);
      grammar.link();
    }
    return body;
  }

  /** The object before the dot in {@code def object.name}, if there is one. */
  private @Nullable Expr singleton() {
    int position = scanner.position;
    Expr singleton;
    if (scanner.at('(')) {
      singleton = grammar.value(grammar.primaries.parenthesized());
      if (singleton instanceof Literal
          && !(singleton instanceof Literal.Nil
              || singleton instanceof Literal.Bool
              || singleton instanceof Literal.Hash
              || singleton instanceof Literal.Range)) {
        throw scanner.failure(position, "cannot define singleton method for literals");
      }
    } else if (scanner.at('@') || scanner.at('$')) {
      singleton = grammar.primaries.variable();
    } else {
      String name = scanner.peekName();
      scanner.advance(name.length());
      if (name.isEmpty() || !atDot()) {
        scanner.position = position;
        return null;
      }
      singleton =
          switch (name) {
            case "self" -> new Literal.Self(position);
            case "nil" -> new Literal.Nil(position);
            case "true", "false" -> new Literal.Bool(position, name.equals("true"));
            default ->
                Scanner.isConstantName(name)
                    ? new Variable.Constant(position, name)
                    : grammar.calls.lone(position, name);
          };
    }
    if (!scanner.acceptOverLines(".") && !scanner.acceptOverLines("::")) {
      throw scanner.expected("'.' and the method's name");
    }
    return singleton;
  }

  private boolean atDot() {
    return scanner.at("::") || (scanner.at('.') && !scanner.at("..."));
  }

  private String methodName() {
    int end = Names.methodEnd(scanner, scanner.position);
    if (end == scanner.position) {
      throw scanner.expected("a method's name");
    }
    return Names.canonical(scanner.take(end));
  }

  Expr classDefinition(int position) {
    scanner.skipLines();
    if (scanner.acceptOverLines("<<")) {
      Expr object = header();
      Scope enclosing = open(Scope.SINGLETON_CLASS);
      return new Definition.SingletonClassDef(
          position, object, grammar.controls().bodyToEnd(position), close(enclosing));
    }
    Expr path = path(position, "class");
    Expr superclass = scanner.acceptOverLines("<") ? header() : null;
    Scope enclosing = open(Scope.TYPE);
    return new Definition.ClassDef(
        position, path, superclass, grammar.controls().bodyToEnd(position), close(enclosing));
  }

  /** The expression that ends the first line of a class. */
  private Expr header() {
    int reserved = grammar.reserve(0);
    Expr value = grammar.value(grammar.statements.expression());
    grammar.reserved = reserved;
    if (!scanner.atTerminator()) {
      throw scanner.expected("';' or the end of the line");
    }
    return value;
  }

  Expr module(int position) {
    scanner.skipLines();
    Expr path = path(position, "module");
    Scope enclosing = open(Scope.TYPE);
    return new Definition.ModuleDef(
        position, path, grammar.controls().bodyToEnd(position), close(enclosing));
  }

  Expr enumeration(int position) {
    Expr path = path(position, "enum");
    Scope enclosing = open(Scope.TYPE);
    List<Definition.Member> members = new ArrayList<>();
    Set<String> names = new HashSet<>();
    List<Expr> rest = new ArrayList<>();
    for (Expr statement : grammar.statements.list()) {
      Definition.Member member = toMember(statement);
      if (member == null) {
        rest.add(statement);
      } else if (names.add(member.name())) {
        members.add(member);
      } else {
        throw scanner.failure(
            member.position(), "the enum already has a member named " + member.name());
      }
    }
    scanner.closeWithEnd(position);
    return new Definition.EnumDef(
        position,
        path,
        List.copyOf(members),
        StatementParser.join(position, rest),
        close(enclosing));
  }

  private static Definition.@Nullable Member toMember(Expr statement) {
    if (statement instanceof Variable.Constant constant) {
      return new Definition.Member(constant.position(), constant.name(), null);
    }
    if (statement instanceof Assignment.Assign assign
        && assign.target() instanceof Variable.Constant constant) {
      return new Definition.Member(constant.position(), constant.name(), assign.value());
    }
    return null;
  }

  private Expr path(int position, String keyword) {
    refuseInMethod(position, keyword);
    return constantPath(keyword + " name");
  }

  private Expr constantPath(String role) {
    int start = scanner.position;
    int outer = grammar.enter();
    Expr path = grammar.calls.chain(false);
    grammar.leave(outer);
    if (!(path instanceof Variable.Constant || path instanceof Variable.ScopedConstant)) {
      throw scanner.failure(
          start, "the " + role + " must be a constant, which begins with a capital letter");
    }
    return path;
  }

  private void refuseInMethod(int position, String keyword) {
    if (grammar.scope.home().kind == Scope.METHOD) {
      throw scanner.failure(position, "unexpected " + keyword + " definition in method body");
    }
  }

  /** Opens a scope that sees no outer locals, and returns the one around it. */
  private Scope open(int kind) {
    Scope enclosing = grammar.scope;
    grammar.scope = new Scope(kind, null);
    return enclosing;
  }

  private List<String> close(Scope enclosing) {
    List<String> locals = grammar.scope.locals();
    grammar.closeScope(enclosing);
    return locals;
  }

  Expr alias(int position) {
    scanner.skipLines();
    String name = scanner.peekName();
    int start = scanner.position;
    scanner.advance(name.length());
    if (!name.isEmpty()
        && Scanner.isConstantName(name)
        && scanner.spaceBefore()
        && scanner.atEquals()) {
      refuseInMethod(position, "type alias");
      scanner.advanceOverLines(1);
      return new Definition.TypeAlias(position, name, constantPath("aliased type"));
    }
    scanner.position = start;
    grammar.requireStatement(position, "alias");
    if (scanner.at('$')) {
      return globalAlias(position);
    }
    return new Definition.Alias(position, methodSymbol(), methodSymbol());
  }

  private Expr globalAlias(int position) {
    Expr newName = grammar.primaries.variable();
    scanner.skipLines();
    if (!scanner.at('$')) {
      throw scanner.expected("a global variable");
    }
    if (Scanner.isDigit(scanner.peek(1)) && scanner.peek(1) != '0') {
      throw scanner.failure(scanner.position, "can't make alias for the number variables");
    }
    return new Definition.Alias(position, newName, grammar.primaries.variable());
  }

  Expr undef(int position) {
    grammar.requireStatement(position, "undef");
    List<Expr> names = new ArrayList<>();
    do {
      names.add(methodSymbol());
    } while (scanner.accept(','));
    return new Definition.Undef(position, List.copyOf(names));
  }

  /** A method's name, written bare or as a symbol. */
  private Expr methodSymbol() {
    scanner.skipLines();
    if ((scanner.at(':') && !scanner.at("::"))
        || (scanner.at("%s") && !Scanner.isWordPart(scanner.peek(2)))) {
      return grammar.primaries.primary(false);
    }
    return new Literal.Symbol(scanner.position, methodName());
  }
}
