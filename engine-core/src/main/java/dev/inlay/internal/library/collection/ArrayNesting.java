package dev.inlay.internal.library.collection;

import dev.inlay.internal.runtime.Builtin;
import dev.inlay.internal.runtime.Builtins;
import dev.inlay.internal.runtime.Coerce;
import dev.inlay.internal.runtime.CoreClass;
import dev.inlay.internal.runtime.Errors;
import dev.inlay.internal.runtime.Evaluation;
import dev.inlay.internal.runtime.Proc;
import dev.inlay.internal.runtime.RubyArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Arrays of arrays. */
@Builtins(CoreClass.ARRAY)
final class ArrayNesting {
  private ArrayNesting() {}

  @Builtin("flatten")
  static RubyArray flatten(Evaluation evaluation, RubyArray self, @Nullable Object depth) {
    RubyArray flat = RubyArray.empty(evaluation);
    flattenInto(evaluation, flat, self, depth);
    return flat;
  }

  @Builtin("flatten!")
  static @Nullable RubyArray flattenInPlace(
      Evaluation evaluation, RubyArray self, @Nullable Object depth) {
    self.checkMutable(evaluation);
    RubyArray flat = RubyArray.empty(evaluation);
    return flattenInto(evaluation, flat, self, depth)
        ? ArrayConstruction.replace(evaluation, self, flat)
        : null;
  }

  /** Says whether anything was nested. It keeps its own stack, so any depth will do. */
  private static boolean flattenInto(
      Evaluation evaluation, RubyArray flat, RubyArray outermost, @Nullable Object depth) {
    long limit = Objects.requireNonNullElse(Counts.optional(evaluation, depth), -1L);
    Set<RubyArray> open = Collections.newSetFromMap(new IdentityHashMap<>(4));
    open.add(outermost);
    boolean changed = false;
    Level level = new Level(outermost, null);
    while (level != null) {
      evaluation.budget().step();
      if (level.index >= level.array.size()) {
        open.remove(level.array);
        level = level.outer;
        continue;
      }
      Object element = level.array.get(level.index++);
      RubyArray nested =
          level.depth == limit || element instanceof Long
              ? null
              : Coerce.tryArray(evaluation, element);
      if (nested == null) {
        flat.add(evaluation, element);
      } else if (limit < 0 && !open.add(nested)) {
        throw Errors.argument(evaluation, "tried to flatten recursive array");
      } else {
        level = evaluation.budget().track(new Level(nested, level), 32);
        changed = true;
      }
    }
    return changed;
  }

  @Builtin("transpose")
  static RubyArray transpose(Evaluation evaluation, RubyArray self) {
    List<RubyArray> columns = new ArrayList<>();
    for (int index = 0; index < self.size(); index++) {
      RubyArray row = Coerce.toArray(evaluation, self.get(index));
      evaluation.budget().work(1L + row.size());
      while (index == 0 && columns.size() < row.size()) {
        columns.add(RubyArray.withRoom(evaluation, self.size()));
      }
      if (row.size() != columns.size()) {
        throw Errors.index(
            evaluation,
            "element size differs (" + row.size() + " should be " + columns.size() + ")");
      }
      for (int column = 0; column < row.size(); column++) {
        columns.get(column).add(evaluation, row.get(column));
      }
    }
    return RubyArray.copyOf(evaluation, columns);
  }

  /**
   * Unlike Enumerable's, it knows how many elements it needs of the others, and takes them at once.
   */
  @Builtin("zip")
  static @Nullable RubyArray zip(
      Evaluation evaluation, RubyArray self, Object[] others, @Nullable Proc block) {
    Object[] columns = Zipper.check(evaluation, others);
    for (int column = 0; column < columns.length; column++) {
      if (!(columns[column] instanceof RubyArray)) {
        columns[column] = Iteration.of(evaluation, columns[column]).take(self.size());
      }
    }
    return EnumerableCollecting.zip(
        Iteration.ofElements(evaluation, self), new Zipper(columns), block);
  }

  /** How far the flattening of one array has come. */
  private static final class Level {
    final RubyArray array;
    final @Nullable Level outer;
    final int depth;
    int index;

    Level(RubyArray array, @Nullable Level outer) {
      this.array = array;
      this.outer = outer;
      this.depth = outer == null ? 0 : outer.depth + 1;
    }
  }
}
