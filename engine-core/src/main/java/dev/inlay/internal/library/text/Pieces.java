package dev.inlay.internal.library.text;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyString;
import org.jspecify.annotations.Nullable;

/** Where the pieces of a string go: to a block if there is one, and else into an array. */
final class Pieces {
  private final Evaluation evaluation;
  private final RubyString whole;
  private final @Nullable Proc block;
  private final RubyArray collected;

  Pieces(Evaluation evaluation, RubyString whole, @Nullable Proc block) {
    this.evaluation = evaluation;
    this.whole = whole;
    this.block = block;
    this.collected = RubyArray.empty(evaluation);
  }

  void add(Object piece) {
    evaluation.budget().step();
    if (block == null) {
      collected.add(evaluation, piece);
    } else {
      block.call(evaluation, piece);
    }
  }

  void add(String text, int start, int end) {
    add(RubyString.slice(evaluation, text, start, end));
  }

  /** The array, or the whole string if a block took the pieces. */
  Object result() {
    return block == null ? collected : whole;
  }
}
