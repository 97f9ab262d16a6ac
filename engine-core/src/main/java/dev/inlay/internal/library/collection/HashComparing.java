package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.HashCodes;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visits;
import java.util.function.BiPredicate;

/** Equality, inclusion and hashing, of hashes that may contain themselves. */
@Builtins(CoreClass.HASH)
final class HashComparing {
  private HashComparing() {}

  @Builtin("==")
  static boolean equal(Evaluation evaluation, RubyHash self, Object other) {
    return same(
        evaluation, self, other, "==", (left, right) -> Values.equal(evaluation, left, right));
  }

  @Builtin("eql?")
  static boolean eql(Evaluation evaluation, RubyHash self, Object other) {
    return same(
        evaluation, self, other, "eql?", (left, right) -> Values.eql(evaluation, left, right));
  }

  private static boolean same(
      Evaluation evaluation,
      RubyHash self,
      Object operand,
      String operation,
      BiPredicate<Object, Object> alike) {
    if (!(operand instanceof RubyHash other)) {
      return Dispatch.respondsTo(evaluation, operand, "to_hash", false)
          && alike.test(operand, self);
    } else if (self == other || self.size() != other.size() || self.size() == 0) {
      return self.size() == other.size();
    }
    return self.comparesByIdentity() == other.comparesByIdentity()
        && Visits.once(
            evaluation,
            operation,
            self,
            other,
            true,
            () -> isWithin(evaluation, self, other, alike));
  }

  private static boolean isWithin(
      Evaluation evaluation, RubyHash part, RubyHash whole, BiPredicate<Object, Object> alike) {
    RubyHash.Entry missing =
        part.firstWhere(
            evaluation,
            entry -> {
              Object value = whole.get(evaluation, entry.key());
              return value == null || !alike.test(entry.value(), value);
            });
    return missing == null;
  }

  @Builtin("<=")
  static boolean isSubset(Evaluation evaluation, RubyHash part, RubyHash whole) {
    return part.size() <= whole.size()
        && isWithin(
            evaluation, part, whole, (left, right) -> Values.equal(evaluation, left, right));
  }

  @Builtin("<")
  static boolean isProperSubset(Evaluation evaluation, RubyHash part, RubyHash whole) {
    return part.size() < whole.size() && isSubset(evaluation, part, whole);
  }

  @Builtin(">=")
  static boolean isSuperset(Evaluation evaluation, RubyHash self, RubyHash other) {
    return isSubset(evaluation, other, self);
  }

  @Builtin(">")
  static boolean isProperSuperset(Evaluation evaluation, RubyHash self, RubyHash other) {
    return isProperSubset(evaluation, other, self);
  }

  /** A sum over the pairs, since their order does not matter. */
  @Builtin("hash")
  static long hash(Evaluation evaluation, RubyHash self) {
    return HashCodes.ofContainer(
        evaluation,
        self,
        () -> {
          long[] sum = {self.size()};
          self.forEach(
              evaluation,
              (key, value) ->
                  sum[0] +=
                      HashCodes.combine(evaluation, HashCodes.combine(evaluation, 1, key), value));
          return HashCodes.combine(1, sum[0]);
        });
  }
}
