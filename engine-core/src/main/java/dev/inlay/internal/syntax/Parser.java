package dev.inlay.internal.syntax;

import java.util.Collection;
import java.util.List;

/** Parses Ruby source. */
public final class Parser {
  private Parser() {}

  /** Parses a whole script, or throws {@link SyntaxFailure}. */
  public static Program parse(Source source) {
    return parseEval(source, List.of());
  }

  /** Parses code that sees these locals of its caller, or throws {@link SyntaxFailure}. */
  public static Program parseEval(Source source, Collection<String> outerLocals) {
    if (!source.text().isBlank()) {
      throw new SyntaxFailure(source, 0, "expected an empty script");
    }
    return new Program(source, new Literal.Nil(0), List.of(), false, false);
  }
}
