package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import org.jspecify.annotations.Nullable;

/** The checks on a block that is kept for later, not yielded to. */
final class Blocks {
  private Blocks() {}

  static Proc required(Evaluation evaluation, @Nullable Proc block) {
    return required(evaluation, block, "tried to create Proc object without a block");
  }

  static Proc required(Evaluation evaluation, @Nullable Proc block, String complaint) {
    if (block == null) {
      throw Errors.argument(evaluation, complaint);
    }
    return block;
  }
}
