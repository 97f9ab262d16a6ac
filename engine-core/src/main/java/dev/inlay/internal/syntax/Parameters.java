package dev.inlay.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of a method or block, in the order written.
 *
 * <p>Anonymous parameters are locals named {@code *}, {@code **} and {@code &}, and {@code ...}
 * declares all three; passing them on reads those locals. Numbered parameters are required ones
 * named {@code _1} upwards, and {@code it} is a required one named {@link #IT}.
 *
 * @param trailingComma whether a block was written {@code |a,|}, which spreads an array
 * @param blockLocals the names after the semicolon in {@code |a; b|}
 */
public record Parameters(List<Parameter> list, boolean trailingComma, List<String> blockLocals) {
  public static final Parameters NONE = new Parameters(List.of(), false, List.of());

  /** The local behind {@code it}; no script can spell it. */
  public static final String IT = "<it>";

  /**
   * One parameter.
   *
   * @param name its local; empty for {@code (a, b)} and {@code **nil}
   * @param value the default of an optional parameter or keyword, or the {@link Assignment.Targets}
   *     of {@code (a, b)}
   */
  public record Parameter(int position, Kind kind, String name, @Nullable Expr value) {}

  /** What a parameter takes. */
  public enum Kind {
    REQUIRED,
    OPTIONAL,
    REST,
    REQUIRED_KEYWORD,
    OPTIONAL_KEYWORD,
    KEYWORD_REST,
    NO_KEYWORDS,
    BLOCK
  }
}
