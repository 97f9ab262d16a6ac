package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Dispatch;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Facade;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.Values;
import dev.inlay.internal.runtime.Visibility;
import dev.inlay.internal.runtime.Visits;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Comparing, combining and dividing sets. */
@Builtins(CoreClass.SET)
final class SetAlgebra {
  private SetAlgebra() {}

  @Builtin({"|", "+", "union"})
  static RubySet union(Evaluation evaluation, RubySet self, Object other) {
    RubySet union = duplicate(evaluation, self);
    SetMembers.addAll(evaluation, union, respelt(evaluation, other, self), null);
    return union;
  }

  @Builtin({"-", "difference"})
  static RubySet difference(Evaluation evaluation, RubySet self, Object other) {
    return SetMembers.subtract(
        evaluation, duplicate(evaluation, self), respelt(evaluation, other, self));
  }

  @Builtin({"&", "intersection"})
  static RubySet intersection(Evaluation evaluation, RubySet self, Object other) {
    RubySet shared = blank(evaluation, self);
    Object operand = Coerce.inPlace(evaluation, other, CoreClass.SET);
    RubySet larger = operand instanceof RubySet set && set.size() > self.size() ? set : self;
    Object smaller = larger == self ? operand : self;
    RubySet searched = (RubySet) respelt(evaluation, larger, smaller);
    SetMembers.forEachOf(
        evaluation,
        respelt(evaluation, smaller, larger),
        element -> {
          if (searched.contains(evaluation, element)) {
            shared.add(evaluation, element);
          }
        });
    return shared;
  }

  @Builtin("^")
  static RubySet exclusion(Evaluation evaluation, RubySet self, Object other) {
    RubySet either = blank(evaluation, self);
    SetMembers.addAll(evaluation, either, respelt(evaluation, other, self), null);
    SetMembers.forEachOf(
        evaluation,
        self,
        member -> {
          if (!either.remove(evaluation, member)) {
            either.add(evaluation, member);
          }
        });
    return either;
  }

  /**
   * If only the model is a Java set, the elements as that spells them, such as a String or an
   * enum's constant for a Symbol. Otherwise the elements themselves.
   */
  private static Object respelt(Evaluation evaluation, Object elements, Object model) {
    if (!(model instanceof Facade && model instanceof RubySet javaSet)
        || elements instanceof Facade) {
      return elements;
    }
    RubySet copy = RubySet.empty(evaluation);
    SetMembers.forEachOf(
        evaluation,
        elements,
        element -> {
          RubyHash.Entry held = javaSet.members().find(evaluation, element);
          copy.add(evaluation, held == null ? element : held.key());
        });
    return copy;
  }

  private static RubySet duplicate(Evaluation evaluation, RubySet set) {
    return checkedSet(evaluation, evaluation.call(set, "dup"));
  }

  /** An empty set of the same class, made as that class makes them. */
  private static RubySet blank(Evaluation evaluation, RubySet set) {
    return checkedSet(evaluation, evaluation.call(set.realClass(), "new"));
  }

  private static RubySet checkedSet(Evaluation evaluation, Object value) {
    RubySet set = asSet(evaluation, value);
    if (set == null) {
      throw Errors.argument(evaluation, "value must be a set");
    }
    return set;
  }

  /** The value as a set, if it is one or its {@code is_a?} claims so. */
  private static @Nullable RubySet asSet(Evaluation evaluation, Object value) {
    if (Coerce.inPlace(evaluation, value, CoreClass.SET) instanceof RubySet set) {
      return set;
    } else if (!Values.isTruthy(
        Nil.ifNull(
            Dispatch.tryCall(
                evaluation, value, "is_a?", evaluation.realm().type(CoreClass.SET))))) {
      return null;
    }
    RubySet copy = RubySet.empty(evaluation);
    SetMembers.addAll(evaluation, copy, value, null);
    return copy;
  }

  @Builtin({"subset?", "<="})
  static boolean isSubset(Evaluation evaluation, RubySet self, Object operand) {
    RubySet other = checkedSet(evaluation, operand);
    if (self.size() > other.size()) {
      return false;
    }
    RubySet whole = (RubySet) respelt(evaluation, other, self);
    return self.members().firstWhere(evaluation, entry -> !whole.contains(evaluation, entry.key()))
        == null;
  }

  @Builtin({"proper_subset?", "<"})
  static boolean isProperSubset(Evaluation evaluation, RubySet self, Object other) {
    return self.size() < checkedSet(evaluation, other).size() && isSubset(evaluation, self, other);
  }

  @Builtin({"superset?", ">="})
  static boolean isSuperset(Evaluation evaluation, RubySet self, Object other) {
    return isSubset(evaluation, checkedSet(evaluation, other), self);
  }

  @Builtin({"proper_superset?", ">"})
  static boolean isProperSuperset(Evaluation evaluation, RubySet self, Object other) {
    return isProperSubset(evaluation, checkedSet(evaluation, other), self);
  }

  @Builtin("<=>")
  static @Nullable Integer compare(Evaluation evaluation, RubySet self, Object operand) {
    RubySet other = asSet(evaluation, operand);
    if (other == null) {
      return null;
    }
    int order = Integer.compare(self.size(), other.size());
    return (order > 0 ? isSubset(evaluation, other, self) : isSubset(evaluation, self, other))
        ? order
        : null;
  }

  @Builtin("intersect?")
  static boolean intersects(Evaluation evaluation, RubySet self, Object other) {
    // A Java set is the one to ask, since it finds a member under more than one spelling.
    if (Coerce.inPlace(evaluation, other, CoreClass.SET) instanceof RubySet set
        && (set instanceof Facade == self instanceof Facade
            ? set.size() > self.size()
            : set instanceof Facade)) {
      return intersects(evaluation, set, self);
    } else if (!evaluation.realm().isA(other, CoreClass.ENUMERABLE)) {
      throw Errors.argument(evaluation, "value must be enumerable");
    }
    return Iteration.of(evaluation, other).find(item -> self.contains(evaluation, item.value()))
        != null;
  }

  @Builtin("disjoint?")
  static boolean isDisjoint(Evaluation evaluation, RubySet self, Object other) {
    return !intersects(evaluation, self, other);
  }

  @Builtin({"==", "eql?"})
  static boolean equal(Evaluation evaluation, RubySet self, Object other) {
    RubySet set = asSet(evaluation, other);
    return set != null
        && set.size() == self.size()
        && HashComparing.equal(
            evaluation,
            ((RubySet) respelt(evaluation, self, set)).members(),
            ((RubySet) respelt(evaluation, set, self)).members());
  }

  @Builtin("hash")
  static long hash(Evaluation evaluation, RubySet self) {
    return ~HashComparing.hash(evaluation, self.members());
  }

  @Builtin("flatten")
  static RubySet flatten(Evaluation evaluation, RubySet self) {
    return flattenMerge(evaluation, blank(evaluation, self), self);
  }

  @Builtin("flatten!")
  static @Nullable RubySet flattenInPlace(Evaluation evaluation, RubySet self) {
    boolean nested =
        self.members().firstWhere(evaluation, entry -> asSet(evaluation, entry.key()) != null)
            != null;
    return nested ? SetMembers.replace(evaluation, self, flatten(evaluation, self)) : null;
  }

  @Builtin(value = "flatten_merge", visibility = Visibility.PROTECTED)
  static RubySet flattenMerge(Evaluation evaluation, RubySet self, Object other) {
    SetMembers.forEachOf(
        evaluation,
        other,
        member -> {
          if (asSet(evaluation, member) == null) {
            self.add(evaluation, member);
          } else if (!Visits.once(
              evaluation,
              "flatten",
              member,
              false,
              () -> flattenMerge(evaluation, self, member) == self)) {
            throw Errors.argument(evaluation, "tried to flatten recursive Set");
          }
        });
    return self;
  }

  @Builtin(value = "classify", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash classify(Evaluation evaluation, RubySet self, Proc block) {
    RubyHash classes = EnumerableCollecting.groupBy(evaluation, self, block);
    for (RubyHash.Entry entry = classes.first(); entry != null; entry = entry.next()) {
      entry.setValue(evaluation.call(self.realClass(), "new", entry.value()));
    }
    return classes;
  }

  @Builtin(value = "divide", enumerator = Builtin.Enumerator.SIZED)
  static RubySet divide(Evaluation evaluation, RubySet self, Proc block) {
    Proc classifier =
        block.arity() == 2
            ? components(evaluation, SetMembers.toArray(evaluation, self), block)
            : block;
    RubySet parts = RubySet.empty(evaluation);
    SetMembers.addAll(
        evaluation,
        parts,
        HashAccess.values(evaluation, classify(evaluation, self, classifier)),
        null);
    return parts;
  }

  /** A block that gives the same number to members that lead to each other through the relation. */
  private static Proc components(Evaluation evaluation, RubyArray members, Proc relation) {
    int count = members.size();
    evaluation.budget().reserve((long) count * count / Byte.SIZE);
    BitSet[] reach = new BitSet[count];
    for (int from = 0; from < count; from++) {
      reach[from] = new BitSet(count);
      for (int to = 0; to < count; to++) {
        reach[from].set(
            to,
            Values.isTruthy(relation.call(evaluation, members.get(from), members.get(to)))
                || from == to);
      }
    }
    for (int through = 0; through < count; through++) {
      evaluation.budget().work((long) count * count / Long.SIZE);
      for (BitSet reached : reach) {
        if (reached.get(through)) {
          reached.or(reach[through]);
        }
      }
    }
    // Two members reach the same ones just when each reaches the other.
    Map<BitSet, Long> numbers = new HashMap<>();
    IdentityHashMap<Object, Long> numberOf = new IdentityHashMap<>();
    for (int index = 0; index < count; index++) {
      numberOf.put(
          members.get(index),
          numbers.computeIfAbsent(reach[index], unused -> (long) numbers.size()));
    }
    return Proc.of(
        evaluation,
        (later, arguments, block) ->
            Nil.ifNull(numberOf.get(Item.ofAll(later, arguments).value())));
  }
}
