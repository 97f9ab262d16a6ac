package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code return}, {@code break}, {@code next}, {@code redo}, {@code retry} and {@code yield}, and
 * where each may stand.
 */
final class JumpParser {
  private final Grammar grammar;
  private final Scanner scanner;

  JumpParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  Expr jump(int position, String keyword) {
    grammar.sawVoid = true;
    if (!grammar.inDefined) {
      checkPlace(position, keyword);
    }
    return switch (keyword) {
      case "return" -> new Control.Return(position, value());
      case "break" -> new Control.Break(position, value());
      case "next" -> new Control.Next(position, value());
      case "redo" -> new Control.Redo(position);
      default -> new Control.Retry(position);
    };
  }

  private void checkPlace(int position, String keyword) {
    Scope scope = grammar.scope;
    if (keyword.equals("return")) {
      if (scope.kind == Scope.TYPE) {
        throw scanner.failure(position, "Invalid return in class/module body");
      }
    } else if (keyword.equals("retry")) {
      if (!scope.rescuing) {
        throw scanner.failure(position, "Invalid retry: it can only stand in a rescue clause");
      }
    } else if (scope.strayJump < 0) {
      scope.strayJump = position;
    }
  }

  private @Nullable Expr value() {
    if (!Lookahead.startsJumpValue(scanner)) {
      return null;
    }
    int position = scanner.position;
    List<Expr> values = withoutBlock(grammar.arguments().bare());
    Expr first = values.get(0);
    if (values.size() > 1 || first instanceof Invocation.Splat) {
      return new Literal.Array(position, values);
    }
    return first instanceof Literal.Hash hash
        ? new Literal.Hash(hash.position(), hash.entries(), true)
        : first;
  }

  Expr yieldCall(int position, boolean command) {
    if (!grammar.scope.canYield() && !grammar.inDefined) {
      throw scanner.failure(position, "Invalid yield: it can only stand in a method");
    }
    return new Invocation.Yield(
        position,
        grammar.calls.atArguments(command)
            ? withoutBlock(grammar.arguments().ofCall())
            : List.of());
  }

  private List<Expr> withoutBlock(Arguments arguments) {
    if (arguments.blockPass() != null) {
      throw scanner.failure(arguments.blockPass().position(), "block argument should not be given");
    }
    return arguments.values();
  }

  void requireValue(Expr expression) {
    Expr jump = certainJump(expression);
    if (jump != null) {
      throw scanner.failure(
          jump.position(), "void value expression: this gives no value, but one is needed here");
    }
  }

  /** The part that keeps an expression from ever having a value, or null. */
  private static @Nullable Expr certainJump(Expr expression) {
    Expr last = expression;
    while (true) {
      if (last instanceof Control.Sequence sequence && !sequence.statements().isEmpty()) {
        last = sequence.statements().get(sequence.statements().size() - 1);
      } else if (last instanceof Control.Begin begin && begin.rescues().isEmpty()) {
        last = begin.body();
      } else if (last instanceof Control.If branch) {
        // Modifiers nest on the side of the statement, so that side is the one to loop on.
        if (branch.otherwise() instanceof Literal.Nil || certainJump(branch.then()) == null) {
          return null;
        }
        last = branch.otherwise();
      } else {
        return isJump(last) ? last : null;
      }
    }
  }

  private static boolean isJump(Expr expression) {
    return expression instanceof Control.Return
        || expression instanceof Control.Break
        || expression instanceof Control.Next
        || expression instanceof Control.Redo
        || expression instanceof Control.Retry
        || (expression instanceof Control.Match match && match.required());
  }
}
