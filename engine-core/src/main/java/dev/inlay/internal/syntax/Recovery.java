package dev.inlay.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the syntax errors after the first. It drops the statement that failed, and goes on at the
 * next line that is indented no deeper.
 *
 * <p>That is a guess, and a wrong guess would report valid code. So it stops where the dropped text
 * could open a string or a heredoc, and after the first error it believes none that depends on what
 * encloses a statement.
 */
public final class Recovery {
  private static final int MOST_FAILURES = 100;
  private static final java.util.regex.Pattern CONTINUES =
      java.util.regex.Pattern.compile(
          "(end|else|elsif|when|in|rescue|ensure|then|do|and|or)\\b|[)\\]}.]|&[.&]|\\|\\|");
  private static final java.util.regex.Pattern CLOSES =
      java.util.regex.Pattern.compile("\\s*(end\\b|[)\\]}])");
  private static final java.util.regex.Pattern GOES_ON =
      java.util.regex.Pattern.compile("[,(\\[{\\\\]\\s*(#.*)?$");
  private static final java.util.regex.Pattern OPENS_TEXT =
      java.util.regex.Pattern.compile(
          "<<[~-]?['\"`\\p{Alpha}_]|%[qQwWiIr]?[(\\[{][^)\\]}]*$|[=(~,]\\s*/[^/]*$");

  private final Grammar grammar;
  private final Scanner scanner;
  private final List<SyntaxFailure> failures = new ArrayList<>();
  private boolean lost;

  private Recovery(Source source) {
    scanner = new Scanner(source);
    grammar = new Grammar(scanner, new Scope(Scope.TOP, null));
  }

  /**
   * The errors in a source, in order and at most one a line, given the one that {@link Parser}
   * threw for it.
   */
  public static List<SyntaxFailure> failuresFrom(SyntaxFailure first) {
    List<SyntaxFailure> found = new ArrayList<>(List.of(first));
    try {
      for (SyntaxFailure failure : new Recovery(first.source()).run()) {
        if (first.source().line(failure.position())
            > first.source().line(found.get(found.size() - 1).position())) {
          found.add(failure);
        }
      }
    } catch (SyntaxFailure | StackOverflowError unreadable) {
      return List.of(first);
    }
    return found;
  }

  private List<SyntaxFailure> run() {
    grammar.recovery = this;
    try {
      grammar.statements.list();
    } catch (SyntaxFailure last) {
      note(last);
    }
    return failures;
  }

  /** Reads a statement; one that fails stands as {@code nil}. */
  Expr statement() {
    int start = scanner.position;
    Scope scope = grammar.scope;
    int localCount = scope.size();
    Runnable restore = grammar.checkpoint();
    try {
      Expr statement = grammar.statements.statement();
      grammar.statements.requireEnd();
      return statement;
    } catch (SyntaxFailure failure) {
      if (lost || !beginsLine(start)) {
        throw failure;
      }
      note(failure);
      // What failed as a list of targets has declared locals, which change how later code reads.
      boolean declaredByMistake =
          scope.size() > localCount && !scanner.text(start, scanner.lineEnd(start)).contains(" = ");
      int next =
          lost || declaredByMistake
              ? -1
              : nextStatement(start, start - lineStart(start), failure.position());
      if (next < 0) {
        lost = true;
        throw failure;
      }
      restore.run();
      scanner.position = next;
      return new Literal.Nil(start);
    }
  }

  private void note(SyntaxFailure failure) {
    lost =
        lost
            || failures.size() == MOST_FAILURES
            || (!failures.isEmpty() && dependsOnEnclosure(failure));
    if (!lost) {
      failures.add(failure);
    }
    lost |= failure.isCutShort();
  }

  private boolean dependsOnEnclosure(SyntaxFailure failure) {
    String problem = failure.problem();
    boolean closesLines = CLOSES.matcher(scanner.source.lineText(failure.position())).lookingAt();
    return closesLines
        || problem.contains("'end' to close")
        || problem.contains("'}' to close")
        || problem.startsWith("Invalid ")
        || problem.startsWith("else without")
        || problem.contains("method body")
        || problem.startsWith("dynamic constant");
  }

  /** Where the code goes on after a statement that failed; -1 if there is no telling. */
  private int nextStatement(int start, int indentation, int failedAt) {
    boolean continued = false;
    for (int code = start, depth = indentation; code < scanner.length; ) {
      int end = scanner.lineEnd(code);
      String line = scanner.text(code, end);
      if (line.startsWith("=begin")) {
        return -1;
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        boolean begins = depth == indentation && !continued && !CONTINUES.matcher(line).lookingAt();
        if (code > start && code >= failedAt && (depth < indentation || begins)) {
          return depth == indentation || CONTINUES.matcher(line).lookingAt() ? code : -1;
        } else if (OPENS_TEXT.matcher(line).find() || hasOpenQuote(line)) {
          return -1;
        }
        continued = GOES_ON.matcher(line).find();
      }
      code = codeStart(end + 1);
      depth = code - (end + 1);
    }
    return -1;
  }

  private boolean beginsLine(int position) {
    return codeStart(lineStart(position)) == position;
  }

  private int lineStart(int position) {
    return scanner.source.text().lastIndexOf('\n', position - 1) + 1;
  }

  private int codeStart(int lineStart) {
    int index = lineStart;
    while (scanner.charAt(index) == ' ' || scanner.charAt(index) == '\t') {
      index++;
    }
    return index;
  }

  private static boolean hasOpenQuote(String line) {
    char open = 0;
    for (int index = 0;
        index < line.length() && (open != 0 || line.charAt(index) != '#');
        index++) {
      char c = line.charAt(index);
      if (c == '\\') {
        index++;
      } else if (c == open) {
        open = 0;
      } else if (open == 0 && (c == '"' || c == '\'' || c == '`')) {
        open = c;
      }
    }
    return open != 0;
  }
}
