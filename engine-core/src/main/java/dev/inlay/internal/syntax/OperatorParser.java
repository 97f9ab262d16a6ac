package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prefix, binary and ternary operators, by precedence climbing. */
final class OperatorParser {
  private static final int TERNARY = 1;
  private static final int RANGE = 2;
  private static final int OR = 3;
  private static final int AND = 4;
  private static final int EQUALITY = 5;
  private static final int COMPARISON = 6;
  private static final int BIT_OR = 7;
  private static final int BIT_AND = 8;
  private static final int SHIFT = 9;
  private static final int SUM = 10;
  private static final int PRODUCT = 11;
  private static final int POWER = 12;
  private static final int PREFIX = 13;

  private final Grammar grammar;
  private final Scanner scanner;

  OperatorParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  static Invocation.Call call(int position, Expr receiver, String name, List<Expr> arguments) {
    return new Invocation.Call(position, receiver, name, arguments, null, Invocation.Style.PLAIN);
  }

  /**
   * An expression of operators and assignments.
   *
   * @param command whether it may be a call with arguments but no parentheses
   */
  Expr operation(boolean command) {
    return climb(TERNARY, command);
  }

  /** An operation whose value is used. */
  Expr value() {
    return grammar.value(climb(TERNARY, false));
  }

  /** A value that stops before {@code |}, as the default of a block's parameter does. */
  Expr valueBeforeBar() {
    return grammar.value(climb(BIT_AND, false));
  }

  private Expr climb(int lowest, boolean command) {
    int outer = grammar.enter();
    Expr left = operand(command);
    int previous = 0;
    while (true) {
      String operator = peekOperator();
      int precedence = precedence(operator);
      if (precedence < lowest) {
        break;
      }
      int position = scanner.position;
      if (precedence == previous && (precedence == EQUALITY || precedence == RANGE)) {
        throw scanner.failure(
            position,
            "'" + operator + "' cannot be chained with the operator before it; add parentheses");
      }
      previous = precedence;
      grammar.value(left);
      if (precedence == RANGE) {
        left = range(left, operator);
      } else {
        scanner.advanceOverLines(operator.length());
        left =
            precedence == TERNARY
                ? ternary(position, left)
                : binary(
                    position,
                    left,
                    operator,
                    climb(precedence == POWER ? POWER : precedence + 1, false));
      }
      grammar.link();
    }
    grammar.leave(outer);
    return left;
  }

  private Expr binary(int position, Expr left, String operator, Expr right) {
    if (operator.equals("&&")) {
      return new Control.And(position, left, right);
    }
    if (operator.equals("||")) {
      return new Control.Or(position, left, right);
    }
    Invocation.Call call = call(position, left, operator, List.of(grammar.value(right)));
    return operator.equals("=~") && left instanceof Literal.Regex regex
        ? NamedGroups.bind(grammar, regex, call)
        : call;
  }

  private Expr ternary(int position, Expr condition) {
    Expr then = operation(false);
    scanner.skipLines();
    if (!scanner.acceptOverLines(":")) {
      throw scanner.expected("':' to go with the '?' on line " + scanner.source.line(position));
    }
    return new Control.If(position, grammar.condition(condition), then, operation(false));
  }

  private Expr range(@Nullable Expr begin, String operator) {
    int position = scanner.position;
    scanner.advance(operator.length());
    int lineEnd = scanner.position;
    scanner.skipLines();
    Expr end = null;
    if (begin == null || Lookahead.startsExpression(scanner)) {
      end = grammar.value(climb(RANGE + 1, false));
    } else {
      scanner.position = lineEnd;
    }
    grammar.sawRangeOrRegex = true;
    return new Literal.Range(position, begin, end, operator.length() == 3);
  }

  /** An assignment binds tightly to its left, whatever stands before: {@code a && b = c}. */
  private Expr operand(boolean command) {
    int position = scanner.position;
    char c = scanner.peek();
    if (c == '!'
        || c == '~'
        || (c == '+' && !Scanner.isDigit(scanner.peek(1)))
        || (c == '-' && isNegation())) {
      return prefixed(c, command);
    }
    if (scanner.at("..")) {
      return range(null, peekOperator());
    }
    boolean statement = position == grammar.statementStart;
    Expr operand = grammar.calls.chain(command);
    String assignment = peekAssignment();
    if (assignment == null || operand instanceof Assignment.Targets) {
      return operand;
    }
    return grammar.assignments().single(operand, assignment, command, statement);
  }

  /** Whether the minus here is an operator rather than part of a number or an arrow. */
  private boolean isNegation() {
    if (!Scanner.isDigit(scanner.peek(1))) {
      return scanner.peek(1) != '>';
    }
    int start = scanner.position;
    NumberParser.parse(scanner);
    boolean power = scanner.at("**");
    scanner.position = start;
    return power;
  }

  private Expr prefixed(char operator, boolean command) {
    int position = scanner.position;
    scanner.advanceOverLines(1);
    Expr operand =
        grammar.value(climb(operator == '-' ? POWER : PREFIX, command && operator == '!'));
    return switch (operator) {
      case '!' -> call(position, grammar.condition(operand), "!", List.of());
      case '-' -> call(position, operand, "-@", List.of());
      case '+' -> call(position, operand, "+@", List.of());
      default -> call(position, operand, "~", List.of());
    };
  }

  /** The operator of the assignment that stands here: empty for a plain one, null for none. */
  @Nullable String peekAssignment() {
    if (scanner.atEquals()) {
      return "";
    }
    String operator = peekOperator();
    if (scanner.peek(operator.length()) != '=') {
      return null;
    }
    int precedence = precedence(operator);
    return precedence >= BIT_OR || precedence == AND || precedence == OR ? operator : null;
  }

  /** The binary operator that stands here, or the empty string. */
  String peekOperator() {
    char next = scanner.peek(1);
    return switch (scanner.peek()) {
      case '+' -> "+";
      case '-' -> "-";
      case '/' -> "/";
      case '%' -> "%";
      case '^' -> "^";
      case '?' -> "?";
      case '*' -> next == '*' ? "**" : "*";
      case '&' -> next == '&' ? "&&" : "&";
      case '|' -> next == '|' ? "||" : "|";
      case '.' -> next != '.' ? "" : scanner.peek(2) == '.' ? "..." : "..";
      case '!' -> next == '=' ? "!=" : next == '~' ? "!~" : "";
      case '=' -> next == '~' ? "=~" : next != '=' ? "" : scanner.peek(2) == '=' ? "===" : "==";
      case '>' -> next == '>' ? ">>" : next == '=' ? ">=" : ">";
      case '<' -> next == '<' ? "<<" : next != '=' ? "<" : scanner.peek(2) == '>' ? "<=>" : "<=";
      default -> "";
    };
  }

  private static int precedence(String operator) {
    return switch (operator) {
      case "?" -> TERNARY;
      case "..", "..." -> RANGE;
      case "||" -> OR;
      case "&&" -> AND;
      case "==", "===", "!=", "=~", "!~", "<=>" -> EQUALITY;
      case "<", "<=", ">", ">=" -> COMPARISON;
      case "|", "^" -> BIT_OR;
      case "&" -> BIT_AND;
      case "<<", ">>" -> SHIFT;
      case "+", "-" -> SUM;
      case "*", "/", "%" -> PRODUCT;
      case "**" -> POWER;
      default -> 0;
    };
  }
}
