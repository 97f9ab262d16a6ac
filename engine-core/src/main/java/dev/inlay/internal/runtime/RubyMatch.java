package dev.inlay.internal.runtime;

/** A successful match: the text, and where each group began and ended in it. */
public final class RubyMatch extends RubyObject {
  private final RubyRegexp regexp;
  private final String text;
  private final int[] offsets;

  public RubyMatch(Evaluation evaluation, RubyRegexp regexp, String text, int[] offsets) {
    super(evaluation.realm().type(CoreClass.MATCH_DATA));
    this.regexp = regexp;
    this.text = text;
    this.offsets = offsets;
  }

  public RubyRegexp regexp() {
    return regexp;
  }

  /** The number of groups, with the whole match as the first. */
  public int size() {
    return offsets.length / 2;
  }

  /** What a group matched, or {@code nil}. */
  public Object group(Evaluation evaluation, int index) {
    return index >= size() || offsets[2 * index] < 0
        ? Nil.NIL
        : RubyString.of(evaluation, text.substring(offsets[2 * index], offsets[2 * index + 1]));
  }

  public RubyString before(Evaluation evaluation) {
    return RubyString.of(evaluation, text.substring(0, offsets[0]));
  }

  public RubyString after(Evaluation evaluation) {
    return RubyString.of(evaluation, text.substring(offsets[1]));
  }
}
