package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;

/** {@code dig}, for every class that has it. */
public final class Digging {
  private Digging() {}

  /** Goes on from what the first key found, with the keys that are left. */
  public static Object into(Evaluation evaluation, Object found, Object[] keys) {
    if (keys.length == 0 || found == Nil.NIL) {
      return found;
    }
    Object result = Dispatch.tryCall(evaluation, found, "dig", keys);
    if (result == null) {
      throw Errors.type(
          evaluation, Errors.className(evaluation, found) + " does not have #dig method");
    }
    return result;
  }
}
