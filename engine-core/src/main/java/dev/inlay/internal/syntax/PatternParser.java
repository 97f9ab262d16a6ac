package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one pattern of {@code case/in}, {@code =>} or {@code in}. */
final class PatternParser {
  private final Grammar grammar;
  private final Scanner scanner;

  /** The names bound so far, but for those that begin with an underscore, which may repeat. */
  private final Set<String> bound = new HashSet<>();

  private Variable.@Nullable Local lastBound;

  PatternParser(Grammar grammar, Scanner scanner) {
    this.grammar = grammar;
    this.scanner = scanner;
  }

  /** A whole pattern, where an array or a hash needs no brackets. */
  Pattern top() {
    return atKey() ? hash(null, Scanner.END) : array(null, Scanner.END);
  }

  private Pattern pattern() {
    int outer = grammar.enter();
    int boundBefore = bound.size();
    Pattern pattern = primary();
    while (scanner.acceptOverLines("|")) {
      pattern = new Pattern.Either(pattern, primary());
      if (bound.size() > boundBefore && lastBound != null) {
        throw scanner.failure(
            lastBound.position(),
            "illegal variable in alternative pattern (" + lastBound.name() + ")");
      }
      grammar.link();
    }
    while (scanner.acceptOverLines("=>")) {
      pattern = new Pattern.Capture(pattern, variable());
      grammar.link();
    }
    grammar.leave(outer);
    return pattern;
  }

  private Pattern primary() {
    int opening = scanner.position;
    String name = scanner.peekName();
    if (Lookahead.isLocalName(name)) {
      return new Pattern.Bind(variable());
    }
    if (scanner.at("::") || (!name.isEmpty() && Scanner.isConstantName(name))) {
      return constant();
    }
    if (scanner.at('[')) {
      return bracketed(null, ']');
    }
    if (scanner.at('{')) {
      return bracketed(null, '}');
    }
    if (scanner.acceptOverLines("(")) {
      Pattern pattern = pattern();
      scanner.skipLines();
      scanner.close(')', opening);
      return pattern;
    }
    return new Pattern.Value(scanner.acceptOverLines("^") ? pinned() : literalOrRange());
  }

  private Pattern constant() {
    Expr constant =
        scanner.at("::")
            ? grammar.primaries.topConstant()
            : new Variable.Constant(scanner.position, grammar.primaries.constantName());
    while (scanner.acceptOverLines("::")) {
      constant =
          new Variable.ScopedConstant(scanner.position, constant, grammar.primaries.constantName());
      grammar.link();
    }
    if (scanner.atAdjacent('(')) {
      return bracketed(constant, ')');
    }
    return scanner.atAdjacent('[') ? bracketed(constant, ']') : new Pattern.Value(constant);
  }

  private Expr pinned() {
    int position = scanner.position;
    if (scanner.at('(')) {
      return grammar.value(grammar.primaries.parenthesized());
    }
    if (scanner.at('@') || scanner.at('$')) {
      return grammar.primaries.variable();
    }
    String name = localName();
    Expr local = grammar.calls.lone(position, name);
    if (!(local instanceof Variable.Local)) {
      throw scanner.failure(position, name + ": no such local variable");
    }
    return local;
  }

  private Expr literalOrRange() {
    int position = scanner.position;
    Expr begin = scanner.at("..") ? null : literal();
    if (begin != null && !scanner.at("..")) {
      return begin;
    }
    boolean exclusive = scanner.at("...");
    scanner.advance(exclusive ? 3 : 2);
    return new Literal.Range(
        position, begin, begin == null || atLiteral() ? literal() : null, exclusive);
  }

  private boolean atLiteral() {
    return switch (scanner.peek()) {
      case '"', '\'', '`', '/', '%', '?', '-', '+', '<' -> true;
      case ':' -> !scanner.at("::");
      default ->
          switch (scanner.peekName()) {
            case "nil", "true", "false", "self", "__FILE__", "__LINE__", "__ENCODING__" -> true;
            default -> Scanner.isDigit(scanner.peek());
          };
    };
  }

  private Expr literal() {
    if (!atLiteral()) {
      throw scanner.expected("a pattern");
    }
    return grammar.primaries.primary(false);
  }

  private Pattern bracketed(@Nullable Expr constant, char closer) {
    int opening = scanner.position;
    scanner.advanceOverLines(1);
    Pattern pattern;
    if (scanner.at(closer)) {
      pattern =
          closer == '}'
              ? new Pattern.HashOf(null, List.of(), null, true)
              : new Pattern.ArrayOf(constant, List.of(), null, List.of());
    } else {
      pattern =
          closer == '}' || (constant != null && atKey())
              ? hash(constant, closer)
              : array(constant, closer);
    }
    scanner.skipLines();
    scanner.close(closer, opening);
    return pattern;
  }

  /** The elements of an array or find pattern. Without brackets, a single one is just itself. */
  private Pattern array(@Nullable Expr constant, char closer) {
    List<Pattern> before = new ArrayList<>();
    List<Pattern> after = new ArrayList<>();
    Pattern.Rest rest = null;
    while (true) {
      int position = scanner.position;
      if (!scanner.accept('*')) {
        (rest == null ? before : after).add(pattern());
      } else if (rest == null) {
        rest = rest();
      } else if (before.isEmpty() && !after.isEmpty()) {
        return new Pattern.Find(constant, rest, List.copyOf(after), rest());
      } else {
        throw scanner.failure(
            position,
            "a pattern can have two '*' only as its first and last elements, with others between");
      }
      if (!scanner.at(',')) {
        break;
      }
      if (!acceptCommaBeforeMore()) {
        rest = rest == null ? new Pattern.Rest(null) : rest;
        break;
      }
    }
    if (closer == Scanner.END && rest == null && before.size() == 1) {
      return before.get(0);
    }
    return new Pattern.ArrayOf(constant, List.copyOf(before), rest, List.copyOf(after));
  }

  /** Consumes the comma that stands here, and tells whether an element follows it. */
  private boolean acceptCommaBeforeMore() {
    scanner.advance(1);
    int lineEnd = scanner.position;
    scanner.skipLines();
    if (scanner.at('*') || scanner.atLabel() || atPattern()) {
      return true;
    }
    scanner.position = lineEnd;
    return false;
  }

  private boolean atPattern() {
    return scanner.at('^')
        || (Lookahead.startsExpression(scanner)
            && !scanner.atKeyword("if")
            && !scanner.atKeyword("unless"));
  }

  private Pattern.Rest rest() {
    return new Pattern.Rest(Lookahead.isLocalName(scanner.peekName()) ? variable() : null);
  }

  private Pattern hash(@Nullable Expr constant, char closer) {
    List<Pattern.Key> keys = new ArrayList<>();
    Set<String> names = new HashSet<>();
    do {
      int position = scanner.position;
      if (scanner.at("**")) {
        scanner.advance(2);
        boolean exact = scanner.acceptKeyword("nil");
        return new Pattern.HashOf(constant, List.copyOf(keys), exact ? null : rest(), exact);
      }
      String name = key();
      if (!names.add(name)) {
        throw scanner.failure(position, "duplicated key name '" + name + "'");
      }
      if (closer != Scanner.END) {
        scanner.skipLines();
      }
      keys.add(new Pattern.Key(name, atPattern() ? pattern() : bindKey(position, name)));
    } while (scanner.at(',') && acceptCommaBeforeMore());
    return new Pattern.HashOf(constant, List.copyOf(keys), null, false);
  }

  private Pattern bindKey(int position, String name) {
    boolean valid =
        !name.isEmpty() && Scanner.isWordStart(name.charAt(0)) && !Scanner.isConstantName(name);
    for (int i = 0; i < name.length(); i++) {
      valid &= Scanner.isWordPart(name.charAt(i));
    }
    if (!valid) {
      throw scanner.failure(
          position, "key must be valid as local variables, or have a pattern after it");
    }
    return new Pattern.Bind(bind(position, name));
  }

  private boolean atKey() {
    return scanner.atLabel() || scanner.at("**") || atQuotedKey();
  }

  private boolean atQuotedKey() {
    char quote = scanner.peek();
    if (quote != '"' && quote != '\'') {
      return false;
    }
    int index = scanner.position + 1;
    while (index < scanner.length && scanner.charAt(index) != quote) {
      index += scanner.charAt(index) == '\\' ? 2 : 1;
    }
    return scanner.charAt(index + 1) == ':' && scanner.charAt(index + 2) != ':';
  }

  private String key() {
    int position = scanner.position;
    if (scanner.atLabel()) {
      String name = scanner.peekName();
      scanner.advance(name.length() + 1);
      return name;
    }
    if (!atQuotedKey()) {
      throw scanner.expected("a key such as 'name:'");
    }
    if (grammar.strings().string() instanceof Literal.Text text && scanner.accept(':')) {
      return text.text();
    }
    throw scanner.failure(
        position, "symbol literal with interpolation is not allowed as a pattern's key");
  }

  private Variable.Local variable() {
    return bind(scanner.position, localName());
  }

  private String localName() {
    String name = scanner.peekName();
    if (!Lookahead.isLocalName(name)) {
      throw scanner.expected("a variable's name");
    }
    scanner.advance(name.length());
    return name;
  }

  private Variable.Local bind(int position, String name) {
    Variable.Local local = grammar.assignments().local(position, name);
    if (!name.startsWith("_")) {
      if (!bound.add(name)) {
        throw scanner.failure(position, "duplicated variable name '" + name + "'");
      }
      lastBound = local;
    }
    return local;
  }
}
