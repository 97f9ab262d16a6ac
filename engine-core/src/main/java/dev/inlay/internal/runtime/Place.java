package dev.inlay.internal.runtime;

/** A position in a source that an engine has loaded. */
public record Place(Unit unit, int position) {
  public String file() {
    return unit.source().name();
  }

  public int line() {
    return unit.source().line(position);
  }

  public int column() {
    return unit.source().column(position);
  }

  /** {@code [file, line]}, as {@code source_location} gives it. */
  public RubyArray toArray(Evaluation evaluation) {
    return RubyArray.of(evaluation, RubyString.of(evaluation, file()), (long) line());
  }
}
