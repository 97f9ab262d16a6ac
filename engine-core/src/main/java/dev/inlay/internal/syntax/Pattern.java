package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern of {@code case/in}, {@code =>} or {@code in}. */
public sealed interface Pattern {
  /**
   * Anything compared with {@code ===}: a literal, range, constant, lambda or pinned expression.
   */
  record Value(Expr value) implements Pattern {}

  /** A name, which matches anything. */
  record Bind(Variable.Local variable) implements Pattern {}

  /** {@code pattern => name}. */
  record Capture(Pattern pattern, Variable.Local variable) implements Pattern {}

  /** {@code left | right}. */
  record Either(Pattern left, Pattern right) implements Pattern {}

  /** {@code Constant[before, *rest, after]}. */
  record ArrayOf(
      @Nullable Expr constant, List<Pattern> before, @Nullable Rest rest, List<Pattern> after)
      implements Pattern {}

  /** {@code Constant[*before, middle, *after]}. */
  record Find(@Nullable Expr constant, Rest before, List<Pattern> middle, Rest after)
      implements Pattern {}

  /**
   * {@code Constant(key: pattern, **rest)}; exact when written with {@code **nil} or as empty
   * braces.
   */
  record HashOf(@Nullable Expr constant, List<Key> keys, @Nullable Rest rest, boolean exact)
      implements Pattern {}

  /** A key of a {@link HashOf}. A key written alone has a {@link Bind}. */
  record Key(String name, Pattern pattern) {}

  /** A {@code *} or {@code **}, with its name if it has one. */
  record Rest(Variable.@Nullable Local variable) {}
}
