package dev.inlay.internal.library.object;

import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.WeakIdentityMap;
import java.math.BigInteger;

/** Numbers an engine's objects, when a script asks. */
final class ObjectIds {
  private final WeakIdentityMap<Long> ids = new WeakIdentityMap<>();
  private long last;

  private ObjectIds() {}

  static Object of(Evaluation evaluation, Object value) {
    if (value instanceof Long number) {
      return Values.integer(evaluation, BigInteger.valueOf(number).shiftLeft(1).setBit(0));
    } else if (value instanceof Double real) {
      return Values.integer(
          evaluation, BigInteger.valueOf(Double.doubleToLongBits(real)).shiftLeft(2).setBit(1));
    } else if (value instanceof Boolean truth) {
      return truth ? 20L : 0L;
    }
    return value == Nil.NIL
        ? 8L
        : evaluation.realm().state(ObjectIds.class, ObjectIds::new).assign(evaluation, value);
  }

  private synchronized Long assign(Evaluation evaluation, Object value) {
    Long id = ids.get(value);
    if (id == null) {
      id = 8 * (++last + 1);
      ids.put(evaluation.budget().track(value, 112), id);
    }
    return id;
  }
}
