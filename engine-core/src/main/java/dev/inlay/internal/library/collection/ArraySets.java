package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyString;
import dev.inlay.internal.runtime.Symbol;
import dev.inlay.internal.runtime.Values;
import java.util.function.Predicate;

/** Arrays as sets that keep their order. */
@Builtins(CoreClass.ARRAY)
final class ArraySets {
  /** Up to this length Ruby asks {@code eql?} alone, so elements need no {@code hash} to match. */
  private static final int SHORT = 16;

  private ArraySets() {}

  @Builtin("-")
  static RubyArray minus(Evaluation evaluation, RubyArray self, RubyArray other) {
    Predicate<Object> isUnwanted =
        membership(evaluation, other, self.size() <= SHORT || other.size() <= SHORT);
    return Iteration.ofElements(evaluation, self).select(item -> !isUnwanted.test(item.value()));
  }

  @Builtin("difference")
  static RubyArray difference(Evaluation evaluation, RubyArray self, Object[] others) {
    RubyArray left = self.copy(evaluation);
    for (Object other : others) {
      left = minus(evaluation, left, Coerce.toArray(evaluation, other));
    }
    return left;
  }

  @Builtin("&")
  static RubyArray and(Evaluation evaluation, RubyArray self, RubyArray other) {
    boolean small = self.size() <= SHORT && other.size() <= SHORT;
    Predicate<Object> isShared = membership(evaluation, other, small);
    return distinct(
        evaluation,
        Iteration.ofElements(evaluation, self).select(item -> isShared.test(item.value())),
        small);
  }

  @Builtin("intersection")
  static RubyArray intersection(Evaluation evaluation, RubyArray self, Object[] others) {
    RubyArray shared = self.copy(evaluation);
    for (Object other : others) {
      shared = and(evaluation, shared, Coerce.toArray(evaluation, other));
    }
    return shared;
  }

  @Builtin("intersect?")
  static boolean intersects(Evaluation evaluation, RubyArray self, RubyArray other) {
    Predicate<Object> isShared =
        membership(evaluation, other, self.size() <= SHORT && other.size() <= SHORT);
    return Iteration.ofElements(evaluation, self).find(item -> isShared.test(item.value())) != null;
  }

  @Builtin("|")
  static RubyArray or(Evaluation evaluation, RubyArray self, Object other) {
    return union(evaluation, self, new Object[] {other});
  }

  @Builtin("union")
  static RubyArray union(Evaluation evaluation, RubyArray self, Object[] others) {
    RubyArray all = ArrayEditing.concat(evaluation, self.copy(evaluation), others);
    return distinct(evaluation, all, all.size() <= SHORT);
  }

  private static RubyArray distinct(Evaluation evaluation, RubyArray elements, boolean small) {
    if (!small) {
      return EnumerableCollecting.uniq(evaluation, elements, null);
    }
    RubyArray kept = RubyArray.empty(evaluation);
    for (int index = 0; index < elements.size(); index++) {
      if (!contains(evaluation, kept, elements.get(index))) {
        kept.add(evaluation, elements.get(index));
      }
    }
    return kept;
  }

  /** A Java enum's constant also counts as its name, as it does for {@code include?}. */
  private static Predicate<Object> membership(
      Evaluation evaluation, RubyArray members, boolean small) {
    Predicate<Object> strict = strictMembership(evaluation, members, small);
    evaluation.budget().work(members.size() >> 4);
    boolean anyNamed = anyIs(members, Values::isNamed);
    boolean anyText = anyIs(members, ArraySets::isText);
    return value ->
        strict.test(value)
            || (((anyText && Values.isNamed(value)) || (anyNamed && isText(value)))
                && ArraySearching.includes(evaluation, members, value));
  }

  private static boolean anyIs(RubyArray elements, Predicate<Object> test) {
    for (int index = 0; index < elements.size(); index++) {
      if (test.test(elements.get(index))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isText(Object value) {
    return value instanceof Symbol || value instanceof RubyString;
  }

  private static Predicate<Object> strictMembership(
      Evaluation evaluation, RubyArray members, boolean small) {
    if (small) {
      return value -> contains(evaluation, members, value);
    }
    RubyHash table = RubyHash.empty(evaluation);
    Iteration.ofElements(evaluation, members).each(item -> table.addKey(evaluation, item.value()));
    return value -> table.containsKey(evaluation, value);
  }

  private static boolean contains(Evaluation evaluation, RubyArray members, Object value) {
    for (int index = 0; index < members.size(); index++) {
      evaluation.budget().step();
      if (Values.eql(evaluation, value, members.get(index))) {
        return true;
      }
    }
    return false;
  }
}
