package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters that a block gets by using them: {@code it}, and {@code _1} to {@code _9}. */
final class ImplicitParameters {
  private ImplicitParameters() {}

  static boolean isNumbered(String name) {
    return name.length() == 2
        && name.charAt(0) == '_'
        && name.charAt(1) >= '1'
        && name.charAt(1) <= '9';
  }

  static void refuseNumbered(Scanner scanner, int position, String name) {
    if (isNumbered(name)) {
      throw scanner.failure(position, name + " is reserved for numbered parameters");
    }
  }

  /** The implicit parameter that this name, just read in a block, stands for; or null. */
  static @Nullable Expr resolve(Grammar grammar, int position, String name) {
    if (isNumbered(name)) {
      return numbered(grammar.scanner, grammar.scope, position, name);
    }
    Scope block = grammar.scope;
    if (!name.equals("it") || block.sees(name)) {
      return null;
    }
    boolean assigned =
        grammar.operators.peekAssignment() != null
            || (position == grammar.statementStart && grammar.scanner.at(','));
    if (assigned) {
      return null;
    }
    if (block.explicitParameters) {
      throw grammar.scanner.failure(
          position, "'it' is not allowed when an ordinary parameter is defined");
    }
    if (block.numberedParameters > 0) {
      throw grammar.scanner.failure(
          position, "'it' is not allowed when a numbered parameter is already used");
    }
    block.declare(Parameters.IT);
    return new Variable.Local(position, Parameters.IT);
  }

  private static Expr numbered(Scanner scanner, Scope block, int position, String name) {
    if (block.explicitParameters) {
      throw scanner.failure(
          position, "numbered parameters are not allowed when an ordinary parameter is defined");
    }
    if (block.declares(Parameters.IT)) {
      throw scanner.failure(
          position, "numbered parameters are not allowed when 'it' is already used");
    }
    if (block.numberedParametersInside) {
      throw scanner.failure(position, "numbered parameter is already used in inner block");
    }
    for (Scope outer = block.outer;
        outer != null && outer.kind == Scope.BLOCK;
        outer = outer.outer) {
      if (outer.numberedParameters > 0) {
        throw scanner.failure(position, "numbered parameter is already used in outer block");
      }
      outer.numberedParametersInside = true;
    }
    while (block.numberedParameters < name.charAt(1) - '0') {
      block.declare("_" + ++block.numberedParameters);
    }
    return new Variable.Local(position, name);
  }

  /** The parameters that a block without a list turned out to have. */
  static Parameters of(Scope block, int position) {
    List<Parameters.Parameter> list = new ArrayList<>();
    if (block.declares(Parameters.IT)) {
      list.add(new Parameters.Parameter(position, Parameters.Kind.REQUIRED, Parameters.IT, null));
    }
    for (int number = 1; number <= block.numberedParameters; number++) {
      list.add(new Parameters.Parameter(position, Parameters.Kind.REQUIRED, "_" + number, null));
    }
    return list.isEmpty() ? Parameters.NONE : new Parameters(List.copyOf(list), false, List.of());
  }
}
