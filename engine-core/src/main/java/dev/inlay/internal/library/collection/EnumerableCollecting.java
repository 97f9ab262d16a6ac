package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Activation;
import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Nil;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import dev.inlay.internal.runtime.RubyHash;
import dev.inlay.internal.runtime.RubyRegexp;
import dev.inlay.internal.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Making an Array or a Hash of the elements, or of what a block makes of them. */
@Builtins(CoreClass.ENUMERABLE)
final class EnumerableCollecting {
  private EnumerableCollecting() {}

  @Builtin(
      value = {"to_a", "entries"},
      forwards = true)
  static RubyArray toArray(Evaluation evaluation, Object self, Object[] arguments) {
    return Iteration.of(evaluation, self).with(arguments).toArray();
  }

  @Builtin(
      value = {"map", "collect"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyArray map(Evaluation evaluation, Object self, Proc block) {
    return Iteration.of(evaluation, self).withArityOf(block).map(item -> item.spreadTo(block));
  }

  @Builtin(
      value = {"flat_map", "collect_concat"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyArray flatMap(Evaluation evaluation, Object self, Proc block) {
    RubyArray results = RubyArray.empty(evaluation);
    Iteration.of(evaluation, self)
        .each(
            item -> {
              Object result = item.spreadTo(block);
              RubyArray several = Coerce.tryArray(evaluation, result);
              if (several == null) {
                results.add(evaluation, result);
              } else {
                results.addAll(evaluation, several);
              }
            });
    return results;
  }

  @Builtin(
      value = {"select", "filter", "find_all"},
      enumerator = Builtin.Enumerator.SIZED)
  static RubyArray select(Evaluation evaluation, Object self, Proc block) {
    return Iteration.of(evaluation, self).select(item -> item.passes(block));
  }

  @Builtin(value = "reject", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray reject(Evaluation evaluation, Object self, Proc block) {
    return Iteration.of(evaluation, self).select(item -> !item.passes(block));
  }

  @Builtin(value = "filter_map", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray filterMap(Evaluation evaluation, Object self, Proc block) {
    return Iteration.of(evaluation, self)
        .map(
            item -> {
              Object result = item.spreadTo(block);
              return Values.isTruthy(result) ? result : null;
            });
  }

  @Builtin(
      value = "compact",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static RubyArray compact(Evaluation evaluation, Object self) {
    return Iteration.ofElements(evaluation, self).select(item -> item.value() != Nil.NIL);
  }

  @Builtin(
      value = "uniq",
      on = {CoreClass.ENUMERABLE, CoreClass.ARRAY})
  static RubyArray uniq(Evaluation evaluation, Object self, @Nullable Proc block) {
    if (self instanceof RubyArray array && array.size() <= 1) {
      return array.copy(evaluation);
    }
    RubyHash seen = RubyHash.empty(evaluation);
    return Iteration.ofElements(evaluation, self)
        .select(
            item -> seen.addKey(evaluation, block == null ? item.value() : item.spreadTo(block)));
  }

  @Builtin("grep")
  static RubyArray grep(Evaluation evaluation, Object self, Object pattern, @Nullable Proc block) {
    return matching(evaluation, self, pattern, true, block);
  }

  @Builtin("grep_v")
  static RubyArray grepInverted(
      Evaluation evaluation, Object self, Object pattern, @Nullable Proc block) {
    return matching(evaluation, self, pattern, false, block);
  }

  private static RubyArray matching(
      Evaluation evaluation, Object self, Object pattern, boolean wanted, @Nullable Proc block) {
    Activation caller = evaluation.frame();
    if (block != null) {
      return Iteration.of(evaluation, self)
          .map(item -> item.matches(pattern, caller) == wanted ? item.passTo(block) : null);
    }
    Object lastMatch = caller == null ? Nil.NIL : caller.lastMatch();
    RubyArray kept =
        Iteration.of(evaluation, self).select(item -> item.matches(pattern, null) == wanted);
    if (caller != null && pattern instanceof RubyRegexp) {
      caller.setLastMatch(lastMatch);
    }
    return kept;
  }

  @Builtin(value = "partition", enumerator = Builtin.Enumerator.SIZED)
  static RubyArray partition(Evaluation evaluation, Object self, Proc block) {
    RubyArray passed = RubyArray.empty(evaluation);
    RubyArray failed = RubyArray.empty(evaluation);
    Iteration.of(evaluation, self)
        .each(item -> (item.passes(block) ? passed : failed).add(evaluation, item.value()));
    return RubyArray.of(evaluation, passed, failed);
  }

  @Builtin(value = "group_by", enumerator = Builtin.Enumerator.SIZED)
  static RubyHash groupBy(Evaluation evaluation, Object self, Proc block) {
    RubyHash groups = RubyHash.empty(evaluation);
    Iteration.of(evaluation, self)
        .each(
            item -> {
              RubyHash.Entry entry = groups.entryFor(evaluation, item.passTo(block), Nil.NIL);
              if (entry.value() instanceof RubyArray group) {
                group.add(evaluation, item.value());
              } else {
                entry.setValue(RubyArray.of(evaluation, item.value()));
              }
            });
    return groups;
  }

  @Builtin("tally")
  static RubyHash tally(Evaluation evaluation, Object self, @Nullable RubyHash given) {
    RubyHash counts = given == null ? RubyHash.empty(evaluation) : given;
    counts.checkMutable(evaluation);
    Iteration.of(evaluation, self)
        .each(
            item -> {
              RubyHash.Entry entry = counts.entryFor(evaluation, item.value(), 0L);
              if (!Values.isInteger(entry.value())) {
                throw Errors.wrongType(evaluation, entry.value(), "Integer");
              }
              entry.setValue(Arithmetic.add(evaluation, entry.value(), 1L));
            });
    return counts;
  }

  @Builtin(value = "to_h", forwards = true)
  static RubyHash toHash(
      Evaluation evaluation, Object self, Object[] arguments, @Nullable Proc block) {
    RubyHash hash = RubyHash.empty(evaluation);
    Iteration.of(evaluation, self)
        .with(arguments)
        .each(
            item -> putPair(evaluation, hash, block == null ? item.value() : item.spreadTo(block)));
    return hash;
  }

  /** Enters what should be a key and a value. */
  static void putPair(Evaluation evaluation, RubyHash hash, Object element) {
    RubyArray pair = Coerce.tryArray(evaluation, element);
    if (pair == null) {
      throw Errors.type(
          evaluation,
          "wrong element type " + Errors.className(evaluation, element) + " (expected array)");
    } else if (pair.size() != 2) {
      throw Errors.argument(
          evaluation, "element has wrong array length (expected 2, was " + pair.size() + ")");
    }
    hash.put(evaluation, pair.get(0), pair.get(1));
  }

  @Builtin("zip")
  static @Nullable RubyArray zip(
      Evaluation evaluation, Object self, Object[] others, @Nullable Proc block) {
    return zip(Iteration.of(evaluation, self), new Zipper(Zipper.check(evaluation, others)), block);
  }

  static @Nullable RubyArray zip(Iteration iteration, Zipper zipper, @Nullable Proc block) {
    if (block == null) {
      return iteration.map(zipper::rowFor);
    }
    iteration.each(
        item -> {
          RubyArray row = zipper.rowFor(item);
          boolean apart = block.isLambda() && block.arity() > 1;
          (apart ? Item.ofAll(item.evaluation(), row.toArray(item.evaluation())) : item.with(row))
              .spreadTo(block);
        });
    return null;
  }
}
