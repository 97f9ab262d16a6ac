package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of one parse, and the parsers of each topic, which reach each other through it. Those
 * that a small rule does not need are made on first use, so that their classes stay unloaded.
 */
final class Grammar {
  /** A {@code do} here belongs to an enclosing loop or command. */
  static final int DO = 1;

  /** An opening brace here begins the body of an enclosing lambda. */
  static final int BRACE = 2;

  /**
   * Bounds the parser's own recursion: over a hundred brackets or bodies, within a 512 KB stack.
   */
  private static final int MAX_NESTING = 560;

  /**
   * The levels that an operand counts for, since the descent into one takes about three times the
   * stack of any other step.
   */
  private static final int OPERAND_LEVELS = 3;

  /** Bounds the depth that the parser builds in loops, for those who walk the tree. */
  private static final int MAX_CHAIN = 2500;

  final Scanner scanner;
  final StatementParser statements;
  final OperatorParser operators;
  final PrimaryParser primaries;
  final CallParser calls;

  Scope scope;

  /** Which of {@link #DO} and {@link #BRACE} cannot begin a block here. */
  int reserved;

  /** Where the latest statement began; some forms can stand nowhere else. */
  int statementStart = -1;

  /** Whether the code being read is the operand of {@code defined?}, which never runs. */
  boolean inDefined;

  /** Whether anything without a value has been read. Until then nothing needs checking for one. */
  boolean sawVoid;

  /** Whether a range or regex literal has been read. Until then no condition needs rewriting. */
  boolean sawRangeOrRegex;

  final List<Literal.Regex> regexes = new ArrayList<>();

  /** Null unless the parse goes on after an error. */
  @Nullable Recovery recovery;

  private int nesting;
  private int chain;

  private @Nullable ArgumentParser arguments;
  private @Nullable AssignmentParser assignments;
  private @Nullable BlockParser blocks;
  private @Nullable ControlParser controls;
  private @Nullable JumpParser jumps;
  private @Nullable DefinitionParser definitions;
  private @Nullable StringParser strings;

  Grammar(Scanner scanner, Scope scope) {
    this.scanner = scanner;
    this.scope = scope;
    this.statements = new StatementParser(this, scanner);
    this.operators = new OperatorParser(this, scanner);
    this.primaries = new PrimaryParser(this, scanner);
    this.calls = new CallParser(this, scanner);
  }

  ArgumentParser arguments() {
    if (arguments == null) {
      arguments = new ArgumentParser(this, scanner);
    }
    return arguments;
  }

  AssignmentParser assignments() {
    if (assignments == null) {
      assignments = new AssignmentParser(this, scanner);
    }
    return assignments;
  }

  BlockParser blocks() {
    if (blocks == null) {
      blocks = new BlockParser(this, scanner);
    }
    return blocks;
  }

  ControlParser controls() {
    if (controls == null) {
      controls = new ControlParser(this, scanner);
    }
    return controls;
  }

  JumpParser jumps() {
    if (jumps == null) {
      jumps = new JumpParser(this, scanner);
    }
    return jumps;
  }

  DefinitionParser definitions() {
    if (definitions == null) {
      definitions = new DefinitionParser(this, scanner);
    }
    return definitions;
  }

  StringParser strings() {
    if (strings == null) {
      strings = new StringParser(this, scanner);
    }
    return strings;
  }

  /** Goes one level deeper. The result is for the matching {@link #leave}. */
  int enter() {
    if (++nesting > MAX_NESTING) {
      throw tooDeep();
    }
    int outerChain = chain;
    chain = 0;
    return outerChain;
  }

  void leave(int outerChain) {
    nesting--;
    chain = Math.max(chain, outerChain);
  }

  /** Gives what brings the parse back to its present state, after a statement has failed. */
  Runnable checkpoint() {
    Scope savedScope = scope;
    boolean savedRescuing = scope.rescuing;
    boolean savedInDefined = inDefined;
    int savedReserved = reserved;
    int savedNesting = nesting;
    int savedChain = chain;
    return () -> {
      scope = savedScope;
      scope.rescuing = savedRescuing;
      inDefined = savedInDefined;
      reserved = savedReserved;
      nesting = savedNesting;
      chain = savedChain;
    };
  }

  void enterOperand() {
    nesting += OPERAND_LEVELS;
  }

  void leaveOperand() {
    nesting -= OPERAND_LEVELS;
  }

  /** Whether the nesting could be to blame if the stack ends, rather than the parser's caller. */
  boolean isDeep() {
    return nesting > MAX_NESTING / 4;
  }

  SyntaxFailure tooDeep() {
    return scanner.failure(
        scanner.position,
        "the code is nested too deeply; move a part of it into a method or a variable");
  }

  /** Whether just one statement and its first operand are open. */
  boolean isOutermost() {
    return nesting == 2 + OPERAND_LEVELS;
  }

  /** Counts a node that wraps what has been read so far at this level. */
  void link() {
    if (++chain > MAX_CHAIN) {
      throw scanner.failure(
          scanner.position,
          "more than "
              + MAX_CHAIN
              + " operations are chained here; split them into several statements");
    }
  }

  void requireStatement(int position, String keyword) {
    if (position != statementStart) {
      throw scanner.failure(position, "'" + keyword + "' can only begin a statement");
    }
  }

  /** Sets {@link #reserved} and returns what it was. */
  int reserve(int tokens) {
    int before = reserved;
    reserved = tokens;
    return before;
  }

  /** Returns an expression whose value is used, having checked that it can have one. */
  Expr value(Expr expression) {
    if (sawVoid) {
      jumps().requireValue(expression);
    }
    return expression;
  }

  /** Returns what an expression means as a condition. */
  Expr condition(Expr expression) {
    value(expression);
    return sawRangeOrRegex ? Conditions.rewrite(expression) : expression;
  }

  /** Ends the current scope, in which every jump must have found its loop by now. */
  void closeScope(Scope enclosing) {
    int jump = scope.strayJump;
    if (jump >= 0 && scope.kind != Scope.BLOCK) {
      String keyword = scanner.text(jump, scanner.wordEnd(jump));
      throw scanner.failure(
          jump, "Invalid " + keyword + ": it can only stand in a loop or a block");
    }
    scope = enclosing;
  }
}
