package dev.inlay.internal.interpreter;

import dev.inlay.internal.runtime.Resolution;
import org.jspecify.annotations.Nullable;

/** A method that can describe a call of itself to the bytecode tier. */
public interface Linkable {
  /**
   * A quick way to make a call on receivers of the kind found, if it knows one.
   *
   * @param call a call without a block, whose operands are held
   * @param asText whether the result may be a Java string, as {@link Op.AsText} says
   */
  Ops.@Nullable Case link(Op.Call call, Resolution found, boolean asText);
}
