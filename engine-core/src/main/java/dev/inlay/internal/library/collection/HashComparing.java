package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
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
    BiPredicate<Object, Object> alike = (left, right) -> Values.equal(evaluation, left, right);
    if (Coerce.inPlace(evaluation, other, CoreClass.HASH) instanceof RubyHash hash
        && hash.size() == self.size()) {
      return same(
          evaluation,
          respelt(evaluation, self, hash),
          respelt(evaluation, hash, self),
          "==",
          alike);
    }
    return same(evaluation, self, other, "==", alike);
  }

  /** The hash with its keys as the model spells them, if only the model stems from a Java map. */
  static RubyHash respelt(Evaluation evaluation, RubyHash hash, RubyHash model) {
    RubyHash.KeyConversion conversion = model.keyConversion(evaluation);
    if (conversion == null || hash.keyConversion(evaluation) != null) {
      return hash;
    }
    RubyHash copy = RubyHash.converting(evaluation, conversion);
    copy.putAll(evaluation, hash);
    return copy;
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
    if (!(Coerce.inPlace(evaluation, operand, CoreClass.HASH) instanceof RubyHash other)) {
      return Dispatch.respondsTo(evaluation, operand, "to_hash", false)
          && alike.test(operand, Facade.unwrap(self));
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
  static boolean isSubset(Evaluation evaluation, Object part, Object whole) {
    return isSubset(evaluation, operand(evaluation, part), operand(evaluation, whole), false);
  }

  @Builtin("<")
  static boolean isProperSubset(Evaluation evaluation, Object part, Object whole) {
    return isSubset(evaluation, operand(evaluation, part), operand(evaluation, whole), true);
  }

  @Builtin(">=")
  static boolean isSuperset(Evaluation evaluation, RubyHash self, Object other) {
    return isSubset(evaluation, other, self);
  }

  @Builtin(">")
  static boolean isProperSuperset(Evaluation evaluation, RubyHash self, Object other) {
    return isProperSubset(evaluation, other, self);
  }

  private static RubyHash operand(Evaluation evaluation, Object value) {
    return Coerce.toHash(evaluation, Coerce.inPlace(evaluation, value, CoreClass.HASH));
  }

  private static boolean isSubset(
      Evaluation evaluation, RubyHash part, RubyHash whole, boolean proper) {
    return part.size() + (proper ? 1 : 0) <= whole.size()
        && isWithin(
            evaluation,
            part,
            respelt(evaluation, whole, part),
            (left, right) -> Values.equal(evaluation, left, right));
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
