package dev.inlay.internal.syntax;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Parses Ruby source.
 *
 * <p>What a character means in Ruby depends on where the grammar stands, so there is no token
 * stream: recursive descent reads the characters through a {@link Scanner}. It never parses a
 * construct twice, which keeps the time linear. {@link Grammar} joins the parsers of each topic.
 */
public final class Parser {
  private Parser() {}

  /** Parses a whole script, or throws {@link SyntaxFailure}. */
  public static Program parse(Source source) {
    return parse(source, null);
  }

  /**
   * Parses code that sees these locals of a caller outside any method, or throws {@link
   * SyntaxFailure}.
   */
  public static Program parseEval(Source source, Collection<String> outerLocals) {
    return parseEval(source, outerLocals, false);
  }

  /**
   * Parses code that sees these locals of its caller, or throws {@link SyntaxFailure}.
   *
   * @param inMethod whether the caller is in a method, so that the code may {@code yield}
   */
  public static Program parseEval(Source source, Collection<String> outerLocals, boolean inMethod) {
    Scope caller = new Scope(inMethod ? Scope.METHOD : Scope.TOP, null);
    for (String name : outerLocals) {
      if (!ImplicitParameters.isNumbered(name)) {
        caller.declare(name);
      }
    }
    return parse(source, caller);
  }

  private static Program parse(Source source, @Nullable Scope caller) {
    if (source.text().length() > Source.MAX_LENGTH) {
      throw Source.tooLong(source.name());
    }
    Scanner scanner = new Scanner(source);
    boolean frozenStrings = false;
    boolean namespaceProtected = source.name().endsWith(".cr");
    if (scanner.position > 0) {
      String header = scanner.text(0, scanner.position);
      frozenStrings = MagicComments.says(header, "frozen_string_literal", "true");
      namespaceProtected |= MagicComments.says(header, "protected", "namespace");
    }
    Scope top = new Scope(Scope.TOP, caller);
    Grammar grammar = new Grammar(scanner, top);
    try {
      Expr body = grammar.statements.script();
      return new Program(
          source, body, top.locals(), frozenStrings, namespaceProtected, grammar.regexes);
    } catch (StackOverflowError overflow) {
      // On a stack that is small or much used, deep code can end it before the limit is reached.
      if (grammar.isDeep()) {
        throw grammar.tooDeep();
      }
      throw overflow;
    }
  }
}
