package dev.inlay.internal.syntax;

import java.util.List;

/** Picks, by its first token, the construct that an operand begins with. */
final class PrimaryParser {
  private final Grammar grammar;
  private final Scanner scanner;

  PrimaryParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  Expr primary(boolean command) {
    char c = scanner.peek();
    if (Scanner.isWordStart(c)) {
      return word(command);
    }
    if (Scanner.isDigit(c) || ((c == '-' || c == '+') && Scanner.isDigit(scanner.peek(1)))) {
      return NumberParser.parse(scanner);
    }
    if (scanner.at("->")) {
      return grammar.blocks().lambda();
    }
    if (Lookahead.startsHeredoc(scanner)) {
      return new HeredocParser(grammar, scanner).parse();
    }
    return switch (c) {
      case '(' -> parenthesized();
      case '[' -> grammar.arguments().array();
      case '{' -> grammar.arguments().hash();
      case '@', '$' -> variable();
      case '"', '\'', '?' -> grammar.strings().string();
      case '`' -> grammar.strings().backticks();
      case '/' -> grammar.strings().regex();
      case '%' -> grammar.strings().percent();
      case ':' -> scanner.peek(1) == ':' ? topConstant() : symbol();
      default -> throw scanner.expected("an expression");
    };
  }

  private Expr word(boolean command) {
    int position = scanner.position;
    String word = scanner.peekName();
    if (Lookahead.isFollower(word)) {
      throw scanner.expected("an expression");
    }
    scanner.advance(word.length());
    return switch (word) {
      case "nil" -> new Literal.Nil(position);
      case "true" -> new Literal.Bool(position, true);
      case "false" -> new Literal.Bool(position, false);
      case "self" -> new Literal.Self(position);
      case "__FILE__" -> new Literal.Text(position, scanner.source.name());
      case "__LINE__" -> new Literal.Numeral(position, (long) scanner.source.line(position));
      case "__ENCODING__" ->
          new Variable.ScopedConstant(
              position, new Variable.ScopedConstant(position, null, "Encoding"), "UTF_8");
      case "if" -> grammar.controls().conditional(position);
      case "unless" -> grammar.controls().unless(position);
      case "while" -> grammar.controls().loop(position, false);
      case "until" -> grammar.controls().loop(position, true);
      case "for" -> grammar.controls().forLoop(position);
      case "case" -> grammar.controls().selection(position);
      case "begin" -> grammar.controls().begin(position);
      case "return", "break", "next", "redo", "retry" -> grammar.jumps().jump(position, word);
      case "yield" -> grammar.jumps().yieldCall(position, command);
      case "super" -> grammar.calls.superCall(position, command);
      case "def" -> grammar.definitions().method(position);
      case "class" -> grammar.definitions().classDefinition(position);
      case "module" -> grammar.definitions().module(position);
      case "alias" -> grammar.definitions().alias(position);
      case "undef" -> grammar.definitions().undef(position);
      case "BEGIN" -> grammar.blocks().atStart(position);
      case "END" -> grammar.blocks().atExit(position);
      case "defined?" -> defined(position);
      case "not" -> not(position, command);
      default ->
          word.equals("enum") && Lookahead.startsEnumName(scanner)
              ? grammar.definitions().enumeration(position)
              : grammar.calls.identifier(position, word, command);
    };
  }

  private Expr defined(int position) {
    boolean inDefined = grammar.inDefined;
    grammar.inDefined = true;
    boolean parentheses = scanner.atAdjacent('(');
    scanner.skipLines();
    Expr operand = parentheses ? parenthesized() : grammar.operators.operation(false);
    grammar.inDefined = inDefined;
    return new Control.Defined(position, operand);
  }

  private Expr not(int position, boolean command) {
    boolean parentheses = scanner.atAdjacent('(');
    scanner.skipLines();
    Expr operand = parentheses ? parenthesized() : grammar.operators.operation(command);
    return OperatorParser.call(position, grammar.condition(operand), "!", List.of());
  }

  /** Statements in parentheses or, where a statement begins, a nested list of targets. */
  Expr parenthesized() {
    int position = scanner.position;
    boolean targetsAllowed = position == grammar.statementStart;
    scanner.advance(1);
    List<Expr> statements = grammar.statements.list();
    scanner.close(')', position);
    if (statements.isEmpty()) {
      return new Control.Sequence(position, List.of());
    }
    Expr last = statements.get(statements.size() - 1);
    if (last instanceof Assignment.Targets) {
      boolean goesOn =
          scanner.at(',') || scanner.at(')') || scanner.atEquals() || scanner.atKeyword("in");
      if (!targetsAllowed || !goesOn || statements.size() > 1) {
        throw scanner.failure(
            position,
            "a list in parentheses can only be the target of an assignment; write an array with [ ]");
      }
    }
    boolean meaningful =
        statements.size() > 1
            || last instanceof Literal.Self
            || (scanner.at("=~") && last instanceof Literal.Regex);
    return meaningful ? new Control.Sequence(position, List.copyOf(statements)) : last;
  }

  Expr variable() {
    Expr variable = Names.variable(scanner);
    scanner.advance(0);
    return variable;
  }

  private Expr symbol() {
    int position = scanner.position;
    char first = scanner.peek(1);
    if (first == '"' || first == '\'') {
      return grammar.strings().quotedSymbol();
    }
    int end =
        first == '@' || first == '$'
            ? Names.variableEnd(scanner, position + 1)
            : Names.methodEnd(scanner, position + 1);
    if (end == position + 1) {
      throw scanner.expected("an expression");
    }
    scanner.position++;
    return new Literal.Symbol(position, Names.canonical(scanner.take(end)));
  }

  Expr topConstant() {
    scanner.advanceOverLines(2);
    return new Variable.ScopedConstant(scanner.position, null, constantName());
  }

  String constantName() {
    String name = scanner.peekName();
    if (name.isEmpty() || !Scanner.isConstantName(name)) {
      throw scanner.expected("a constant's name, which begins with a capital letter");
    }
    scanner.advance(name.length());
    return name;
  }
}
