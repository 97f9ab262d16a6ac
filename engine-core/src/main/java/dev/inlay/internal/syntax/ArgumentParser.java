package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists of values: the arguments of calls, and array and hash literals. */
final class ArgumentParser {
  private final Grammar grammar;
  private final Scanner scanner;

  ArgumentParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  /** The arguments after a method's name, in parentheses or not. */
  Arguments ofCall() {
    if (scanner.atAdjacent('(')) {
      return bracketed(')');
    }
    int reserved = grammar.reserve(grammar.reserved | Grammar.DO);
    Arguments arguments = bare();
    grammar.reserved = reserved;
    return arguments;
  }

  /** One or more arguments without brackets. */
  Arguments bare() {
    return list(Scanner.END, true);
  }

  Arguments bracketed(char closer) {
    return bracketed(closer, true);
  }

  Expr array() {
    int position = scanner.position;
    Arguments elements = bracketed(']', false);
    if (elements.blockPass() != null) {
      throw scanner.failure(
          elements.blockPass().position(), "an array cannot hold a block argument");
    }
    return new Literal.Array(position, elements.values());
  }

  Expr hash() {
    int position = scanner.position;
    int reserved = grammar.reserve(0);
    scanner.advanceOverLines(1);
    List<Literal.Entry> entries = new ArrayList<>();
    while (!scanner.at('}') && !scanner.atEnd()) {
      if (entryOrValue(entries, false) != null) {
        throw scanner.expected("'=>' after the key");
      }
      scanner.skipLines();
      if (!scanner.acceptOverLines(",")) {
        break;
      }
    }
    close('}', position);
    grammar.reserved = reserved;
    return new Literal.Hash(position, List.copyOf(entries), true);
  }

  /** A value, or {@code *value}. */
  Expr splatOrValue() {
    int position = scanner.position;
    return scanner.acceptOverLines("*")
        ? new Invocation.Splat(position, grammar.operators.value())
        : grammar.operators.value();
  }

  /** One or more of {@link #splatOrValue}, with commas. */
  List<Expr> values() {
    List<Expr> values = new ArrayList<>();
    do {
      values.add(splatOrValue());
    } while (scanner.acceptOverLines(","));
    return List.copyOf(values);
  }

  private Arguments bracketed(char closer, boolean command) {
    int opening = scanner.position;
    int reserved = grammar.reserve(0);
    scanner.advanceOverLines(1);
    Arguments arguments = list(closer, command);
    scanner.skipLines();
    close(closer, opening);
    grammar.reserved = reserved;
    return arguments;
  }

  private void close(char closer, int opening) {
    if (!scanner.at(closer) && Lookahead.startsExpression(scanner)) {
      throw scanner.expected("',' or '" + closer + "'");
    }
    scanner.close(closer, opening);
  }

  private Arguments list(char closer, boolean command) {
    List<Expr> values = new ArrayList<>();
    List<Literal.Entry> keywords = new ArrayList<>();
    int keywordsStart = 0;
    Expr blockPass = null;
    do {
      int position = scanner.position;
      if (blockPass != null) {
        throw scanner.failure(position, "the block argument must be the last one");
      }
      if (closer != Scanner.END && (scanner.at(closer) || scanner.atEnd())) {
        break;
      }
      boolean positional = keywords.isEmpty();
      keywordsStart = positional ? position : keywordsStart;
      Expr value = null;
      if (closer == ')' && acceptForwarding()) {
        value = new Invocation.Splat(position, new Variable.Local(position, "*"));
        keywords.add(new Literal.Entry(null, new Variable.Local(position, "**")));
        blockPass = new Invocation.BlockPass(position, new Variable.Local(position, "&"));
      } else if (scanner.at('&')) {
        blockPass = new Invocation.BlockPass(position, prefixed("&"));
      } else if (scanner.at('*') && !scanner.at("**")) {
        value = new Invocation.Splat(position, prefixed("*"));
      } else {
        value = entryOrValue(keywords, command && values.isEmpty() && positional);
      }
      if (value != null) {
        if (!positional) {
          throw scanner.failure(position, "a positional argument cannot follow keyword arguments");
        }
        values.add(value);
      }
    } while (scanner.acceptOverLines(","));
    if (!keywords.isEmpty()) {
      values.add(new Literal.Hash(keywordsStart, List.copyOf(keywords), false));
    }
    return new Arguments(List.copyOf(values), blockPass);
  }

  /** Consumes a {@code ...} that ends the list; before anything else it begins a range. */
  private boolean acceptForwarding() {
    int position = scanner.position;
    if (!scanner.acceptOverLines("...") || !scanner.at(')')) {
      scanner.position = position;
      return false;
    }
    if (!grammar.scope.home().forwardsAll) {
      throw scanner.failure(position, "'...' can only be passed on in a method that takes '...'");
    }
    return true;
  }

  /**
   * The value after {@code *}, {@code **} or {@code &}, or else the anonymous parameter of that
   * name.
   */
  private Expr prefixed(String prefix) {
    int position = scanner.position;
    scanner.advance(prefix.length());
    int lineEnd = scanner.position;
    scanner.skipLines();
    if (Lookahead.startsExpression(scanner)) {
      return grammar.operators.value();
    }
    scanner.position = lineEnd;
    String kind = prefix.equals("&") ? "block" : prefix.equals("*") ? "rest" : "keyword rest";
    Scope home = grammar.scope.home();
    if (!home.sees(prefix) || home.forwardsAll) {
      throw scanner.failure(
          position, "no anonymous " + kind + " parameter for this '" + prefix + "' to pass on");
    }
    for (Scope scope = grammar.scope;
        scope != null && scope.kind == Scope.BLOCK;
        scope = scope.outer) {
      if (scope.declares(prefix)) {
        throw scanner.failure(
            position, "anonymous " + kind + " parameter is also used within block");
      }
    }
    return new Variable.Local(position, prefix);
  }

  /** Adds the pair that stands here to the entries, or returns the value that stands here alone. */
  private @Nullable Expr entryOrValue(List<Literal.Entry> entries, boolean command) {
    int position = scanner.position;
    if (scanner.at("**")) {
      entries.add(new Literal.Entry(null, prefixed("**")));
      return null;
    }
    if (scanner.atLabel()) {
      String name = scanner.peekName();
      scanner.advance(name.length() + 1);
      entries.add(new Literal.Entry(new Literal.Symbol(position, name), labelled(position, name)));
      return null;
    }
    boolean quoted = scanner.at('"') || scanner.at('\'');
    Expr key = grammar.value(grammar.operators.operation(command));
    if (quoted
        && scanner.atAdjacent(':')
        && (key instanceof Literal.Text || key instanceof Literal.Interpolation)) {
      scanner.advanceOverLines(1);
      key = StringParser.toSymbol(key);
    } else if (!scanner.acceptOverLines("=>")) {
      return key;
    }
    entries.add(new Literal.Entry(key, grammar.operators.value()));
    return null;
  }

  /** The value after a label; if it is left out, what the label names. */
  private Expr labelled(int position, String name) {
    int lineEnd = scanner.position;
    scanner.skipLines();
    if (Lookahead.startsExpression(scanner)) {
      return grammar.operators.value();
    }
    scanner.position = lineEnd;
    if (!Scanner.isVariableName(name)) {
      throw scanner.failure(
          position, "identifier " + name + " is not valid to get; give this key a value");
    }
    return Scanner.isConstantName(name)
        ? new Variable.Constant(position, name)
        : grammar.calls.lone(position, name);
  }
}
