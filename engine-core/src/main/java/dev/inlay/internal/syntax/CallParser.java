package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names, and the chains of calls, indexes and constant look-ups that follow an operand. */
final class CallParser {
  private final Grammar grammar;
  private final Scanner scanner;

  CallParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  /**
   * A primary and all that is called on it.
   *
   * @param command whether a call may take arguments without parentheses
   */
  Expr chain(boolean command) {
    grammar.enterOperand();
    Expr receiver = grammar.primaries.primary(command);
    while (true) {
      char c = scanner.peek();
      char next = scanner.peek(1);
      if (c == '.' && next != '.') {
        receiver = member(receiver, ".", command);
      } else if (c == '&' && next == '.') {
        receiver = member(receiver, "&.", command);
      } else if (c == ':' && next == ':') {
        receiver = member(receiver, "::", command);
      } else if (c == '[') {
        receiver = index(receiver);
      } else if (c == '\n' && scanner.skipToLeadingDot()) {
        continue;
      } else {
        grammar.leaveOperand();
        return receiver;
      }
      grammar.link();
    }
  }

  /** What a name that has just been read stands for: a local, a constant or a call. */
  Expr identifier(int position, String name, boolean command) {
    boolean constant = Scanner.isConstantName(name);
    boolean local =
        !constant
            && (grammar.scope.sees(name)
                || (name.charAt(0) == '_' && ImplicitParameters.isNumbered(name)));
    if (scanner.atAdjacent('(')
        || (command && Lookahead.startsCommandArgument(scanner, local))
        || atBlock()
        || !Scanner.isVariableName(name)) {
      return call(position, null, name, Invocation.Style.PLAIN, command);
    }
    return constant ? new Variable.Constant(position, name) : lone(position, name);
  }

  /** A name that is no constant's and has neither arguments nor a block. */
  Expr lone(int position, String name) {
    if (grammar.scope.kind == Scope.BLOCK) {
      Expr parameter = ImplicitParameters.resolve(grammar, position, name);
      if (parameter != null) {
        return parameter;
      }
    }
    if (grammar.scope.sees(name)) {
      return new Variable.Local(position, name);
    }
    return new Invocation.Call(position, null, name, List.of(), null, Invocation.Style.BARE);
  }

  private Expr member(Expr receiver, String dot, boolean command) {
    grammar.value(receiver);
    scanner.advanceOverLines(dot.length());
    int position = scanner.position;
    Invocation.Style style = dot.equals("&.") ? Invocation.Style.SAFE : Invocation.Style.PLAIN;
    if (scanner.at('(')) {
      Arguments arguments = grammar.arguments().bracketed(')');
      return new Invocation.Call(
          position, receiver, "call", arguments.values(), block(arguments.blockPass()), style);
    }
    String name =
        Scanner.isWordStart(scanner.peek())
            ? scanner.take(scanner.nameEnd(position))
            : operatorName(dot);
    if (dot.equals("::") && Scanner.isConstantName(name) && !atArguments(command) && !atBlock()) {
      return new Variable.ScopedConstant(position, receiver, name);
    }
    return call(position, receiver, name, style, command);
  }

  private String operatorName(String dot) {
    int end = Names.operatorEnd(scanner, scanner.position);
    if (end == scanner.position) {
      throw scanner.expected("a method's name after '" + dot + "'");
    }
    return Names.canonical(scanner.take(end));
  }

  private Expr index(Expr receiver) {
    int position = scanner.position;
    grammar.value(receiver);
    Arguments arguments = grammar.arguments().bracketed(']');
    return new Invocation.Call(
        position,
        receiver,
        "[]",
        arguments.values(),
        block(arguments.blockPass()),
        Invocation.Style.PLAIN);
  }

  private Expr call(
      int position, @Nullable Expr receiver, String name, Invocation.Style style, boolean command) {
    if (!atArguments(command)) {
      return new Invocation.Call(position, receiver, name, List.of(), block(null), style);
    }
    boolean parentheses = scanner.atAdjacent('(');
    Arguments arguments = grammar.arguments().ofCall();
    Expr block = parentheses ? block(arguments.blockPass()) : commandBlock(arguments);
    return new Invocation.Call(
        position,
        receiver,
        name,
        arguments.values(),
        block,
        receiver == null && !parentheses ? Invocation.Style.COMMAND : style);
  }

  Expr superCall(int position, boolean command) {
    if (!atArguments(command)) {
      return new Invocation.Super(position, null, block(null));
    }
    boolean parentheses = scanner.atAdjacent('(');
    Arguments arguments = grammar.arguments().ofCall();
    return new Invocation.Super(
        position,
        arguments.values(),
        parentheses ? block(arguments.blockPass()) : commandBlock(arguments));
  }

  boolean atArguments(boolean command) {
    return scanner.atAdjacent('(') || (command && Lookahead.startsCommandArgument(scanner, false));
  }

  private boolean atBlock() {
    if (scanner.at('{')) {
      return (grammar.reserved & Grammar.BRACE) == 0;
    }
    return (grammar.reserved & Grammar.DO) == 0 && scanner.atKeyword("do");
  }

  /** Braces can follow a command only as in {@code name (argument) { }}. */
  private @Nullable Expr commandBlock(Arguments arguments) {
    return scanner.at('{') && scanner.previous() != ')'
        ? arguments.blockPass()
        : block(arguments.blockPass());
  }

  /** The literal block that stands here, or else the block that the arguments passed. */
  private @Nullable Expr block(@Nullable Expr blockPass) {
    if (!atBlock()) {
      return blockPass;
    }
    if (blockPass != null) {
      throw scanner.failure(
          scanner.position, "both block arg and actual block given; a call takes only one block");
    }
    return grammar.blocks().block();
  }
}
