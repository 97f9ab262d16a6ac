package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assignments. A target is read as an expression first, and converted once it proves to be one. */
final class AssignmentParser {
  private final Grammar grammar;
  private final Scanner scanner;

  AssignmentParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  /**
   * The assignment whose operator stands here.
   *
   * @param operator what comes before the {@code =}, if anything
   * @param statement whether the target began a statement, where the value may be a bare list
   */
  Expr single(Expr left, String operator, boolean command, boolean statement) {
    int position = scanner.position;

    Expr target = toTarget(left);
    scanner.advanceOverLines(operator.length() + 1);
    boolean listAllowed = statement && operator.isEmpty();
    Expr value =
        listAllowed && scanner.at('*')
            ? grammar.arguments().splatOrValue()
            : grammar.operators.operation(command);
    if (listAllowed && (scanner.at(',') || value instanceof Invocation.Splat)) {
      value = list(value);
    } else if (scanner.atKeyword("rescue")) {
      value =
          grammar.statements.rescued(
              value,
              statement
                  && value instanceof Invocation.Call call
                  && call.style() == Invocation.Style.COMMAND);
    }
    grammar.value(value);
    return operator.isEmpty()
        ? new Assignment.Assign(position, target, value)
        : new Assignment.OperatorAssign(position, target, operator, value);
  }

  /**
   * A multiple assignment, whose first target may have been read; before a closing parenthesis,
   * just its targets.
   */
  Expr multiple(int start, @Nullable Expr first) {
    if (first != null && !isTarget(first)) {
      throw scanner.expected("an operator or the end of the statement");
    }
    Expr targets = targets(start, first == null ? listed() : toTarget(first));
    int position = scanner.position;
    if (!scanner.atEquals()) {
      scanner.skipLines();
      if (scanner.at(')')) {
        return targets;
      }
      scanner.position = position;
      throw scanner.expected("'=' after the targets");
    }
    scanner.advanceOverLines(1);
    Expr value =
        scanner.at('*') ? grammar.arguments().splatOrValue() : grammar.operators.operation(true);
    if (scanner.at(',') || value instanceof Invocation.Splat) {
      value = list(value);
    }
    if (scanner.atKeyword("rescue")) {
      value = grammar.statements.rescued(value, true);
    }
    return new Assignment.Assign(position, targets, grammar.value(value));
  }

  /** The variables of a {@code for} loop. */
  Expr loopTarget() {
    int start = scanner.position;
    Expr first = listed();
    return scanner.at(',') || first instanceof Invocation.Splat ? targets(start, first) : first;
  }

  /** One target, which is not followed by its value. */
  Expr target() {
    int position = scanner.position;
    String name = scanner.peekName();
    if (Lookahead.isLocalName(name)
        && ".&:[(".indexOf(scanner.charAt(scanner.spacesEnd(position + name.length()))) < 0) {
      scanner.advance(name.length());
      return local(position, name);
    }
    int outer = grammar.enter();
    Expr target = toTarget(grammar.calls.chain(false));
    grammar.leave(outer);
    return target;
  }

  /** The local that assigning to this name sets, declared now if it is new. */
  Variable.Local local(int position, String name) {
    ImplicitParameters.refuseNumbered(scanner, position, name);
    if (!grammar.scope.sees(name)) {
      grammar.scope.declare(name);
    }
    return new Variable.Local(position, name);
  }

  private Expr list(Expr first) {
    List<Expr> values = new ArrayList<>();
    values.add(grammar.value(first));
    if (scanner.acceptOverLines(",")) {
      values.addAll(grammar.arguments().values());
    }
    return new Literal.Array(first.position(), List.copyOf(values));
  }

  private Expr targets(int start, Expr first) {
    if (first instanceof Assignment.Targets && scanner.atEquals()) {
      return first;
    }
    List<Expr> targets = new ArrayList<>();
    targets.add(first);
    while (scanner.acceptOverLines(",") && !atTargetsEnd()) {
      targets.add(listed());
    }
    boolean splat = false;
    for (Expr target : targets) {
      if (target instanceof Invocation.Call call && call.style() == Invocation.Style.SAFE) {
        throw scanner.failure(
            target.position(), "'&.' cannot be a target of a multiple assignment");
      }
      if (target instanceof Invocation.Splat) {
        if (splat) {
          throw scanner.failure(target.position(), "only one target can have a '*'");
        }
        splat = true;
      }
    }
    return new Assignment.Targets(start, List.copyOf(targets));
  }

  private boolean atTargetsEnd() {
    return scanner.at('=') || scanner.at(')') || scanner.atKeyword("in");
  }

  /** A target in a list, where it may be a splat or a nested list. */
  private Expr listed() {
    int position = scanner.position;
    if (scanner.acceptOverLines("*")) {
      return new Invocation.Splat(position, scanner.at(',') || atTargetsEnd() ? null : target());
    }
    grammar.statementStart = scanner.at('(') ? position : -1;
    return target();
  }

  /**
   * Whether the expression just read can be assigned to. Neither {@code (a)} nor {@code a.b()} can.
   */
  private boolean isTarget(Expr expression) {
    if (expression instanceof Assignment.Targets) {
      return true;
    }
    if (scanner.previous() == ')') {
      return false;
    }
    if (!(expression instanceof Invocation.Call call)) {
      return expression instanceof Variable
          && !scanner.source.text().startsWith("__ENCODING__", expression.position());
    }
    if (call.name().equals("[]")) {
      return scanner.previous() == ']' && scanner.charAt(call.position()) == '[';
    }
    return call.arguments().isEmpty()
        && call.block() == null
        && Scanner.isVariableName(call.name());
  }

  private Expr toTarget(Expr expression) {
    int position = expression.position();
    if (!isTarget(expression)) {
      String word = scanner.text(position, scanner.wordEnd(position));
      boolean keyword =
          Lookahead.isKeyword(word)
              && (expression instanceof Literal || expression instanceof Variable);
      throw keyword
          ? scanner.failure(
              position,
              word.equals("self") ? "Can't change the value of self" : "Can't assign to " + word)
          : scanner.failure(
              scanner.position,
              "only a variable, a constant, an attribute or an index can be assigned to");
    }
    if (expression instanceof Variable.Local variable) {
      return local(position, variable.name());
    }
    if (expression instanceof Invocation.Call call) {
      return call.receiver() == null ? local(position, call.name()) : checkedIndex(call);
    }
    if (expression instanceof Variable.Global global && Names.isMatchPart(global.name())) {
      throw scanner.failure(position, "Can't set variable " + global.name());
    }
    if (grammar.scope.home().kind == Scope.METHOD
        && (expression instanceof Variable.Constant
            || expression instanceof Variable.ScopedConstant)
        && !atOperatorAssignment()) {
      throw scanner.failure(
          position, "dynamic constant assignment: a method cannot set a constant");
    }
    return expression;
  }

  private boolean atOperatorAssignment() {
    return !scanner.atEquals() && grammar.operators.peekAssignment() != null;
  }

  private Expr checkedIndex(Invocation.Call call) {
    if (call.block() != null) {
      throw scanner.failure(
          call.block().position(), "unexpected block arg given in index assignment");
    }
    for (Expr argument : call.arguments()) {
      if (argument instanceof Literal.Hash hash && !hash.braces()) {
        throw scanner.failure(hash.position(), "unexpected keyword arg given in index assignment");
      }
    }
    return call;
  }
}
